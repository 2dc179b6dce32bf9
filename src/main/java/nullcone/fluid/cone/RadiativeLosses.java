package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;

import java.util.stream.IntStream;
import nullcone.eos.Cooling;
import nullcone.eos.Thermodynamics;
import nullcone.fluid.Conserved;
import nullcone.fluid.Repairs;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;

/**
 * Optically thin cooling of a spherical fluid. It adds −r² e^{2β} 𝒬 (w, 1/w) to the rates of P and E,
 * and what a cell loses arrives at scri+ on the same cone, with the energy
 *
 * <pre>dE/du = 4π r² 𝒬 e^{2β − 2H} (−u_u) dr      −u_u = (e^{2β}/w + w V/r) / 2</pre>
 *
 * which holds the redshift and the Doppler shift, averaged over isotropic emission.
 */
public final class RadiativeLosses {
    /** However stiff the cooling, a stage takes no more than this share of a cell's heat. */
    private static final double LARGEST_LOSS = 0.1;

    private final RadialGrid grid;
    private final Metric metric;
    private final ConeFluid fluid;
    private final Cooling cooling;
    private final Repairs repairs;

    /** The energy that has reached scri+. */
    public final double[] energy = {0};

    public RadiativeLosses(Grid grid, Metric metric, ConeFluid fluid, Cooling cooling, Repairs repairs) {
        this.grid = grid.radial;
        this.metric = metric;
        this.fluid = fluid;
        this.cooling = cooling;
        this.repairs = repairs;
    }

    /** One Euler step, on the primitives that were last recovered. */
    public void advance(double du) {
        Thermodynamics cells = fluid.cells.thermal;
        double[][] fields = fluid.conserved.fields;
        double lost = 0;
        for (int i = FIRST; i < fluid.activeEnd(); i++) {
            double rate = cells.density[i] > 0 ? cooling.rate(cells, i) : 0;
            if (rate > 0) {
                double w = fluid.cells.w(i, 1);
                double stiffness =
                        rate * du * metric.exp2Beta[i] / (w * LARGEST_LOSS * cells.energyRatio[i] * cells.pressure[i]);
                // The limit sets in at fourth order in the step, like the integrator's own error.
                rate /= Math.sqrt(Math.sqrt(1 + stiffness * stiffness * stiffness * stiffness));
                if (stiffness > 0.5) {
                    repairs.add(Repairs.Kind.COOLING_LIMITS, 1);
                }
                double loss = du * rate * grid.radius[i] * grid.radius[i] * metric.exp2Beta[i];
                fields[Conserved.P][i] -= loss * w;
                fields[Conserved.E][i] -= loss / w;
                lost += rate * reach(i, w);
            }
        }
        energy[0] += du * lost * Math.exp(-2 * metric.edgeBeta[0]);
    }

    /** What the cell gives to the luminosity at infinity, per Bondi time. */
    public double luminosity(int column) {
        Thermodynamics cells = fluid.cells.thermal;
        double rate = cells.density[column] > 0 ? cooling.rate(cells, column) : 0;
        return rate * reach(column, fluid.cells.w(column, 1)) * Math.exp(-4 * metric.edgeBeta[0]);
    }

    public double luminosity() {
        return IntStream.range(FIRST, fluid.activeEnd())
                .mapToDouble(this::luminosity)
                .sum();
    }

    /** The mean factor by which the energy of the cell's quanta has changed at infinity. */
    public double energyShift(int column) {
        return killingEnergy(column, fluid.cells.w(column, 1)) * Math.exp(-2 * metric.edgeBeta[0]);
    }

    private double reach(int i, double w) {
        return 4 * Math.PI * grid.radius[i] * grid.radius[i] * grid.width[i] * metric.exp2Beta[i] * killingEnergy(i, w);
    }

    private double killingEnergy(int i, double w) {
        return (metric.exp2Beta[i] / w + w * metric.potential[i] * grid.inverseRadius[i]) / 2;
    }
}
