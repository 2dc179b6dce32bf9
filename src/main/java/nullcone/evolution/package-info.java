/** The coupled step of metric and fluid, its size, and when to stop. */
package nullcone.evolution;
