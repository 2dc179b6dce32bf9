/** Measures how fast the evolutions run. */
package nullcone.analysis.speed;
