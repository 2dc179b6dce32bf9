/** Riemann solvers, one in each file. All but Godunov's work in any {@link nullcone.fluid.Frame}. */
package nullcone.fluid.riemann;
