/** Conservative relativistic hydrodynamics: the parts that do not depend on the shape of the grid. */
package nullcone.fluid;
