/** Reconstructions, one in each file. They interpolate point values, not cell averages. */
package nullcone.fluid.reconstruction;
