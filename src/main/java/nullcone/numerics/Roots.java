package nullcone.numerics;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 10_000;

    /** In units of the last place of an end. */
    private static final double ROUNDING = 16;

    private Roots() {}

    /**
     * The root between a and b.
     *
     * @throws ArithmeticException if they do not bracket one
     */
    public static double between(DoubleUnaryOperator f, double a, double b, double tolerance) {
        return find(f, a, b, tolerance)
                .orElseThrow(() -> new ArithmeticException("no root is bracketed: f(" + a + ") = " + f.applyAsDouble(a)
                        + ", and f(" + b + ") = " + f.applyAsDouble(b)));
    }

    /** The same, or empty. An end counts as the root if only rounding has put that beyond it. */
    public static OptionalDouble find(DoubleUnaryOperator f, double a, double b, double tolerance) {
        double atA = f.applyAsDouble(a);
        double atB = f.applyAsDouble(b);
        boolean isBracketed = Math.signum(atA) * Math.signum(atB) < 0;
        if (isBracketed && Math.abs(b - a) > 4 * Math.ulp(a)) {
            // The solver would find the values at the ends again.
            UnivariateFunction known = x -> x == a ? atA : x == b ? atB : f.applyAsDouble(x);
            return OptionalDouble.of(new BrentSolver(1e-16, tolerance, 0)
                    .solve(MOST_EVALUATIONS, known, Math.min(a, b), Math.max(a, b)));
        }
        double nearer = Math.abs(atA) <= Math.abs(atB) ? a : b;
        double miss = Math.min(Math.abs(atA), Math.abs(atB));
        double slope = Math.abs((atB - atA) / (b - a));
        boolean isAtEnd = miss == 0 || (Double.isFinite(slope) && miss <= ROUNDING * slope * Math.ulp(nearer));
        return isBracketed || isAtEnd ? OptionalDouble.of(nearer) : OptionalDouble.empty();
    }
}
