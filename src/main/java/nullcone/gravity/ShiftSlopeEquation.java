package nullcone.gravity;

import static nullcone.numerics.Rows.FIRST;

import nullcone.grid.Grid;
import nullcone.grid.RadialIntegral;

/**
 * The first of the two integrals that give the shift.
 *
 * <pre>(r² z)_r = r² [ 2 β_ry − S g_ry + 4y g_r + 2 γ_r γ_y ] − 8π Q</pre>
 */
final class ShiftSlopeEquation {
    private final Grid grid;
    private final Metric metric;
    private final StressEnergy matter;
    private final RadialStencil stencil;
    private final RadialIntegral integral;

    ShiftSlopeEquation(Grid grid, Metric metric, StressEnergy matter, RadialStencil stencil) {
        this.grid = grid;
        this.metric = metric;
        this.matter = matter;
        this.stencil = stencil;
        integral = new RadialIntegral(grid.radial, x -> Math.pow(grid.radial.map.radius(x), 2), true);
    }

    /** Needs β_y and β_ry on the ray. */
    void solve(int ray) {
        int row = grid.row(ray);
        int from = row + FIRST;
        int to = row + grid.radial.end;
        stencil.differentiate(metric.gY, row, metric.rightSide, row);
        rightSide(from, to, grid.angular.sinSquared[ray], grid.angular.y[ray]);
        integral.integrate(metric.rightSide, row, metric.z, row);
        divideByArea(from, to);
        subtractBetaSlope(from, to);
    }

    /** The field of the right side holds g_ry when this begins. */
    private void rightSide(int from, int to, double s, double y) {
        for (int k = from; k < to; k++) {
            double r = metric.r[k];
            double gR = metric.gR[k];
            double gRY = metric.rightSide[k];
            metric.rightSide[k] = r * r * (2 * metric.betaRY[k] - s * gRY + 4 * y * gR + 2 * s * gR * metric.gammaY[k])
                    - 8 * Math.PI * matter.polarMomentum[k];
        }
    }

    private void divideByArea(int from, int to) {
        for (int k = from; k < to; k++) {
            metric.z[k] *= metric.inverseR[k] * metric.inverseR[k];
        }
    }

    private void subtractBetaSlope(int from, int to) {
        for (int k = from; k < to; k++) {
            metric.zLessBetaY[k] = metric.z[k] - metric.betaY[k];
        }
    }
}
