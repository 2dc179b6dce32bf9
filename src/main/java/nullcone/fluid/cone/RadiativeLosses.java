package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import nullcone.eos.Cooling;
import nullcone.eos.Thermodynamics;
import nullcone.fluid.Conserved;
import nullcone.fluid.Repairs;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.numerics.Simd;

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

    /** Keeps the fourth power of a tiny stiffness clear of subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private final RadialGrid grid;
    private final Metric metric;
    private final ConeFluid fluid;
    private final Cooling cooling;
    private final Repairs repairs;
    private final double[] rate;
    private final double[] velocity;

    /** The energy that has reached scri+. */
    public final double[] energy = {0};

    public RadiativeLosses(Grid grid, Metric metric, ConeFluid fluid, Cooling cooling, Repairs repairs) {
        this.grid = grid.radial;
        this.metric = metric;
        this.fluid = fluid;
        this.cooling = cooling;
        this.repairs = repairs;
        rate = grid.radial.newRow();
        velocity = grid.radial.newRow();
    }

    /** One Euler step, on the primitives that were last recovered. */
    public void advance(double du) {
        int end = fluid.activeEnd();
        cooling.rates(fluid.cells.thermal, end, rate);
        findVelocity(end);
        repairs.add(Repairs.Kind.COOLING_LIMITS, limit(du, end));
        drain(du, end);
        double lost = 0;
        for (int i = FIRST; i < end; i++) {
            lost += rate[i];
        }
        energy[0] += lost * Math.exp(-2 * metric.edgeBeta[0]);
    }

    private void findVelocity(int end) {
        for (int i = FIRST; i < end; i += LANES) {
            Simd.exp(load(fluid.cells.rapidity, i).neg()).intoArray(velocity, i);
        }
    }

    /** The limit sets in at fourth order in the step, like the integrator's own error. Returns how many cells feel it. */
    private int limit(double du, int end) {
        Thermodynamics cells = fluid.cells.thermal;
        int limited = 0;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector wanted = load(rate, i);
            DoubleVector heat =
                    load(velocity, i).mul(load(cells.energyRatio, i)).mul(load(cells.pressure, i));
            DoubleVector stiffness =
                    wanted.mul(load(metric.exp2Beta, i)).mul(du / LARGEST_LOSS).div(heat.add(Simd.TINY));
            DoubleVector squared = stiffness.fma(stiffness, splat(NEGLIGIBLE));
            wanted.div(squared.fma(squared, splat(1)).sqrt().sqrt()).intoArray(rate, i);
            limited += splat(0.5).lt(stiffness).trueCount();
        }
        return limited;
    }

    /** Leaves in place of each rate the energy that the cell has sent off, as the centre's clock measures it. */
    private void drain(double du, int end) {
        double[] fieldP = fluid.conserved.fields[Conserved.P];
        double[] fieldE = fluid.conserved.fields[Conserved.E];
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector r = load(grid.radius, i);
            DoubleVector w = load(velocity, i);
            DoubleVector loss = load(rate, i).mul(du).mul(r).mul(r).mul(load(metric.exp2Beta, i));
            DoubleVector lossP = loss.mul(w);
            DoubleVector lossE = loss.div(w);
            load(fieldP, i).sub(lossP).intoArray(fieldP, i);
            load(fieldE, i).sub(lossE).intoArray(fieldE, i);
            DoubleVector ingoing = load(metric.potential, i).mul(load(grid.inverseRadius, i));
            lossE.fma(load(metric.exp2Beta, i), lossP.mul(ingoing))
                    .mul(load(grid.width, i))
                    .mul(2 * Math.PI)
                    .intoArray(rate, i);
        }
    }

    /** What each column gives to the luminosity at infinity, per Bondi time. */
    public double[] luminosities() {
        double[] byColumn = grid.newRow();
        cooling.rates(fluid.cells.thermal, fluid.activeEnd(), byColumn);
        for (int i = FIRST; i < fluid.activeEnd(); i++) {
            double volume = 4 * Math.PI * grid.radius[i] * grid.radius[i] * grid.width[i] * metric.exp2Beta[i];
            byColumn[i] *= volume * energyShift(i) * Math.exp(-2 * metric.edgeBeta[0]);
        }
        return byColumn;
    }

    public double luminosity() {
        return Arrays.stream(luminosities()).sum();
    }

    /** The mean factor by which the energy of the cell's quanta has changed at infinity. */
    public double energyShift(int i) {
        double w = fluid.cells.w(i, 1);
        return (metric.exp2Beta[i] / w + w * metric.potential[i] * grid.inverseRadius[i])
                / 2
                * Math.exp(-2 * metric.edgeBeta[0]);
    }
}
