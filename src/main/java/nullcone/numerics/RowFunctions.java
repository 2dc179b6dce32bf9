package nullcone.numerics;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;

/** Elementary functions of whole rows, in place unless there is an output, from {@link Rows#FIRST} up to at least a column. */
public final class RowFunctions {
    /** Below this the exponential counts as 0, which keeps its products clear of subnormal numbers. */
    private static final double LOWEST_EXPONENT = -600;

    private static final int TAYLOR_TERMS = 11;
    private static final double[] COSINE = taylor(0);
    private static final double[] SINE = taylor(1);

    /** Adding this and taking it away again rounds to an integer. */
    private static final double ROUND = 0x1.8p52;

    private RowFunctions() {}

    public static void exp(double[] row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector x = load(row, i);
            Simd.exp(Simd.max(x, splat(LOWEST_EXPONENT)))
                    .blend(0, x.lt(LOWEST_EXPONENT))
                    .intoArray(row, i);
        }
    }

    /** For positive numbers. */
    public static void log(double[] row, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            Simd.log(load(row, i)).intoArray(out, i);
        }
    }

    /** For positive numbers. */
    public static void power(double[] row, double exponent, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            Simd.log(load(row, i)).mul(exponent).intoArray(row, i);
        }
        exp(row, end);
    }

    /** The cosine and the sine of angles that are given in whole turns. */
    public static void cosineAndSine(double[] turns, double[] cosine, double[] sine, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector angle = load(turns, i);
            DoubleVector half = angle.sub(angle.add(ROUND).sub(ROUND)).mul(Math.PI);
            DoubleVector c = polynomialLanes(COSINE, half.mul(half));
            DoubleVector s = polynomialLanes(SINE, half.mul(half)).mul(half);
            c.sub(s).mul(c.add(s)).intoArray(cosine, i);
            s.mul(c).mul(2).intoArray(sine, i);
        }
    }

    /** Σ coefficients[n] xⁿ. */
    public static DoubleVector polynomialLanes(double[] coefficients, DoubleVector x) {
        DoubleVector sum = splat(0);
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = sum.fma(x, splat(coefficients[n]));
        }
        return sum;
    }

    private static double[] taylor(int lowestPower) {
        double[] coefficients = new double[TAYLOR_TERMS];
        coefficients[0] = 1;
        for (int n = 1; n < TAYLOR_TERMS; n++) {
            int power = 2 * n + lowestPower;
            coefficients[n] = -coefficients[n - 1] / (power * (power - 1.0));
        }
        return coefficients;
    }
}
