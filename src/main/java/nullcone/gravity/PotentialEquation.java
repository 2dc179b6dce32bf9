package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;
import nullcone.numerics.Simd;

/**
 * The potential V.
 *
 * <pre>
 * W_r = e^{2β} [ −f_yy / 2 − (f z)_y − f z² − 4π E ]
 * V   = W + r² (Uʸ)_y
 * </pre>
 *
 * W could also be rebuilt from the mass aspect, but in strong fields that is unstable at high ℓ.
 */
final class PotentialEquation {
    private final Grid grid;
    private final Metric metric;
    private final Matter matter;
    private final RadialIntegral integral;

    PotentialEquation(Grid grid, Metric metric, Matter matter) {
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        integral = new RadialIntegral(grid.radial, grid.radial.map::slope, false);
    }

    /** Gives W, which in spherical symmetry is V. Needs g_yy and z_y on the ray. */
    void solve(int ray) {
        int row = grid.row(ray);
        if (grid.isSpherical()) {
            Arrays.fill(metric.wR, 1);
        } else {
            angularTerms(row, grid.angular.sinSquared[ray], grid.angular.y[ray]);
        }
        addMatterAndScale(row);
        integral.integrate(metric.wR, row, metric.w, row);
    }

    /** Gives V, and V_r up to matterEnd. Needs Û_y and Û_ry on the ray. */
    void addShift(int ray, int matterEnd) {
        int row = grid.row(ray);
        double s = grid.angular.sinSquared[ray];
        double y = grid.angular.y[ray];
        potential(row, s, y);
        potentialSlope(row, s, y, matterEnd);
    }

    // Products with S are expanded by hand, so that no polynomial outgrows the rays.
    private void angularTerms(int row, double s, double y) {
        for (int k = row + FIRST; k < row + grid.radial.end; k += LANES) {
            DoubleVector gammaY = load(metric.gammaY, k);
            DoubleVector gammaYY = load(metric.gYY, k)
                    .mul(s)
                    .sub(load(metric.gY, k).mul(4 * y))
                    .sub(load(metric.g, k).mul(2));
            DoubleVector z = load(metric.z, k);
            // Both are in units of e^{−2γ}.
            DoubleVector curvature =
                    gammaYY.mul(s).sub(gammaY.mul(gammaY.mul(2 * s).add(4 * y))).add(1);
            DoubleVector twist = load(metric.zY, k)
                    .mul(s)
                    .add(z.mul(z.sub(gammaY.mul(2)).mul(s).sub(2 * y)));
            curvature.sub(twist).mul(load(metric.f, k)).mul(1 / s).intoArray(metric.wR, k);
        }
    }

    private void addMatterAndScale(int row) {
        for (int k = row + FIRST; k < row + grid.radial.end; k += LANES) {
            DoubleVector bracket = Simd.addScaled(load(metric.wR, k), -4 * Math.PI, load(matter.energy, k));
            bracket.mul(load(metric.exp2Beta, k)).intoArray(metric.wR, k);
        }
    }

    private void potential(int row, double s, double y) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector divergence =
                    load(metric.shiftY, k).mul(s).sub(load(metric.shift, k).mul(2 * y));
            divergence.mul(r).fma(r, load(metric.w, k)).intoArray(metric.potential, k);
        }
    }

    private void potentialSlope(int row, double s, double y, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector divergence =
                    load(metric.shiftY, k).mul(s).sub(load(metric.shift, k).mul(2 * y));
            DoubleVector divergenceR =
                    load(metric.shiftRY, k).mul(s).sub(load(metric.shiftR, k).mul(2 * y));
            divergenceR.fma(r, divergence.mul(2)).fma(r, load(metric.wR, k)).intoArray(metric.potentialR, k);
        }
    }
}
