package nullcone.evolution;

import static nullcone.testing.Claims.STABLE_STARS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import nullcone.config.ConeSetup;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemesOnStarsTest {
    @TempDir
    Path folder;

    /** GR1D's PPM drifts by 2e-4. */
    @ParameterizedTest
    @ValueSource(strings = {"reconstruction=ppm", "reconstruction=mp5", "riemann_solver=marquina"})
    void theCentreOfTheStableStarStaysPut(String scheme) {
        Map<String, Object> summary = Cli.summaryOf("tov-stable", folder, "grid.nr=170", "fluid." + scheme);
        assertThat(Math.abs(STABLE_STARS.error(
                        "Its drift at nr = 170 with `fluid." + scheme + "`",
                        Cli.number(summary, "central_density_drift"))))
                .isLessThan(2e-4);
    }

    /** One star rings with a stream through its centre, and the other collapses with its surface closing in on the axis. */
    @ParameterizedTest
    @CsvSource({"mc, mc, completed", "mc, minmod, completed", "ppm, ppm, black-hole"})
    void aStruckCompactStarDoesWhatItDoesWithTheDefaults(String file, String reconstruction, String status) {
        String run = "cases/compact-star-" + file;
        Map<String, Object> found = SharedRuns.summary(run, "fluid.reconstruction=" + reconstruction);
        Map<String, Object> expected =
                SharedRuns.summary(run, "fluid.reconstruction=weno-z", "fluid.riemann_solver=hlle");
        assertThat(found).containsEntry("status", status);
        double radiated = Cli.number(expected, "radiated_energy");
        assertThat(Cli.number(found, "radiated_energy")).isCloseTo(radiated, withinPercentage(1));
        assertThat(Math.abs(Cli.number(found, "ec"))).isLessThan(0.05 * radiated);
        // The wave alone sets about 430 steps.
        assertThat(Cli.number(found, "steps")).isLessThan(500);
    }

    /** A flow of 1e-4 in l = 2 has next to no l = 4, unless the scheme makes some. */
    @ParameterizedTest
    @CsvSource({"hllc, 12ms", "marquina, 8ms"})
    void aRingingStarGrowsNoOtherMultipole(String solver, String duration) {
        Table series = SharedRuns.series(
                "f-mode",
                "grid.nr=100",
                "grid.ny=8",
                "grid.equatorial_symmetry=true",
                "fluid.riemann_solver=" + solver,
                "time.end_bondi_time=" + duration,
                "output.waveform_interval=1000");
        assertThat(Runs.measured(solver + " l = 4", latePeak(series, "news_l4")))
                .isLessThan(2e-9)
                .isLessThan(0.02 * latePeak(series, "news_l2"));
    }

    private static double latePeak(Table series, String column) {
        return Arrays.stream(series.column(column), series.rows() / 2, series.rows())
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"reconstruction, mc", "reconstruction, constant", "riemann_solver, marquina"})
    void aSchemeThatMakesAStarConvectDrawsAWarning(String key, String name) {
        Settings settings = RunFile.read(Runs.file("f-mode"), List.of("fluid." + key + "=" + name));
        ConeSetup.from(settings);
        assertThat(settings.warnings())
                .singleElement()
                .asString()
                .startsWith(name)
                .contains("convect", "weno-z");
    }
}
