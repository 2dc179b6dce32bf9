package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.numerics.Simd;

/**
 * The one field equation that steps from cone to cone. Its last term is upwinded by the sign of V,
 * which can be negative far out.
 *
 * <pre>g_u = σ − Û γ_y − Û_y / 2 + V g_r / (2r)</pre>
 */
final class GammaEquation {
    private final Grid grid;
    private final Metric metric;

    GammaEquation(Grid grid, Metric metric) {
        this.grid = grid;
        this.metric = metric;
    }

    void rate(int ray, double[] out) {
        int row = grid.row(ray);
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector speed = load(metric.potential, k)
                    .mul(load(grid.radial.inverseRadius, i))
                    .mul(0.5);
            DoubleVector upwinding =
                    RadialStencil.upwindExcessLanes(metric.g, k).mul(load(grid.radial.inverseWidth, i));
            load(metric.ingoingShear, k)
                    .sub(load(metric.shift, k).mul(load(metric.gammaY, k)))
                    .sub(load(metric.shiftY, k).mul(0.5))
                    .add(speed.mul(load(metric.gR, k)))
                    .add(speed.abs().mul(upwinding))
                    .intoArray(out, k);
        }
    }

    /** One Euler step. */
    void advance(int ray, double du) {
        int row = grid.row(ray);
        for (int k = row + FIRST; k < row + grid.radial.end; k += LANES) {
            Simd.addScaled(load(metric.g, k), du, load(metric.gU, k)).intoArray(metric.g, k);
        }
        Arrays.fill(metric.g, row + grid.radial.end, row + grid.stride, 0);
    }
}
