package nullcone.evolution;

import static nullcone.testing.Claims.BOUNCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.config.ConeSetup;
import nullcone.grid.RadialGrid;
import nullcone.io.Table;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreCollapseTest {
    private static final double BOUNCE_MS = 39.8;

    @TempDir
    Path folder;

    /** GR1D, started on the same cone, bounces at 39.815 ms with 4.543e14 g/cm³. */
    @Test
    void theSphericalCoreBouncesAsInGr1d() {
        Map<String, Object> summary = SharedRuns.summary("core-collapse", "grid.ny=1", "perturbation.velocity=0");
        assertThat(BOUNCE.against("Time of bounce [ms]", Cli.number(summary, "bounce_time_ms"), 5, 39.815, "GR1D"))
                .isCloseTo(39.815, within(0.03));
        assertThat(BOUNCE.against(
                        "Peak density of the core [g/cm³]",
                        Cli.number(summary, "bounce_density_g_cm3"),
                        4,
                        4.543e14,
                        "GR1D"))
                .isCloseTo(4.543e14, withinPercentage(0.5));
    }

    @Test
    void aCoarseStartGivesTheSameBounceInFewerSteps() {
        String[] keys = {
            "grid.nr=400", "grid.ny=1", "perturbation.velocity=0", "time.end_bondi_time=41 ms", "grid.coarse_below=0"
        };
        Map<String, Object> fine = Cli.summaryOf("core-collapse", folder.resolve("fine"), keys);
        Map<String, Object> coarse = Cli.summaryOf("core-collapse", folder.resolve("coarse"), Arrays.copyOf(keys, 4));
        assertThat(Cli.number(coarse, "bounce_time_ms")).isCloseTo(Cli.number(fine, "bounce_time_ms"), within(0.005));
        assertThat(Cli.number(coarse, "bounce_density_g_cm3"))
                .isCloseTo(Cli.number(fine, "bounce_density_g_cm3"), withinPercentage(0.2));
        assertThat(Cli.number(coarse, "steps")).isLessThan(Cli.number(fine, "steps") / 2);
    }

    @ParameterizedTest
    @CsvSource({"2e13 g/cm3, true", "1.05e10 g/cm3, false", "0, false"})
    void aRunThatEndsOnItsCoarseGridSaysSo(String below, boolean isCoarse) {
        Map<String, Object> summary = Cli.summaryOf(
                "core-collapse",
                folder,
                "grid.nr=200",
                "grid.ny=1",
                "perturbation.velocity=0",
                "time.end_bondi_time=15 ms",
                "grid.coarse_below=" + below);
        assertThat(String.valueOf(summary.get("warnings")).contains("grid.coarse_below"))
                .isEqualTo(isCoarse);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2, 5})
    void aCoarseStartEndsOnTheGridThatWasAskedFor(double stretch) {
        ConeSetup setup = Runs.setup(
                "core-collapse",
                "grid.nr=200",
                "grid.ny=1",
                "perturbation.velocity=0",
                "grid.stretch=" + stretch,
                "grid.coarse_below=1e11 g/cm3");
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            RadialGrid asked = setup.problem().grid().radial;
            double widest = asked.map.stretchedTo(0).slope(0) / asked.map.slope(0);
            assertThat(evolution.system().grid.radial.map.slope(0) / asked.map.slope(0))
                    .isCloseTo(Math.min(4, widest), within(1e-9));
            while (evolution.system().centralDensity() < 2e12 / Units.DENSITY_G_CM3) {
                evolution.step(setup.end());
            }
            assertThat(evolution.system().grid.radial.radius).isEqualTo(asked.radius);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grid.ny=12, true",
        "grid.ny=13, false",
        "perturbation.l=3, false",
        "wave.amplitude=1e-3, false",
        "grid.equatorial_symmetry=false, false"
    })
    void itIsMirroredOnlyWhereThatLosesNothing(String override, boolean isMirrored) {
        assertThat(Runs.setup("core-collapse", override).problem().grid().isMirrored)
                .isEqualTo(isMirrored);
    }

    @Test
    void theBounceKeepsItsEnergy() {
        Table series = Runs.series("core-collapse", "grid.nr=400", "grid.ny=1", "perturbation.velocity=0");
        assertThat(BOUNCE.error("Largest `ec` at nr = 400", Runs.largest(series, "ec")))
                .isLessThan(1e-5);
    }

    /** A bounded source has a bounded strain, so its news swings about zero. */
    @Test
    void aShockThatTheRaysDoNotResolveLeavesNoSteadyNews() {
        double[] news = news(120, 12, 44);
        double mean = Arrays.stream(news).average().orElseThrow();
        // A steady news gives 1.
        assertThat(Runs.measured("mean news over its size", Math.abs(mean) / size(news)))
                .isLessThan(0.4);
    }

    @Test
    @Tag("validation")
    void theQuadrupoleNewsConvergesUpTo30MillisecondsAfterBounce() {
        double[] coarse = news(200, 12, 70);
        double[] middle = news(400, 12, 70);
        double[] fine = news(800, 12, 70);
        double first = Runs.measured("200 against 400", distance(coarse, middle));
        assertThat(Runs.measured("400 against 800", distance(middle, fine))).isLessThan(first / 2);
    }

    /** The slow part of the news holds what is left of the diffusion across the rays, and is only printed. */
    @Test
    @Tag("validation")
    void theRingingConvergesWithTheRays() {
        double[] coarse = news(400, 12, 50);
        double[] middle = news(400, 24, 50);
        double[] fine = news(400, 48, 50);
        Runs.measured("all, 12 against 24", distance(coarse, middle));
        Runs.measured("all, 24 against 48", distance(middle, fine));
        double first = Runs.measured("ringing, 12 against 24", distance(ringing(coarse), ringing(middle)));
        assertThat(Runs.measured("ringing, 24 against 48", distance(ringing(middle), ringing(fine))))
                .isLessThan(first / 2);
    }

    /** Less the running mean over seven bins, which is about one period. */
    private static double[] ringing(double[] news) {
        return IntStream.range(3, news.length - 3)
                .mapToDouble(n ->
                        news[n] - Arrays.stream(news, n - 3, n + 4).average().orElseThrow())
                .toArray();
    }

    /** The means of N₂ over each quarter of a millisecond, from just after the bounce. */
    private static double[] news(int cells, int rays, int endMs) {
        Table series = Runs.series(
                "core-collapse",
                "grid.nr=" + cells,
                "grid.ny=" + rays,
                "grid.equatorial_symmetry=true",
                "time.end_bondi_time=" + endMs + " ms");
        double[] time = series.column("bondi_time_ms");
        double[] news = series.column("news_l2");
        double start = BOUNCE_MS + 0.45;
        return IntStream.range(0, (int) (4 * (endMs - start)))
                .mapToDouble(bin -> IntStream.range(0, time.length)
                        .filter(n -> Math.floor(4 * (time[n] - start)) == bin)
                        .mapToDouble(n -> news[n])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double distance(double[] a, double[] b) {
        return size(IntStream.range(0, a.length).mapToDouble(n -> a[n] - b[n]).toArray()) / size(b);
    }

    private static double size(double[] values) {
        return Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElseThrow());
    }
}
