package nullcone.verdict;

import static nullcone.testing.Claims.ERROR_BARS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stars as users might pick them, struck by waves, with every scheme. What is called sound must survive a finer grid. */
class RandomStarsTest {
    /** The wave's own signals set 5 to 10 steps for each cell. */
    private static final int MOST_STEPS_PER_CELL = 40;

    @TempDir
    Path folder;

    /** Doubting everything must not pass. */
    @Test
    @Tag("validation")
    void mostOfAHundredAreSound() {
        long sound = IntStream.range(0, 100)
                .filter(seed -> endsSoonAndIsRightOrSaysSo(seed, 80, 140))
                .count();
        assertThat(ERROR_BARS.figure("Random stars that end `sound`, of 100", (double) sound, 2))
                .isGreaterThanOrEqualTo(70);
    }

    @Test
    void soIsOneOfTwoMore() {
        assertThat(IntStream.of(100, 101)
                        .filter(seed -> endsSoonAndIsRightOrSaysSo(seed, 60, 70))
                        .count())
                .isPositive();
    }

    /** Returns whether it is sound. */
    private boolean endsSoonAndIsRightOrSaysSo(int seed, int fewestCells, int mostCells) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> keys = star(random);
        int cells = 2 * random.nextInt(fewestCells / 2, mostCells / 2);
        int rays = 4 * random.nextInt(3, 5);
        Map<String, Object> summary = run(keys, cells, rays);
        Runs.measured(
                "steps of star " + seed + ", " + summary.get("status") + " and " + summary.get("verdict"),
                Cli.number(summary, "steps"));
        assertThat(Cli.number(summary, "steps")).as(keys.toString()).isLessThan(MOST_STEPS_PER_CELL * cells);
        if (!Verdict.SOUND.equals(summary.get("verdict"))) {
            assertThat(Verdict.warningsIn(summary)).isNotEmpty();
            return false;
        }
        Map<String, Object> finer = run(keys, cells * 3 / 2, rays * 3 / 2);
        assertThat(finer.get("status")).as(keys.toString()).isEqualTo(summary.get("status"));
        Map.of("bondi_mass", 0.1, "radiated_energy", 10.0, "central_density", 5.0)
                .forEach((name, percent) -> assertThat(Cli.number(summary, name))
                        .as(name + " of " + keys)
                        .isCloseTo(Cli.number(finer, name), withinPercentage(percent)));
        return true;
    }

    private Map<String, Object> run(List<String> keys, int cells, int rays) {
        Path own = folder.resolve(keys.hashCode() + "-" + cells + "x" + rays);
        Cli run = Cli.runFile(
                "star-wave",
                own,
                Stream.concat(keys.stream(), Stream.of("grid.nr=" + cells, "grid.ny=" + rays, "output.figures=false"))
                        .toArray(String[]::new));
        assertThat(run.exitCode()).as(run.err()).isLessThan(2);
        return Cli.summary(own);
    }

    private static List<String> star(SplittableRandom random) {
        boolean hasHeat = random.nextBoolean();
        double gamma = random.nextDouble(1.8, hasHeat ? 2 : 2.5);
        double density = random.nextDouble(8e-4, 3e-3);
        // p/ρ at the centre, which spans light stars and those near the heaviest.
        double temperature = random.nextDouble(0.06, 0.3);
        return List.of(
                "eos.kind=" + (hasHeat ? "ideal-gas" : "polytrope"),
                "eos.gamma=" + gamma,
                "eos.K=" + temperature / Math.pow(density, gamma - 1),
                "star.central_density=" + density,
                "perturbation.l=" + random.nextInt(5),
                "perturbation." + pick(random, "velocity", "density") + "=" + random.nextDouble(-0.06, 0.06),
                "wave.amplitude=" + random.nextDouble(-0.08, 0.08),
                "wave.center=" + random.nextDouble(4.5, 8),
                "wave.radial_falloff=" + pick(random, "0.5", "1", "2"),
                "wave.y0=" + pick(random, "0", "0", "0.3"),
                "time.end_u=" + random.nextDouble(20, 50),
                "fluid.reconstruction=" + pick(random, "weno-z", "weno-z", "mp5", "ppm", "mc", "minmod"),
                "fluid.riemann_solver=" + pick(random, "hlle", "hllc", "marquina"));
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
