package nullcone.numerics;

import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;

/**
 * The layout that every row of numbers shares. Cell 0 stands in column {@link #FIRST}, with ghost
 * cells before it and padding after the last cell, so that no kernel needs a scalar tail.
 */
public final class Rows {
    /** Six doubles and the array header fill one cache line. */
    public static final int FIRST = 6;

    /** The most columns that a kernel may take in one pass of its loop. */
    private static final int BLOCK = 32;

    private Rows() {}

    /** The length of a row of that many cells: an odd number of cache lines, so rows do not alias. */
    public static int length(int cells) {
        return (cells / BLOCK + 1) * BLOCK + 24;
    }

    /** out = Σ weights[m] · in[start + m · stride], column by column. */
    public static void combine(
            double[] weights, double[] in, int start, int stride, double[] out, int outStart, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector sum = splat(0);
            for (int m = 0; m < weights.length; m++) {
                sum = Simd.addScaled(sum, weights[m], load(in, start + m * stride + i));
            }
            sum.intoArray(out, outStart + i);
        }
    }

    /** out = a · b, column by column, for a plain row a. */
    public static void multiply(double[] a, double[] b, int bStart, double[] out, int outStart, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            load(a, i).mul(load(b, bStart + i)).intoArray(out, outStart + i);
        }
    }

    /** Σ weights[m] · values[start + m]. */
    public static double dot(double[] weights, double[] values, int start) {
        double sum = 0;
        for (int m = 0; m < weights.length; m++) {
            sum += weights[m] * values[start + m];
        }
        return sum;
    }
}
