package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;

/**
 * The angular shift.
 *
 * <pre>Û_r = 2 e^{2β−2γ} (z − β_y) / r²</pre>
 */
final class ShiftEquation {
    private final Grid grid;
    private final Metric metric;
    private final RadialIntegral integral;

    ShiftEquation(Grid grid, Metric metric) {
        this.grid = grid;
        this.metric = metric;
        integral = RadialIntegral.convergent(grid.radial, false);
    }

    void solve(int ray) {
        int row = grid.row(ray);
        rightSide(row, grid.angular.sinSquared[ray]);
        metric.edgeShift[ray] = integral.integrate(metric.shiftR, row, metric.shift, row);
    }

    private void rightSide(int row, double s) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector exponentials =
                    load(metric.exp2Beta, k).mul(load(metric.f, k)).mul(2 / s);
            exponentials
                    .mul(load(metric.zLessBetaY, k))
                    .mul(inverseR)
                    .mul(inverseR)
                    .intoArray(metric.shiftR, k);
        }
    }
}
