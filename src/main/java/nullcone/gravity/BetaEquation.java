package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;
import nullcone.numerics.Simd;

/**
 * The focusing of the outgoing rays.
 *
 * <pre>β_r = r γ_r² / 2 + 2π P / r</pre>
 */
final class BetaEquation {
    private final Grid grid;
    private final Metric metric;
    private final Matter matter;
    private final RadialIntegral integral;

    BetaEquation(Grid grid, Metric metric, Matter matter) {
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        integral = RadialIntegral.convergent(grid.radial, true);
    }

    void solve(int ray) {
        int row = grid.row(ray);
        matterTerm(row);
        if (!grid.isSpherical()) {
            addShearTerm(row, grid.angular.sinSquared[ray]);
        }
        metric.edgeBeta[ray] = integral.integrate(metric.betaR, row, metric.beta, row);
        exponentiate(row);
    }

    private void matterTerm(int row) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            DoubleVector perRadius = load(matter.radialStress, row + i).mul(load(grid.radial.inverseRadius, i));
            perRadius.mul(2 * Math.PI).intoArray(metric.betaR, row + i);
        }
    }

    private void addShearTerm(int row, double s) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector gammaR = load(metric.gR, k).mul(s);
            DoubleVector shear = gammaR.mul(gammaR).mul(load(grid.radial.radius, i));
            Simd.addScaled(load(metric.betaR, k), 0.5, shear).intoArray(metric.betaR, k);
        }
    }

    private void exponentiate(int row) {
        for (int k = row + FIRST; k < row + grid.radial.end; k += LANES) {
            Simd.exp(load(metric.beta, k).mul(2)).intoArray(metric.exp2Beta, k);
        }
    }
}
