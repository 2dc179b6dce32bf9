package nullcone.fluid;

import static nullcone.testing.Claims.CORRECTIONS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import nullcone.io.Json;
import nullcone.io.Table;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each correction must buy something. */
class CorrectionsTest {
    @TempDir
    Path folder;

    /** A run, a fault that it shows, and the least factor by which that must grow without the correction. */
    private record Trial(String what, String run, String keys, ToDoubleFunction<Path> fault, double factor) {}

    private static Trial trialOf(Correction correction) {
        return switch (correction) {
            case EDGE_BOUNDS ->
                new Trial(
                        "faces that fall back to first order, in a collapse with `ppm`",
                        "cases/compact-star-ppm",
                        "fluid.reconstruction=ppm",
                        repairs("first_order_faces"),
                        100);
            case BOOST_BOUND ->
                new Trial(
                        "L1 error of the density, for streams that collide at 0.9999 c",
                        "shock-tube",
                        "grid.nx=100 fluid.reconstruction=weno-z left.pressure=1e-4 right.pressure=1e-4 left.velocity=0.9999 right.velocity=-0.9999",
                        result("l1_density"),
                        10);
            case HYDROSTATIC_EDGES ->
                new Trial(
                        "swing of the central density of a quark star at rest",
                        "tov-stable",
                        "eos.kind=table eos.table=src/test/resources/cases/bag-400.dat star.mass=1.4 perturbation.velocity=0 time.end_bondi_time=0.5ms",
                        run -> Runs.largestChange(series(run), "central_density"),
                        30);
            case SHEAR_DRAG ->
                new Trial(
                        "spurious ℓ = 4 news of a star that rings in ℓ = 2, with `hllc` at 100 × 8",
                        "f-mode",
                        "grid.nr=100 grid.ny=8 grid.equatorial_symmetry=true fluid.riemann_solver=hllc time.end_bondi_time=12ms output.waveform_interval=1000",
                        lateSize("news_l4"),
                        5);
            case FIVE_POINT_FLUX ->
                new Trial(
                        "drift of the central density of `tov-stable` at nr = 170",
                        "tov-stable",
                        "grid.nr=170",
                        result("central_density_drift"),
                        10);
            case ORIGIN_BALANCE ->
                new Trial(
                        "error of the central density of collapsing dust",
                        "dust-collapse",
                        "grid.nr=400 time.max_redshift=2 grid.falling_redshift=1e9",
                        result("central_density_error"),
                        30);
            case AXIS_UPWINDING ->
                new Trial(
                        "`ec` of the collapse with `ppm`",
                        "cases/compact-star-ppm",
                        "fluid.reconstruction=ppm",
                        result("ec"),
                        10);
            case DIFFUSIVE_MOMENTUM ->
                new Trial(
                        "spurious ℓ = 2 news of a stationary rotating star",
                        "rotating-star",
                        "grid.nr=80 grid.ny=16 time.end_bondi_time=0.75ms",
                        lateSize("news_l2"),
                        5);
            case FIRST_ORDER_FALLBACK ->
                new Trial(
                        "energy that pressure floors add in `tov-collapse` at nr = 400",
                        "tov-collapse",
                        "grid.nr=400",
                        result("energy_of_repairs"),
                        100);
            case ENERGY_CORRECTION ->
                new Trial(
                        "drift of the central density of `tov-stable` at nr = 170",
                        "tov-stable",
                        "grid.nr=170",
                        result("central_density_drift"),
                        30);
            case RING_FILTER ->
                new Trial("steps of `blast` at 60 × 16", "blast", "grid.nr=60 grid.ny=16", result("steps"), 3);
        };
    }

    @ParameterizedTest
    @EnumSource
    void aFaultGrowsWithoutIt(Correction correction) {
        Trial trial = trialOf(correction);
        double with = trial.fault.applyAsDouble(SharedRuns.folder(trial.run, trial.keys.split(" ")));
        String off = " output.figures=false fluid." + correction.label() + "=false";
        Cli.runFile(trial.run, folder, (trial.keys + off).split(" "));
        double without = trial.fault.applyAsDouble(folder);
        CORRECTIONS.row("`" + correction.label() + "`", trial.what, Claims.small(with), Claims.small(without));
        assertThat(without).isGreaterThan(trial.factor * with);
    }

    private static ToDoubleFunction<Path> result(String name) {
        return run -> Math.abs(Cli.number(Cli.summary(run), name));
    }

    private static ToDoubleFunction<Path> repairs(String kind) {
        return run -> Json.number((Map<?, ?>) Cli.summary(run).get("repairs"), kind);
    }

    /** The root mean square over the second half of the rows. */
    private static ToDoubleFunction<Path> lateSize(String column) {
        return run -> {
            double[] values = series(run).column(column);
            return Math.sqrt(Arrays.stream(values, values.length / 2, values.length)
                    .map(x -> x * x)
                    .average()
                    .orElseThrow());
        };
    }

    private static Table series(Path run) {
        return Table.read(run.resolve("timeseries.csv"));
    }
}
