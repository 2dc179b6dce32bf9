package nullcone.evolution;

import static nullcone.testing.Claims.MODES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.io.Table;
import nullcone.reference.QuadrupoleMode;
import nullcone.reference.StaticStar;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An f-mode strong enough to throw the surface about, whose waves carry 1e-6 a millisecond. */
class RingingStarTest {
    @TempDir
    Path folder;

    private Map<String, Object> ring(int cells, int rays, int milliseconds) {
        return Cli.summaryOf(
                "f-mode",
                folder,
                "perturbation.velocity=0.05",
                "grid.nr=" + cells,
                "grid.ny=" + rays,
                "grid.equatorial_symmetry=true",
                "time.end_bondi_time=" + milliseconds + " ms");
    }

    /** Per millisecond, after the waves of the first cone. */
    private double slope(String column) {
        Table series = Table.read(folder.resolve("timeseries.csv"));
        double[] time = series.column("bondi_time_ms");
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, time.length)
                .filter(n -> time[n] > 0.5)
                .forEach(n -> line.addData(time[n], series.column(column)[n]));
        return line.getSlope();
    }

    @Test
    void theBondiMassFallsByWhatTheWavesCarry() {
        ring(120, 12, 2);
        assertThat(-slope("bondi_mass")).isCloseTo(slope("radiated_energy"), withinPercentage(10));
    }

    /** The energy decays twice as fast as the amplitude. */
    @Test
    @Tag("validation")
    void theDampingTimeCanBeReadFromTheBondiMass() {
        Map<String, Object> summary = ring(320, 24, 6);
        assertThat(Math.abs(Runs.measured("ringing ec per ms", slope("ec")))).isLessThan(2e-7);
        double seconds = -2 * Cli.number(summary, "pulsation_energy") / slope("bondi_mass") / 1000;
        double linear =
                QuadrupoleMode.near(StaticStar.standard(1.28e-3), 1.5, 1).dampingSeconds();
        assertThat(MODES.against(
                        "Damping time of f, from the fall of the Bondi mass [s]", seconds, 3, linear, Claims.SOLVER))
                .isCloseTo(linear, withinPercentage(10));
    }
}
