package nullcone.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 10_000;

    private Roots() {}

    /** The root between a and b. If rounding has put it just outside, the nearer end. */
    public static double between(DoubleUnaryOperator f, double a, double b, double tolerance) {
        double atA = f.applyAsDouble(a);
        double atB = f.applyAsDouble(b);
        if (!(Math.signum(atA) * Math.signum(atB) < 0) || Math.abs(b - a) <= 4 * Math.ulp(a)) {
            return Math.abs(atA) <= Math.abs(atB) ? a : b;
        }
        return new BrentSolver(1e-16, tolerance, 0)
                .solve(MOST_EVALUATIONS, f::applyAsDouble, Math.min(a, b), Math.max(a, b));
    }
}
