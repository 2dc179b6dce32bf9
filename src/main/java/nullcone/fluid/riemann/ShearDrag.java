package nullcone.fluid.riemann;

import nullcone.fluid.Conserved;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;

/**
 * A solver that resolves contacts, with HLLE's flux of the transverse momentum. Such a solver lets layers at rest
 * slide freely, so the ripples of entropy under a star's surface would overturn, on the scale of one cell.
 */
public record ShearDrag(RiemannSolver solver) implements RiemannSolver {
    public static RiemannSolver addedTo(RiemannSolver solver) {
        return solver instanceof Hlle ? solver : new ShearDrag(solver);
    }

    @Override
    public void solve(RiemannProblems problems, int end) {
        solver.solve(problems, end);
        Hlle.weigh(problems, end);
        Hlle.combine(problems, Conserved.Q, end);
    }
}
