/** A real scalar field, with or without a mass. */
package nullcone.matter.scalar;
