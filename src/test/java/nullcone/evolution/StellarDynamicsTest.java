package nullcone.evolution;

import static nullcone.testing.Claims.BLACK_HOLES;
import static nullcone.testing.Claims.MIGRATION;
import static nullcone.testing.Claims.MODES;
import static nullcone.testing.Claims.STABLE_STARS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.initial.DustBall;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.numerics.Units;
import nullcone.reference.ComovingStar;
import nullcone.reference.RadialModes;
import nullcone.reference.StaticStar;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StellarDynamicsTest {
    @TempDir
    Path folder;

    private static List<Double> frequencies(Path run, Object... options) {
        Object[] args = Stream.concat(Stream.of("modes", run, "--json"), Arrays.stream(options))
                .toArray();
        return Cli.run(args).json().getAsJsonArray("frequencies_khz").asList().stream()
                .map(JsonElement::getAsDouble)
                .toList();
    }

    @Test
    void theStableStarKeepsItsDensityAndRingsAtItsRadialModes() {
        Path run = SharedRuns.folder("tov-stable");
        Map<String, Object> summary = Cli.summary(run);
        assertThat(Math.abs(STABLE_STARS.error(
                        "`tov-stable`: drift of the central density in 10 ms",
                        Cli.number(summary, "central_density_drift"))))
                .isLessThan(2e-5);
        assertThat(Arrays.stream(Snapshot.read(Snapshot.file(run, 0)).field("density")[0])
                        .filter(rho -> rho > 0)
                        .count())
                .isLessThanOrEqualTo(200);
        List<Double> found = frequencies(run);
        double[] expected = RadialModes.kilohertz(StaticStar.standard(1.28e-3), 4);
        for (int n = 0; n < expected.length; n++) {
            assertThat(MODES.against(
                            "Radial " + (n == 0 ? "F" : "H" + n) + " [kHz]",
                            found.get(n),
                            5,
                            expected[n],
                            Claims.SOLVER))
                    .isCloseTo(expected[n], withinPercentage(n < 2 ? 0.1 : 0.5));
        }
        assertThat(run.resolve("figures/spectrum-central_density.png")).isNotEmptyFile();
        double coarse = Cli.number(SharedRuns.summary("tov-stable", "grid.nr=170"), "central_density_drift");
        assertThat(STABLE_STARS.figure(
                        "Order of that drift", Runs.order(coarse, Cli.number(summary, "central_density_drift")), 2))
                .isGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4e-4, 2.4e-3})
    void theShippedPushRingsOtherStarsToo(double density) {
        Cli.summaryOf("tov-stable", folder, "star.central_density=" + density, "grid.nr=240");
        double[] expected = RadialModes.kilohertz(StaticStar.standard(density), 2);
        List<Double> found = frequencies(folder);
        assertThat(Runs.measured("F at " + density + ", expected " + expected[0], found.get(0)))
                .isCloseTo(expected[0], withinPercentage(0.1));
        assertThat(Runs.measured("H1 at " + density + ", expected " + expected[1], found.get(1)))
                .isCloseTo(expected[1], withinPercentage(0.2));
    }

    /** The swings are our own on a finer grid, since what a polytrope does in a shock depends on the slicing. */
    @Test
    void thePolytropeMigratesAndSwingsOnUndamped() {
        Map<String, Object> summary = Cli.summaryOf("tov-migration", folder, "grid.nr=400");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Runs.largestChange(series, "rest_mass")).isLessThan(1e-12);
        assertThat(Cli.number(summary, "rest_mass")).isCloseTo(1.534986, within(2e-6));
        assertThat(Runs.measured("first minimum", density(series, 0, 200).getMin()))
                .isCloseTo(3.2e-4, withinPercentage(2));
        assertThat(MIGRATION.figure(
                        "Polytrope: third maximum of the central density",
                        density(series, 300, 450).getMax(),
                        3))
                .isCloseTo(3.6e-3, withinPercentage(3));
        assertThat(MIGRATION.figure(
                        "Polytrope: last maximum", density(series, 1300, 1500).getMax(), 3))
                .isCloseTo(3.6e-3, withinPercentage(7));
        assertThat(MIGRATION.figure(
                        "Polytrope: last minimum", density(series, 1300, 1500).getMin(), 2))
                .isCloseTo(5.5e-4, withinPercentage(7));
        assertThat(MIGRATION.figure(
                        "Polytrope: period [ms]",
                        1 / frequencies(folder, "--from", "2 ms").get(0),
                        3))
                .isCloseTo(0.79, withinPercentage(2));
        MIGRATION.figure("Polytrope: `shock_loss`", Cli.number(summary, "shock_loss"), 3);
        assertThat(MIGRATION.error("Polytrope: `ec` − `shock_loss`", Cli.number(summary, "ec_less_shock_loss")))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void shocksDampTheMigrationOfAnIdealGasAtConstantMass() {
        Table coarse = Runs.series("tov-migration", "eos.kind=ideal-gas", "grid.nr=200");
        Table fine = Runs.series("tov-migration", "eos.kind=ideal-gas", "grid.nr=400");
        assertThat(Runs.largestChange(fine, "rest_mass")).isLessThan(1e-12);
        assertThat(Runs.measured("migration ec", Runs.largest(fine, "ec"))).isLessThan(2e-7);
        assertThat(Runs.measured("migration work residual", Runs.largest(fine, "work_residual")))
                .isLessThan(0.6 * Runs.largest(coarse, "work_residual"));
        assertThat(density(fine, 1300, 1500).getMax()).isLessThan(1.7e-3);

        assertThat(MIGRATION.figure(
                        "Ideal gas: second minimum", density(fine, 230, 360).getMin(), 3))
                .isCloseTo(density(coarse, 230, 360).getMin(), withinPercentage(2));

        // The shells cannot pass the shock of the first bounce, so they are followed up to it.
        ComovingStar shells = new ComovingStar(StaticStar.standard(8e-3), 1e-3, 200);
        double lowest = shells.centralDensity();
        while (shells.bondiTime() * Units.TIME_MS < 0.8) {
            shells.step();
            lowest = Math.min(lowest, shells.centralDensity());
        }
        assertThat(MIGRATION.against(
                        "First minimum of the central density",
                        density(fine, 0, 200).getMin(),
                        3,
                        lowest,
                        Claims.SOLVER))
                .isCloseTo(lowest, withinPercentage(0.5));
    }

    private static DoubleSummaryStatistics density(Table series, double from, double to) {
        double[] u = series.column("u");
        return IntStream.range(0, u.length)
                .filter(n -> u[n] >= from && u[n] <= to)
                .mapToDouble(n -> series.column("central_density")[n])
                .summaryStatistics();
    }

    /** Nothing escapes this collapse, so the hole must end up with the whole mass. */
    @Test
    void theStarPushedInwardsBecomesABlackHole() {
        Map<String, Object> summary = SharedRuns.summary("tov-collapse");
        assertThat(summary)
                .containsEntry("status", "black-hole")
                .containsKeys("black_hole_mass_method", "surface_g_uu");
        assertThat(BLACK_HOLES.against(
                        "`tov-collapse`: mass in the hole at z = 200",
                        Cli.number(summary, "black_hole_mass"),
                        5,
                        1.4473,
                        "the whole star"))
                .isCloseTo(1.447294, withinPercentage(1.5));
        assertThat(Cli.number(summary, "horizon_compactness")).isBetween(0.9, 1.0);
    }

    @Test
    void dustConvergesToOppenheimerAndSnyder() {
        Map<String, Object> coarse = Cli.summaryOf("dust-collapse", folder.resolve("coarse"), "grid.nr=800");
        Map<String, Object> fine = Cli.summaryOf("dust-collapse", folder);
        assertThat(fine).containsEntry("status", "black-hole").containsEntry("verdict", "sound");
        for (String error : List.of("bondi_time_error", "central_density_error")) {
            assertThat(Math.abs(
                            BLACK_HOLES.error("`dust-collapse` at z = 10: `" + error + "`", Cli.number(fine, error))))
                    .isLessThan(0.01);
            assertThat(BLACK_HOLES.figure(
                            "Order of `" + error + "`",
                            Runs.order(Cli.number(coarse, error), Cli.number(fine, error)) / 2,
                            2))
                    .isGreaterThan(0.7);
        }
        Table shells = Table.read(folder.resolve("shells.csv"));
        // The outer shells lie in the few cells over which the edge of the ball is smeared.
        for (int percent : new int[] {10, 30, 50}) {
            double[] exact = new DustBall(1, 10).shell(Runs.last(shells, "u"), percent / 100.0);
            assertThat(Runs.last(shells, "radius_" + percent)).isCloseTo(exact[0], withinPercentage(0.01));
            assertThat(Runs.last(shells, "proper_time_" + percent)).isCloseTo(exact[1], withinPercentage(0.05));
        }
    }
}
