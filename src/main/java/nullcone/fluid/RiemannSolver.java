package nullcone.fluid;

/** The flux through a row of moving faces, from the states on their two sides. */
public interface RiemannSolver {
    void solve(RiemannProblems problems, int end);
}
