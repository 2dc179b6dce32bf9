/** A perfect fluid as the matter of a run. Its scheme is in {@link nullcone.fluid}. */
package nullcone.matter.fluid;
