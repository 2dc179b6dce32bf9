package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.grid.RadialGrid;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Rows;
import nullcone.numerics.Simd;

/** Radial differences of a field that vanishes with a power of r at the origin, as g does with r². */
final class RadialStencil {
    private static final int GHOSTS = 3;

    /** Ghost cells lie on a polynomial with this many terms. */
    private static final int NODES = 5;

    private final RadialGrid grid;
    private final double[][] innerGhosts = new double[GHOSTS][];
    private final double[][] outerGhosts = new double[GHOSTS][];
    private final double[] toEdge;

    RadialStencil(RadialGrid grid, int power) {
        this.grid = grid;
        double[] inner = grid.nodes(FIRST, NODES - power);
        double[] outer = grid.nodes(grid.end - NODES, NODES);
        for (int n = 0; n < GHOSTS; n++) {
            // Negative r is the past cone, so there is no parity to use: extrapolate the field over that power.
            double x = grid.x(FIRST - 1 - n);
            innerGhosts[n] = Lagrange.value(inner, x);
            for (int m = 0; m < inner.length; m++) {
                innerGhosts[n][m] *= Math.pow(x, power) / Math.pow(inner[m], power);
            }
            outerGhosts[n] =
                    grid.map.reachesScri() ? Lagrange.value(outer, grid.x(grid.end + n)) : outgoing(grid, grid.end + n);
        }
        toEdge = Lagrange.value(outer, 1);
    }

    // At a finite edge a wave could come in. g = a + b/r is the form that holds none.
    private static double[] outgoing(RadialGrid grid, int column) {
        double[] nodes = Arrays.copyOfRange(grid.inverseRadius, grid.end - 2, grid.end);
        return Lagrange.value(nodes, grid.inverseRadius[column]);
    }

    /** Fills the ghost cells of the row, and writes its sixth-order derivative in r. */
    void differentiate(double[] field, int row, double[] out, int outRow) {
        for (int n = 0; n < GHOSTS; n++) {
            field[row + FIRST - 1 - n] = Rows.dot(innerGhosts[n], field, row + FIRST);
            field[row + grid.end + n] = Rows.dot(outerGhosts[n], field, row + grid.end - outerGhosts[n].length);
        }
        centredDifference(field, row, out, outRow);
    }

    double atEdge(double[] field, int row) {
        return Rows.dot(toEdge, field, row + grid.end - NODES);
    }

    private void centredDifference(double[] field, int row, double[] out, int outRow) {
        for (int i = FIRST; i < grid.end; i += LANES) {
            int k = row + i;
            DoubleVector sum = load(field, k + 1).sub(load(field, k - 1)).mul(45.0 / 60);
            sum = Simd.addScaled(sum, -9.0 / 60, load(field, k + 2).sub(load(field, k - 2)));
            sum = Simd.addScaled(sum, 1.0 / 60, load(field, k + 3).sub(load(field, k - 3)));
            sum.mul(load(grid.inverseWidth, i)).intoArray(out, outRow + i);
        }
    }

    /** δ⁶/60: what the fifth-order upwind difference has more than the centred one. */
    static DoubleVector upwindExcessLanes(double[] field, int k) {
        DoubleVector sum = load(field, k).mul(-20.0 / 60);
        sum = Simd.addScaled(sum, 15.0 / 60, load(field, k + 1).add(load(field, k - 1)));
        sum = Simd.addScaled(sum, -6.0 / 60, load(field, k + 2).add(load(field, k - 2)));
        return Simd.addScaled(sum, 1.0 / 60, load(field, k + 3).add(load(field, k - 3)));
    }
}
