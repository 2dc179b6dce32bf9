package nullcone.grid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;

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
        for (int i = FIRST; i < end; i += BLOCK * LANES) {
            if (grid.isMirrored) {
                applyOnHemisphere(in, out, share, i);
            } else {
                applyOnSphere(in, out, share, i);
            }
        }
    }

    private void applyOnHemisphere(double[] in, double[] out, Share share, int column) {
        gather(in, column, share.even);
        for (int j = share.firstPair; j < share.endPair; j += 2) {
            int next = Math.min(j + 1, share.endPair - 1);
            multiply(
                    onHemisphere[j],
                    onHemisphere[next],
                    share.even,
                    out,
                    grid.row(j) + column,
                    grid.row(next) + column);
        }
    }

    private void applyOnSphere(double[] in, double[] out, Share share, int column) {
        int block = BLOCK * LANES;
        split(in, column, share);
        for (int j = share.firstPair; j < share.endPair; j += 2) {
            int next = Math.min(j + 1, share.endPair - 1);
            multiply(onEven[j], onEven[next], share.even, share.sums, FIRST, FIRST + 2 * block);
            multiply(onOdd[j], onOdd[next], share.odd, share.sums, FIRST + block, FIRST + 3 * block);
            join(share.sums, FIRST, out, j, column);
            join(share.sums, FIRST + 2 * block, out, next, column);
        }
    }

    private void gather(double[] in, int column, double[][] blocks) {
        for (int m = 0; m < pairs; m++) {
            int k = grid.row(m) + column;
            double[] block = blocks[m];
            for (int i = 0; i < BLOCK * LANES; i += LANES) {
                load(in, k + i).intoArray(block, FIRST + i);
            }
        }
    }

    private void split(double[] in, int column, Share share) {
        for (int m = 0; m < pairs; m++) {
            int north = grid.row(m) + column;
            int south = grid.row(grid.rays - 1 - m) + column;
            double[] even = share.even[m];
            double[] odd = share.odd[m];
            for (int i = 0; i < BLOCK * LANES; i += LANES) {
                DoubleVector a = load(in, north + i);
                DoubleVector b = load(in, south + i);
                a.add(b).intoArray(even, FIRST + i);
                a.sub(b).intoArray(odd, FIRST + i);
            }
        }
    }

    /** Two rows of a matrix at once, because a load takes as long as two multiply-adds. */
    private static void multiply(double[] rowA, double[] rowB, double[][] blocks, double[] out, int atA, int atB) {
        DoubleVector a0 = splat(0);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector b2 = a0;
        DoubleVector b3 = a0;
        for (int m = 0; m < blocks.length; m++) {
            DoubleVector a = splat(rowA[m]);
            DoubleVector b = splat(rowB[m]);
            DoubleVector x0 = load(blocks[m], FIRST);
            DoubleVector x1 = load(blocks[m], FIRST + LANES);
            DoubleVector x2 = load(blocks[m], FIRST + 2 * LANES);
            DoubleVector x3 = load(blocks[m], FIRST + 3 * LANES);
            a0 = x0.fma(a, a0);
            b0 = x0.fma(b, b0);
            a1 = x1.fma(a, a1);
            b1 = x1.fma(b, b1);
            a2 = x2.fma(a, a2);
            b2 = x2.fma(b, b2);
            a3 = x3.fma(a, a3);
            b3 = x3.fma(b, b3);
        }
        storeLanes(a0, a1, a2, a3, out, atA);
        storeLanes(b0, b1, b2, b3, out, atB);
    }

    private static void storeLanes(
            DoubleVector x0, DoubleVector x1, DoubleVector x2, DoubleVector x3, double[] out, int at) {
        x0.intoArray(out, at);
        x1.intoArray(out, at + LANES);
        x2.intoArray(out, at + 2 * LANES);
        x3.intoArray(out, at + 3 * LANES);
    }

    /** The block of odd sums follows that of the even ones. */
    private void join(double[] sums, int from, double[] out, int pair, int column) {
        int north = grid.row(pair) + column;
        int south = grid.row(grid.rays - 1 - pair) + column;
        for (int i = 0; i < BLOCK * LANES; i += LANES) {
            DoubleVector even = load(sums, from + i);
            DoubleVector odd = load(sums, from + BLOCK * LANES + i);
            even.sub(odd).mul(mirrorSign).intoArray(out, south + i);
            even.add(odd).intoArray(out, north + i);
        }
    }
}
