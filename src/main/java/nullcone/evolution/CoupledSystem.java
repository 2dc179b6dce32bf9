package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nullcone.eos.Cooling;
import nullcone.fluid.Conserved;
import nullcone.fluid.Repairs;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.RadiativeLosses;
import nullcone.gravity.ConeMarch;
import nullcone.grid.Grid;
import nullcone.grid.Workers;
import nullcone.numerics.SspRungeKutta;
import nullcone.scri.BondiFrame;
import org.jspecify.annotations.Nullable;

/** Metric, fluid and Bondi frame on one grid, as one system of differential equations in u. */
public final class CoupledSystem implements SspRungeKutta.Dynamics {
    private static final String LEDGER = "energy_ledger";
    private static final String DIFFUSIVE_MOMENTUM = "diffusive_momentum";

    /** Checkpoints of release 0.1.0 lack these, which then start from zero. */
    static final Set<String> ZERO_IF_NOT_STORED = Set.of(LEDGER, DIFFUSIVE_MOMENTUM);

    public final Grid grid;
    public final ConeMarch gravity;
    public final BondiFrame frame;
    public final @Nullable ConeFluid fluid;
    public final @Nullable RadiativeLosses losses;
    public final Repairs repairs;

    private long zoneStages;
    private int negativeCell = -1;

    CoupledSystem(Problem problem, Workers workers, Repairs repairs) {
        this.repairs = repairs;
        grid = problem.grid();
        gravity = new ConeMarch(grid, workers);
        frame = new BondiFrame(grid.angular, gravity.metric);
        gravity.setShear(problem.shear());
        gravity.prepare();
        Problem.Fluid matter = problem.fluid();
        if (matter == null) {
            fluid = null;
        } else {
            fluid = new ConeFluid(grid, workers, gravity, matter.scheme(), matter.atmosphere(), repairs);
            fluid.set(matter.profile());
        }
        Cooling cooling = problem.extras().cooling();
        losses = fluid == null || cooling == null
                ? null
                : new RadiativeLosses(grid, gravity.metric, fluid, cooling, repairs);
    }

    @Override
    public List<double[]> state() {
        return Stream.concat(integrals().values().stream(), fields().values().stream())
                .toList();
    }

    /** The evolved numbers that do not live on the radial grid, by name. */
    Map<String, double[]> integrals() {
        Map<String, double[]> named = new LinkedHashMap<>(frame.state());
        if (losses != null) {
            named.put("neutrino_energy", losses.energy);
        }
        if (fluid != null) {
            named.put(LEDGER, fluid.ledger.entries);
        }
        return named;
    }

    /** The evolved fields, by name. */
    Map<String, double[]> fields() {
        Map<String, double[]> named = new LinkedHashMap<>();
        if (!grid.isSpherical()) {
            named.put("g", gravity.metric.g);
        }
        if (fluid != null) {
            for (int c : fluid.conserved.evolved) {
                named.put(Conserved.NAMES.get(c), fluid.conserved.fields[c]);
            }
            if (!grid.isSpherical() && fluid.conserved.hasEnergyEquation) {
                named.put(DIFFUSIVE_MOMENTUM, fluid.diffusiveMomentum());
            }
        }
        return named;
    }

    @Override
    public void evaluate() {
        gravity.prepare();
        if (fluid != null) {
            fluid.recover();
        }
        gravity.march(fluid == null ? FIRST : fluid.matterEnd());
        frame.evaluate();
        if (fluid != null) {
            fluid.computeFluxes(frame.conformalFactor);
        }
    }

    @Override
    public boolean advance(double du) {
        gravity.advance(du);
        frame.advance(du);
        zoneStages += (long) grid.rays * ((fluid == null ? grid.radial.end : fluid.activeEnd()) - FIRST);
        negativeCell = fluid == null ? -1 : fluid.advance(du);
        if (losses != null) {
            losses.advance(du);
        }
        return negativeCell < 0;
    }

    /** The Bondi mass of the evaluated state. */
    double bondiMass() {
        double[] aspect = new double[grid.angular.rays];
        gravity.massAspect(aspect);
        return frame.mass(aspect);
    }

    /** Cells advanced by one stage so far. With a fluid, only those that it updates count. */
    long zoneStages() {
        return zoneStages;
    }

    /** The cell that made the last stage fail. */
    int negativeCell() {
        return negativeCell;
    }
}
