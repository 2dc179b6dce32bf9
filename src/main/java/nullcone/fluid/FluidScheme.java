package nullcone.fluid;

import nullcone.eos.EquationOfState;

/** The choices that define the fluid's discrete equations. */
public record FluidScheme(EquationOfState eos, Reconstruction reconstruction, RiemannSolver solver) {}
