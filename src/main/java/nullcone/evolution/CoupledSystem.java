package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.ArrayList;
import java.util.List;
import nullcone.fluid.Repairs;
import nullcone.fluid.cone.ConeFluid;
import nullcone.gravity.ConeMarch;
import nullcone.grid.Grid;
import nullcone.grid.Workers;
import nullcone.numerics.SspRungeKutta;
import nullcone.scri.BondiFrame;
import org.jspecify.annotations.Nullable;

/** Metric, fluid and Bondi frame as one system of differential equations in u. */
public final class CoupledSystem implements SspRungeKutta.Dynamics {
    public final Grid grid;
    public final ConeMarch gravity;
    public final BondiFrame frame;
    public final @Nullable ConeFluid fluid;
    public final Repairs repairs = new Repairs();

    private long zoneStages;
    private int negativeCell = -1;

    CoupledSystem(Problem problem, Workers workers) {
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
    }

    @Override
    public List<double[]> state() {
        List<double[]> state = new ArrayList<>(frame.state());
        if (!grid.isSpherical()) {
            state.add(gravity.metric.g);
        }
        if (fluid != null) {
            state.addAll(fluid.conserved.evolvedFields());
        }
        return state;
    }

    @Override
    public void evaluate() {
        gravity.prepare();
        if (fluid == null) {
            gravity.march(FIRST);
        } else {
            fluid.recover();
            gravity.march(fluid.matterEnd());
            fluid.computeFluxes();
        }
        frame.evaluate();
    }

    @Override
    public boolean advance(double du) {
        gravity.advance(du);
        frame.advance(du);
        zoneStages += (long) grid.rays * ((fluid == null ? grid.radial.end : fluid.activeEnd()) - FIRST);
        negativeCell = fluid == null ? -1 : fluid.advance(du);
        return negativeCell < 0;
    }

    /** Cells advanced by one stage so far. With a fluid, only those that it updates count. */
    public long zoneStages() {
        return zoneStages;
    }

    /** The cell that made the last stage fail. */
    int negativeCell() {
        return negativeCell;
    }
}
