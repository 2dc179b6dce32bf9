package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;
import nullcone.numerics.Simd;

/**
 * The shear S σ of the ingoing null direction.
 *
 * <pre>2r (r σ)_r = g_r W + e^{2β−2γ} ( z² + z_y + 4π ρh q² )</pre>
 */
final class ShearEquation {
    private final Grid grid;
    private final Metric metric;
    private final Matter matter;
    private final RadialIntegral integral;

    ShearEquation(Grid grid, Metric metric, Matter matter) {
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        integral = RadialIntegral.convergent(grid.radial, true);
    }

    void solve(int ray, double[] scratch) {
        int row = grid.row(ray);
        rightSide(row, grid.angular.sinSquared[ray], scratch);
        metric.edgeShear[ray] = integral.integrate(scratch, 0, metric.ingoingShear, row);
        divideByRadius(row);
    }

    private void rightSide(int row, double s, double[] out) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector z = load(metric.z, k);
            DoubleVector bracket =
                    Simd.addScaled(z.fma(z, load(metric.zY, k)), 4 * Math.PI, load(matter.angularStress, k));
            DoubleVector exponentials =
                    load(metric.exp2Beta, k).mul(load(metric.f, k)).mul(1 / s);
            DoubleVector sum = load(metric.gR, k).fma(load(metric.w, k), exponentials.mul(bracket));
            sum.mul(load(grid.radial.inverseRadius, i)).mul(0.5).intoArray(out, i);
        }
    }

    private void divideByRadius(int row) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            load(metric.ingoingShear, row + i)
                    .mul(load(grid.radial.inverseRadius, i))
                    .intoArray(metric.ingoingShear, row + i);
        }
    }
}
