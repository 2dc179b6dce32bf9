package nullcone.grid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Rows;

/**
 * A matrix applied across the rays of a field. The equator's mirror either commutes or anticommutes
 * with it, so it acts on the even and odd parts apart, which halves the work.
 */
public final class AngularOperator {
    /** Vectors in one pass: enough independent sums to keep the multiply-add units busy. */
    static final int BLOCK = 4;

    private final Grid grid;
    private final int pairs;
    private final double mirrorSign;
    private final double[][] onEven;
    private final double[][] onOdd;

    /** On a mirrored grid a field has only one of the two parts. */
    private final double[][] onHemisphere;

    private AngularOperator(Grid grid, double[][] matrix, double mirrorSign, Parity parity) {
        this.grid = grid;
        this.mirrorSign = mirrorSign;
        pairs = Share.pairs(grid);
        onEven = new double[pairs][pairs];
        onOdd = new double[pairs][pairs];
        onHemisphere = new double[pairs][pairs];
        for (int j = 0; j < pairs; j++) {
            for (int m = 0; m < pairs; m++) {
                int mirror = grid.angular.rays - 1 - m;
                onEven[j][m] = (matrix[j][m] + matrix[j][mirror]) / (m == mirror ? 4 : 2);
                onOdd[j][m] = (matrix[j][m] - matrix[j][mirror]) / 2;
                onHemisphere[j][m] = matrix[j][m] + parity.sign * matrix[j][mirror];
            }
        }
    }

    /** The derivative of that order in y. The parity of the field matters only on a mirrored grid. */
    public static AngularOperator derivative(Grid grid, int order, Parity parity) {
        return new AngularOperator(grid, grid.angular.derivative(order), order % 2 == 0 ? 1 : -1, parity);
    }

    /** Keeps the multipoles up to highest of a field of that kind. */
    public static AngularOperator projection(Grid grid, Field kind, int highest) {
        return new AngularOperator(grid, grid.angular.projection(kind.spin, highest), 1, kind.parity);
    }

    /** Reads every ray of in, and writes the share's rays of out, up to at least column end. */
    public void apply(double[] in, double[] out, Share share, int end) {
        if (grid.isMirrored) {
            for (int j : share.rays) {
                Rows.combineMany(onHemisphere[j], in, grid.row(0), grid.stride, out, grid.row(j), end);
            }
            return;
        }
        for (int i = FIRST; i < end; i += BLOCK * LANES) {
            split(in, i, share.parts);
            for (int j = share.firstPair; j < share.endPair; j++) {
                int north = grid.row(j) + i;
                int south = grid.row(grid.rays - 1 - j) + i;
                multiply(onEven[j], onOdd[j], share.parts, out, north, south);
            }
        }
    }

    private void split(double[] in, int column, double[] parts) {
        for (int m = 0; m < pairs; m++) {
            int north = grid.row(m) + column;
            int south = grid.row(grid.rays - 1 - m) + column;
            int even = FIRST + 2 * m * BLOCK * LANES;
            for (int i = 0; i < BLOCK * LANES; i += LANES) {
                DoubleVector a = load(in, north + i);
                DoubleVector b = load(in, south + i);
                a.add(b).intoArray(parts, even + i);
                a.sub(b).intoArray(parts, even + BLOCK * LANES + i);
            }
        }
    }

    private void multiply(double[] evenRow, double[] oddRow, double[] parts, double[] out, int north, int south) {
        DoubleVector e0 = splat(0);
        DoubleVector e1 = e0;
        DoubleVector e2 = e0;
        DoubleVector e3 = e0;
        DoubleVector o0 = e0;
        DoubleVector o1 = e0;
        DoubleVector o2 = e0;
        DoubleVector o3 = e0;
        for (int m = 0; m < evenRow.length; m++) {
            int k = FIRST + 2 * m * BLOCK * LANES;
            DoubleVector a = splat(evenRow[m]);
            e0 = load(parts, k).fma(a, e0);
            e1 = load(parts, k + LANES).fma(a, e1);
            e2 = load(parts, k + 2 * LANES).fma(a, e2);
            e3 = load(parts, k + 3 * LANES).fma(a, e3);
            DoubleVector b = splat(oddRow[m]);
            o0 = load(parts, k + 4 * LANES).fma(b, o0);
            o1 = load(parts, k + 5 * LANES).fma(b, o1);
            o2 = load(parts, k + 6 * LANES).fma(b, o2);
            o3 = load(parts, k + 7 * LANES).fma(b, o3);
        }
        joinLanes(e0, o0, out, north, south);
        joinLanes(e1, o1, out, north + LANES, south + LANES);
        joinLanes(e2, o2, out, north + 2 * LANES, south + 2 * LANES);
        joinLanes(e3, o3, out, north + 3 * LANES, south + 3 * LANES);
    }

    private void joinLanes(DoubleVector even, DoubleVector odd, double[] out, int north, int south) {
        even.sub(odd).mul(mirrorSign).intoArray(out, south);
        even.add(odd).intoArray(out, north);
    }
}
