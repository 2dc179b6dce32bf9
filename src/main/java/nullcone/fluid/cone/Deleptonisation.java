package nullcone.fluid.cone;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import nullcone.eos.Thermodynamics;
import nullcone.eos.hot.Captures;
import nullcone.eos.hot.HotEos;
import nullcone.eos.hot.HotState;
import nullcone.fluid.Primitives;
import nullcone.gravity.Metric;
import nullcone.gravity.StressEnergy;
import nullcone.grid.Field;
import nullcone.grid.Grid;
import nullcone.grid.Share;
import nullcone.grid.Workers;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;

/**
 * Electron captures after Liebendörfer (2005). Each stage lowers Ye to a function of the density. Thin matter keeps what a neutrino
 * has above 10 MeV as heat, and matter that traps them keeps its entropy:
 *
 * <pre>Δs = −ΔYe (μ_ν − 10 MeV) / kT      if μ_ν > 10 MeV and ρ < 2e12 g/cm³, else 0</pre>
 *
 * The energy Δε leaves evenly in the frame of the matter, and arrives at scri+ on the same cone. Once a ray has a shock, only
 * the matter ahead of it captures.
 */
public final class Deleptonisation extends FluidSource {
    /** What a run asks for. */
    public record Scheme(Captures captures, boolean hasPressure) {}

    static final double TRAPPING_DENSITY = 2e12 / Units.DENSITY_G_CM3;

    /** The energy with which a neutrino escapes, in MeV. */
    private static final double ESCAPE_ENERGY = 10;

    private final Grid grid;
    private final Workers workers;
    private final Metric metric;
    private final ConeFluid fluid;
    private final HotEos eos;
    private final DoubleUnaryOperator target;
    private final double leastDensity;
    private final @Nullable NeutrinoPressure pressure;
    private final CollapsingCore core;
    private final Consumer<Share> captureStep = this::captureOnRays;
    private final Consumer<Share> pushStep = this::pushRays;

    private double du;

    public Deleptonisation(Grid grid, Workers workers, Metric metric, ConeFluid fluid, Scheme scheme) {
        super(grid, NEUTRINO_ENERGY);
        this.grid = grid;
        this.workers = workers;
        this.metric = metric;
        this.fluid = fluid;
        eos = Objects.requireNonNull(fluid.hotMatter());
        target = scheme.captures.curve();
        leastDensity = Math.max(scheme.captures.lowestDensity(), eos.table.lowestDensity());
        pressure = scheme.hasPressure ? new NeutrinoPressure(grid, metric, fluid) : null;
        core = new CollapsingCore(grid, metric, fluid);
    }

    @Override
    public List<Field> fields() {
        return pressure == null ? List.of() : pressure.fields();
    }

    @Override
    public void addSources(Share share, StressEnergy sources) {
        for (int n = 0; pressure != null && n < share.rays.length; n++) {
            pressure.addSources(share.rays[n], sources);
        }
    }

    @Override
    void emit(double du) {
        this.du = du;
        workers.run(captureStep);
        workers.run(pushStep);
    }

    /** Older checkpoints hold a radial stress of the neutrinos. The mass that went with it is booked as their energy. */
    public void retire(double[] stress) {
        Arrays.setAll(sent, ray -> pressure == null ? 0 : -pressure.gainOver(ray, stress));
        bookSent();
    }

    private void captureOnRays(Share share) {
        HotState state = new HotState(eos.table);
        Thermodynamics cells = fluid.cells.thermal;
        for (int ray : share.rays) {
            int unshocked = core.shockExcess(ray) > 0 ? core.fastestInfall(ray) : FIRST;
            sent[ray] = 0;
            for (int i = FIRST; i < fluid.activeEnd(); i++) {
                int k = grid.row(ray) + i;
                boolean isDense = cells.density[k] > leastDensity;
                if (isDense) {
                    HotEos.place(state, cells, k);
                }
                if (pressure != null) {
                    pressure.find(k, isDense ? state : null);
                }
                if (isDense && i >= unshocked) {
                    sent[ray] += grid.radial.width[i] * capture(state, k);
                }
            }
        }
    }

    /** Returns what the cell sends off, as λ · δU. */
    private double capture(HotState state, int k) {
        Primitives cells = fluid.cells;
        double rho = cells.thermal.density[k];
        double ye = cells.thermal.electronFraction[k];
        double change = Math.max(target.applyAsDouble(state.logDensity()), eos.lowestElectronFraction()) - ye;
        if (change >= 0) {
            return 0;
        }
        double heat = rho < TRAPPING_DENSITY ? Math.max(state.neutrinoPotential() - ESCAPE_ENERGY, 0) : 0;
        double entropy = state.entropy() - change * heat * Units.MEV_K / cells.thermal.temperature[k];
        double before = state.specificEnergy();
        double gain = state.at(rho, ye + change).withEntropy(entropy).specificEnergy() - before;
        double w = cells.w(k, metric.f[k]);
        double r = metric.r[k];
        double mass = r * r * rho * w;
        fluid.electrons().amount.values[k] += mass * change;
        double amount = mass * gain;
        return -fluid.receive(
                k,
                amount * w,
                amount * r * cells.transverse[k],
                amount * cells.n(k, metric.f[k]) / w,
                grid.hasTwist ? amount * r * cells.azimuthal[k] : 0);
    }

    private void pushRays(Share share) {
        for (int ray : share.rays) {
            sent[ray] -= pressure == null ? 0 : pressure.push(ray, du);
        }
    }
}
