package nullcone.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.config.TubeSetup;
import nullcone.error.BreakdownException;
import nullcone.figures.TubeFigure;
import nullcone.fluid.riemann.GasState;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.tube.Tube;

/** A shock tube, measured against its exact solution. */
final class TubeJob extends Job {
    private final TubeSetup setup;
    private final int cells;
    private final String quantity;

    TubeJob(Settings settings) {
        super(settings);
        setup = TubeSetup.from(settings);
        cells = setup.problem().cells();
        quantity = settings.get(Keys.CONVERGE_QUANTITY, "l1_density");
    }

    @Override
    public String resolution() {
        return cells + " cells";
    }

    @Override
    public List<String> coarsened(int factor, boolean alsoInAngle) {
        return List.of(Keys.NX.name() + "=" + cells / factor);
    }

    @Override
    public String convergenceQuantity() {
        return quantity;
    }

    @Override
    Summary evolve(ResultFolder folder, int threads) {
        Tube tube = new Tube(setup.problem());
        double initialMass = tube.restMass();
        Summary summary = new Summary(Summary.Status.COMPLETED);
        long start = System.nanoTime();
        try (Progress progress = new Progress(resolution())) {
            while (tube.time() < setup.endTime() && !Interruption.isRequested()) {
                tube.step(setup.endTime());
                progress.show(tube.time() / setup.endTime(), tube.time());
            }
            if (tube.time() < setup.endTime()) {
                summary = new Summary(Summary.Status.INTERRUPTED);
            }
        } catch (BreakdownException e) {
            summary = Summary.failed(e);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        summary.put("t", tube.time());
        profile(tube, summary).write(folder.resolve(ResultFolder.PROFILE));
        summary.put("initial_rest_mass", initialMass);
        summary.put("rest_mass", tube.restMass());
        summary.put("steps", tube.steps());
        summary.put("zone_stages_per_second", tube.zoneStages() / seconds);
        summary.put("nx", cells);
        summary.put("repairs", tube.repairs.byName());
        return summary;
    }

    /** The cells beside the exact cell averages. The L1 distances between the two go into the summary. */
    private Table profile(Tube tube, Summary summary) {
        Map<String, ToDoubleFunction<GasState>> quantities = new LinkedHashMap<>();
        quantities.put("density", GasState::density);
        quantities.put("pressure", GasState::pressure);
        quantities.put("velocity", gas -> gas.density() > 0 ? gas.velocity() : 0);
        quantities.put("tangential_velocity", gas -> gas.density() > 0 ? gas.tangentialVelocity() : 0);
        Table table = new Table().with("x", byCell(tube::x));
        quantities.forEach((name, of) -> table.with(name, byCell(cell -> of.applyAsDouble(tube.cell(cell)))));
        quantities.forEach((name, of) -> {
            double[] exact =
                    byCell(cell -> setup.exact().average(of, tube.time(), (double) cell / cells, (cell + 1.0) / cells));
            double[] found = table.column(name);
            table.with("exact_" + name, exact);
            summary.put(
                    "l1_" + name,
                    Arrays.stream(byCell(cell -> Math.abs(found[cell] - exact[cell])))
                                    .sum()
                            / cells);
        });
        summary.put(
                "peak_density_ratio",
                Arrays.stream(table.column("density")).max().orElse(0)
                        / setup.exact().peakDensity());
        return table;
    }

    private double[] byCell(IntToDoubleFunction value) {
        return IntStream.range(0, cells).mapToDouble(value).toArray();
    }

    @Override
    void draw(Path folder) {
        TubeFigure.draw(folder, setup.exact(), Json.number(Json.read(folder.resolve(ResultFolder.SUMMARY)), "t"));
    }
}
