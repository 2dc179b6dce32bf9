package nullcone.evolution;

import static nullcone.testing.Claims.ROTATING_STAR_GRIDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.config.ConeSetup;
import nullcone.fluid.cone.ConeFluid;
import nullcone.initial.rotating.RotatingStar;
import nullcone.initial.rotating.StarOnCone;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.matter.fluid.FluidMatter;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotatingStarTest {
    @TempDir
    Path folder;

    /** The largest and the root-mean-square error of Ω★, where the density is above a tenth of its peak. */
    private static double[] rateErrors(Path run, double exact) {
        List<Path> files = Snapshot.list(run);
        Snapshot last = Snapshot.read(files.get(files.size() - 1));
        double[] density = Arrays.stream(last.field("density"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] rate = Arrays.stream(last.field("angular_velocity"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double peak = Arrays.stream(density).max().orElseThrow();
        double[] errors = IntStream.range(0, rate.length)
                .filter(k -> density[k] > peak / 10)
                .mapToDouble(k -> Math.abs(rate[k] / exact - 1))
                .toArray();
        return new double[] {
            Arrays.stream(errors).max().orElseThrow(),
            Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow())
        };
    }

    private Map<String, Object> evolve(String label, String... overrides) {
        Map<String, Object> summary = Cli.summaryOf("rotating-star", folder.resolve(label), overrides);
        assertThat(Cli.number(summary, "rest_mass") / Cli.number(summary, "initial_rest_mass"))
                .isCloseTo(1, within(1e-12));
        assertThat(Cli.number(summary, "angular_momentum") / Cli.number(summary, "initial_angular_momentum"))
                .isCloseTo(1, within(1e-12));
        return summary;
    }

    @Test
    void aSmallPushChangesTheStarByLittle() {
        // It ends before the ripples of the surface reach the centre, since any push changes those.
        String[] grid = {"grid.nr=100", "grid.ny=24", "time.end_u=15"};
        Table pushed = Runs.series(
                "rotating-star",
                Stream.concat(Arrays.stream(grid), Stream.of("perturbation.l=2", "perturbation.velocity=1e-6"))
                        .toArray(String[]::new));
        Table still = Runs.series("rotating-star", grid);
        assertThat(Runs.last(pushed, "central_density"))
                .isCloseTo(Runs.last(still, "central_density"), withinPercentage(1e-3));
    }

    /** The march knows nothing of the stationary solver, and must find its star again. */
    @ParameterizedTest
    @ValueSource(strings = {"star.axis_ratio=0.8", "star.axis_ratio=0.55 star.rotation_law=j-constant"})
    void theFirstConeIsStationary(String spin) {
        ConeSetup setup = Runs.setup("rotating-star", (spin + " grid.nr=400 grid.ny=48").split(" "));
        RotatingStar star = ((StarOnCone) ((FluidMatter) setup.matter().get(0)).star()).stationary;
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            CoupledSystem cone = evolution.system();
            assertThat(Runs.measured("cone mass", cone.bondiMass() / star.mass() - 1))
                    .isCloseTo(0, within(1e-5));
            assertThat(cone.model(ConeFluid.class).angularMomentum())
                    .isCloseTo(star.angularMomentum(), withinPercentage(2e-3));
            assertThat(cone.frame.redshift() - 1).isCloseTo(star.centralRedshift(), withinPercentage(2e-3));
            for (int ray = 0; ray < cone.grid.rays; ray++) {
                assertThat(cone.frame.angularVelocity(ray, 0))
                        .isCloseTo(star.centralDragging(), withinPercentage(1e-2));
            }
            assertThat(Runs.measured("first news", Math.sqrt(cone.frame.luminosity())))
                    .isLessThan(2e-5);
        }
    }

    @Test
    void theErrorsOfAStationaryStarConverge() {
        String end = "time.end_bondi_time=0.5 ms";
        Map<String, Object> coarse = evolve("coarse", "grid.nr=60", "grid.ny=12", end);
        Map<String, Object> fine = evolve("fine", "grid.nr=120", "grid.ny=24", end);
        double[] errors = rateErrors(folder.resolve("fine"), 2.08374e-2);

        assertThat(fine).containsEntry("verdict", "sound");
        assertThat(Runs.measured("rate error", errors[0])).isLessThan(0.01);
        assertThat(Runs.measured(
                        "rate order", Runs.order(rateErrors(folder.resolve("coarse"), 2.08374e-2)[1], errors[1])))
                .isGreaterThan(2);
        assertThat(Runs.measured(
                        "rotating work order",
                        Runs.order(Cli.number(coarse, "work_residual"), Cli.number(fine, "work_residual"))))
                .isGreaterThan(1.5);
    }

    @Test
    @Tag("validation")
    void theShippedStarKeepsItsShapeForSevenTurns() {
        Map<String, Object> summary = Map.of();
        double[] errors = {};
        for (int rays : new int[] {24, 48}) {
            String grid = 25 * rays / 4 + " × " + rays;
            summary = evolve("star" + rays, "grid.nr=" + 25 * rays / 4, "grid.ny=" + rays);
            errors = rateErrors(folder.resolve("star" + rays), 2.08374e-2);
            Table series = Table.read(folder.resolve("star" + rays).resolve("timeseries.csv"));
            ROTATING_STAR_GRIDS.row(
                    grid,
                    Claims.small(Cli.number(summary, "central_density_drift")),
                    Claims.share(errors[0]),
                    Claims.share(errors[1]),
                    Claims.small(Runs.largest(series, "ec")));
        }
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Math.abs(Cli.number(summary, "central_density_drift"))).isLessThan(1e-3);
        assertThat(errors[0]).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fluid.riemann_solver=hllc", "fluid.riemann_solver=marquina", "eos.kind=polytrope"})
    void everySolverAndAPolytropeHoldIt(String variant) {
        Map<String, Object> summary = evolve("star", "grid.nr=80", "grid.ny=16", "time.end_u=30", variant);

        assertThat(Cli.number(summary, "central_density_growth")).isCloseTo(1, within(2e-3));
        assertThat(rateErrors(folder.resolve("star"), 2.08374e-2)[1]).isLessThan(5e-3);
    }

    @Test
    void oneHemisphereThreadsAndRestartsChangeNothing() {
        String[] small = {"grid.nr=60", "grid.ny=12", "perturbation.l=2", "perturbation.velocity=0.01", "time.end_u=6"};
        Map<String, Object> half = evolve("half", small);
        Map<String, Object> whole = evolve(
                "whole",
                Stream.concat(Arrays.stream(small), Stream.of("grid.equatorial_symmetry=false"))
                        .toArray(String[]::new));
        for (String key : List.of("bondi_mass", "central_density", "radiated_energy", "radiated_energy_cross")) {
            assertThat(Cli.number(half, key)).isCloseTo(Cli.number(whole, key), withinPercentage(1e-4));
        }

        Path resumed = folder.resolve("resumed");
        Cli.run("run", folder.resolve("whole/run.toml"), "--out", resumed, "--set", "time.end_u=3", "--threads", 2)
                .succeeded();
        Cli.run("resume", resumed, "--set", "time.end_u=6", "--threads", 2).succeeded();
        assertThat(resumed.resolve("scri.csv")).hasSameBinaryContentAs(folder.resolve("whole/scri.csv"));
    }
}
