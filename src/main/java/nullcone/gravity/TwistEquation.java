package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import jdk.incubator.vector.DoubleVector;
import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;

/**
 * The first of the two integrals that give the shift.
 *
 * <pre>(r² z)_r = r² [ 2 β_ry − S g_ry + 4y g_r + 2 γ_r γ_y ] − 8π Q</pre>
 */
final class TwistEquation {
    private final Grid grid;
    private final Metric metric;
    private final Matter matter;
    private final RadialStencil stencil;
    private final RadialIntegral integral;

    TwistEquation(Grid grid, Metric metric, Matter matter, RadialStencil stencil) {
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        this.stencil = stencil;
        integral = new RadialIntegral(grid.radial, x -> Math.pow(grid.radial.map.radius(x), 2), true);
    }

    /** Needs β_y and β_ry on the ray. */
    void solve(int ray, double[] scratch) {
        int row = grid.row(ray);
        stencil.differentiate(metric.gY, row, scratch, 0);
        rightSide(row, grid.angular.sinSquared[ray], grid.angular.y[ray], scratch);
        integral.integrate(scratch, 0, metric.z, row);
        divideByArea(row);
    }

    /** Replaces g_ry in the given row by the right side. */
    private void rightSide(int row, double s, double y, double[] gRY) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector r = load(grid.radial.radius, i);
            DoubleVector bracket = load(metric.betaRY, k)
                    .mul(2)
                    .sub(load(gRY, i).mul(s))
                    .add(load(metric.gR, k)
                            .mul(load(metric.gammaY, k).mul(2 * s).add(4 * y)));
            bracket.mul(r)
                    .mul(r)
                    .sub(load(matter.angularMomentum, k).mul(8 * Math.PI))
                    .intoArray(gRY, i);
        }
    }

    private void divideByArea(int row) {
        for (int i = FIRST; i < grid.radial.end; i += LANES) {
            int k = row + i;
            DoubleVector inverseR = load(grid.radial.inverseRadius, i);
            DoubleVector z = load(metric.z, k).mul(inverseR).mul(inverseR);
            z.intoArray(metric.z, k);
            z.sub(load(metric.betaY, k)).intoArray(metric.zLessBetaY, k);
        }
    }
}
