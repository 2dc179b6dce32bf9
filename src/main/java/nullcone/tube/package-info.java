/** Planar flow in flat space, on the same reconstruction, solvers and limiter as the stars. */
package nullcone.tube;
