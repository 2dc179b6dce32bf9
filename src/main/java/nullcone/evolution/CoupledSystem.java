package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nullcone.eos.Cooling;
import nullcone.fluid.Repairs;
import nullcone.fluid.cone.CollapsingCore;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.Deleptonisation;
import nullcone.fluid.cone.RadiativeLosses;
import nullcone.gravity.ConeMarch;
import nullcone.gravity.MatterModel;
import nullcone.grid.Field;
import nullcone.grid.FieldView;
import nullcone.grid.Grid;
import nullcone.grid.Share;
import nullcone.grid.Workers;
import nullcone.numerics.SspRungeKutta;
import nullcone.scri.BondiFrame;
import org.jspecify.annotations.Nullable;

/** The metric, the Bondi frame and any matter on one grid, as one system of differential equations in u. */
public final class CoupledSystem implements SspRungeKutta.Dynamics {
    public final Grid grid;
    public final ConeMarch gravity;
    public final BondiFrame frame;
    public final Repairs repairs;

    /** All that the equations know of matter. */
    final MatterModel[] matter;

    private final @Nullable ConeFluid fluid;
    private final @Nullable RadiativeLosses losses;
    private final Workers workers;
    private final Consumer<Share> sourceStep = this::gatherSources;
    private final double[] aspect;
    private int sourceEnd = FIRST;
    private long zoneStages;
    private int negativeCell = -1;

    /** Flat and empty, on any grid with the problem's rays. */
    CoupledSystem(Problem problem, Grid grid, Workers workers, Repairs repairs) {
        this.grid = grid;
        this.workers = workers;
        this.repairs = repairs;
        gravity = new ConeMarch(grid, workers);
        frame = new BondiFrame(grid, gravity.metric);
        aspect = new double[grid.angular.rays];

        Problem.Fluid given = problem.fluid();
        Supplier<Cooling> cooling = problem.extras().cooling();
        fluid = given == null
                ? null
                : new ConeFluid(
                        grid,
                        workers,
                        gravity.metric,
                        given.scheme(),
                        given.atmosphere(),
                        problem.extras().scalars(),
                        repairs);
        losses = fluid == null || cooling == null
                ? null
                : new RadiativeLosses(grid, workers, gravity.metric, fluid, cooling, repairs);
        Deleptonisation.Scheme scheme = problem.extras().captures();
        MatterModel captures = fluid == null || scheme == null
                ? null
                : new Deleptonisation(grid, workers, gravity.metric, fluid, scheme);
        matter = Stream.of(fluid, losses, captures).filter(Objects::nonNull).toArray(MatterModel[]::new);
    }

    /** On the first cone of a problem, and solved. */
    static CoupledSystem start(Problem problem, Workers workers, Repairs repairs) {
        return start(problem, problem.grid(), workers, repairs);
    }

    /** The same on any grid with the problem's rays. */
    static CoupledSystem start(Problem problem, Grid grid, Workers workers, Repairs repairs) {
        CoupledSystem system = new CoupledSystem(problem, grid, workers, repairs);
        system.gravity.setWaves(problem.wave(), problem.crossWave());
        system.gravity.prepare();
        if (problem.fluid() != null) {
            system.fluid().set(problem.fluid().profile());
        }
        system.evaluate();
        return system;
    }

    @Override
    public void evaluate() {
        gravity.prepare();
        sourceEnd = Math.max(sourceEnd, matterEnd());
        workers.run(sourceStep);
        for (MatterModel model : matter) {
            model.finishSources();
        }
        gravity.march(matterEnd());
        frame.evaluate();
        for (MatterModel model : matter) {
            model.findRates(frame.conformalFactor);
        }
    }

    @Override
    public boolean advance(double du) {
        gravity.advance(du);
        frame.advance(du);
        zoneStages += activeCells();
        negativeCell = -1;
        for (MatterModel model : matter) {
            negativeCell = Math.max(negativeCell, model.advance(du));
        }
        return negativeCell < 0;
    }

    private void gatherSources(Share share) {
        for (int ray : share.rays) {
            gravity.sources.clear(grid.row(ray), sourceEnd);
            for (MatterModel model : matter) {
                model.addSources(share, ray, gravity.sources);
            }
        }
    }

    private int matterEnd() {
        int end = FIRST;
        for (MatterModel model : matter) {
            end = Math.max(end, model.matterEnd());
        }
        return end;
    }

    @Override
    public List<double[]> state() {
        return Stream.concat(integrals().values().stream(), fields().stream().map(field -> field.values))
                .toList();
    }

    /** The evolved numbers that do not live on the radial grid, by name. */
    Map<String, double[]> integrals() {
        Map<String, double[]> named = new LinkedHashMap<>(frame.state());
        Arrays.stream(matter).forEach(model -> named.putAll(model.integrals()));
        return named;
    }

    /** The evolved fields. */
    List<Field> fields() {
        return Stream.concat(gravity.fields().stream(), Arrays.stream(matter).flatMap(model -> model.fields().stream()))
                .toList();
    }

    /** What a snapshot shows. */
    public List<FieldView> views() {
        List<FieldView> views = new ArrayList<>(gravity.metric.views(grid));
        Arrays.stream(matter).forEach(model -> views.addAll(model.views()));
        views.addAll(RotationViews.of(this));
        return views;
    }

    public boolean hasFluid() {
        return fluid != null;
    }

    /** For a system that has one. */
    public ConeFluid fluid() {
        return Objects.requireNonNull(fluid);
    }

    /** For a system with a fluid. */
    public CollapsingCore core() {
        return new CollapsingCore(grid, gravity.metric, fluid());
    }

    public boolean hasHotMatter() {
        return fluid != null && fluid.hotMatter() != null;
    }

    public boolean cools() {
        return losses != null;
    }

    /** For a system that cools. */
    public RadiativeLosses losses() {
        return Objects.requireNonNull(losses);
    }

    /** 0 in vacuum. */
    public double centralDensity() {
        return fluid == null ? 0 : fluid.centralDensity();
    }

    /** The column after the last that a stage works on. With a fluid, only those that it updates count. */
    int activeEnd() {
        return fluid == null ? grid.radial.end : fluid.activeEnd();
    }

    int activeCells() {
        return grid.rays * (activeEnd() - FIRST);
    }

    /** What matter has sent to scri+. */
    public double escapedEnergy() {
        double energy = 0;
        for (MatterModel model : matter) {
            energy += model.escapedEnergy();
        }
        return energy;
    }

    /** The mass aspect of the evaluated state at the outer edge, on each ray. The array is reused. */
    public double[] massAspect() {
        gravity.massAspect(aspect);
        return aspect;
    }

    /** The Bondi mass of the evaluated state, or what stands for it at the edge of a grid that does not see scri+. */
    public double bondiMass() {
        return frame.mass(massAspect());
    }

    /** The value, or NaN if this grid does not see scri+. */
    public double atScri(double value) {
        return grid.seesScri() ? value : Double.NaN;
    }

    /** Cells advanced by one stage so far. */
    long zoneStages() {
        return zoneStages;
    }

    /** The cell that made the last stage fail. */
    int negativeCell() {
        return negativeCell;
    }
}
