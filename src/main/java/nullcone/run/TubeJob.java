package nullcone.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nullcone.config.HeapEstimate;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.config.TubeSetup;
import nullcone.error.BreakdownException;
import nullcone.figures.Gallery;
import nullcone.figures.TubeFigure;
import nullcone.fluid.riemann.GasState;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.tube.Tube;
import nullcone.verdict.Verdict;

/** A shock tube, measured against its exact solution. */
final class TubeJob extends Job {
    /** The L1 error of the density, over its mean, up to which a tube is sound. */
    private static final double DENSITY_TOLERANCE = 0.1;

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
    public long memory() {
        return HeapEstimate.ofTube(cells);
    }

    @Override
    Pattern outputs() {
        return Pattern.compile("profile\\.csv");
    }

    @Override
    Summary evolve(ResultFolder folder, int threads) {
        Tube tube = new Tube(setup.problem());
        double initialMass = tube.restMass();
        BreakdownException breakdown = null;
        long start = System.nanoTime();
        try (Progress progress = new Progress(resolution())) {
            while (tube.time() < setup.endTime() && !Interruption.isRequested()) {
                tube.step(setup.endTime());
                progress.show(tube.time() / setup.endTime(), tube.time());
            }
        } catch (BreakdownException e) {
            breakdown = e;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Map<String, Double> errors = new LinkedHashMap<>();
        Table profile = profile(tube, errors);
        folder.checkStillHeld();
        folder.files.write(ResultFolder.PROFILE, profile.csv());
        Verdict verdict = verdict(Json.number(errors, "l1_density")
                / Arrays.stream(profile.column("exact_density")).average().orElse(0));
        Summary summary = breakdown != null
                ? Summary.failed(breakdown, verdict)
                : new Summary(
                        tube.time() < setup.endTime() ? Summary.Status.INTERRUPTED : Summary.Status.COMPLETED, verdict);
        summary.put("t", tube.time());
        summary.putAll(errors);
        summary.put("initial_rest_mass", initialMass);
        summary.put("rest_mass", tube.restMass());
        summary.put("steps", tube.steps());
        summary.put("zone_stages_per_second", tube.zoneStages() / seconds);
        summary.put("nx", cells);
        summary.put("repairs", tube.repairs.byName());
        return summary;
    }

    private static Verdict verdict(double densityError) {
        return new Verdict(
                false,
                densityError > DENSITY_TOLERANCE
                        ? List.of(String.format(
                                Locale.ROOT,
                                "The density is off by %.0f %% of its mean, so do not trust its thin features; raise grid.nx, or take fluid.reconstruction = mp5.",
                                100 * densityError))
                        : List.of());
    }

    /** The cells beside the exact cell averages. The distances between the two go into the errors. */
    private Table profile(Tube tube, Map<String, Double> errors) {
        Map<String, ToDoubleFunction<GasState>> quantities = new LinkedHashMap<>();
        quantities.put("density", GasState::density);
        quantities.put("pressure", GasState::pressure);
        quantities.put("velocity", gas -> gas.density() > 0 ? gas.velocity() : 0);
        quantities.put("tangential_velocity", gas -> gas.density() > 0 ? gas.tangentialVelocity() : 0);
        Table table = new Table().with("x", byCell(tube::x));
        quantities.forEach((name, of) -> table.with(name, byCell(cell -> of.applyAsDouble(tube.cell(cell)))));
        double[][] exact = new double[cells][];
        Arrays.setAll(
                exact,
                cell -> setup.exact()
                        .averages(
                                List.copyOf(quantities.values()),
                                tube.time(),
                                (double) cell / cells,
                                (cell + 1.0) / cells));
        List<String> names = List.copyOf(quantities.keySet());
        names.forEach(name -> compare(table, name, byCell(cell -> exact[cell][names.indexOf(name)]), errors));
        if (setup.problem().tracer() != null) {
            table.with("tracer", byCell(tube::tracer));
            compare(
                    table,
                    "tracer",
                    byCell(cell -> setup.exactTracer(tube.time(), (double) cell / cells, (cell + 1.0) / cells)),
                    errors);
        }
        errors.put(
                "peak_density_ratio",
                Arrays.stream(table.column("density")).max().orElse(0)
                        / setup.exact().peakDensity());
        return table;
    }

    private void compare(Table table, String name, double[] exact, Map<String, Double> errors) {
        double[] found = table.column(name);
        table.with("exact_" + name, exact);
        errors.put(
                "l1_" + name,
                Arrays.stream(byCell(cell -> Math.abs(found[cell] - exact[cell])))
                                .sum()
                        / cells);
    }

    private double[] byCell(IntToDoubleFunction value) {
        return IntStream.range(0, cells).mapToDouble(value).toArray();
    }

    @Override
    void draw(Gallery gallery) {
        TubeFigure.draw(
                gallery, setup.exact(), Json.number(Json.read(gallery.folder().resolve(ResultFolder.SUMMARY)), "t"));
    }
}
