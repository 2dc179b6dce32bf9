package nullcone.tube;

import static nullcone.testing.Claims.BLAST_WAVE;
import static nullcone.testing.Claims.SHOCK_TUBES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.config.Schemes;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShockTubeTest {
    private static final List<String> PROBLEM_1 =
            List.of("left.density=10", "left.pressure=13.33", "right.pressure=1e-6", "time.end_t=0.4");

    @TempDir
    Path folder;

    private int runs;

    private Map<String, Object> run(String name, List<String> base, String... more) {
        Path own = folder.resolve("run-" + runs++);
        Map<String, Object> summary = Cli.summaryOf(
                name, own, Stream.concat(base.stream(), Stream.of(more)).toArray(String[]::new));
        assertThat(Cli.number(summary, "rest_mass") / Cli.number(summary, "initial_rest_mass"))
                .isCloseTo(1, within(1e-11));
        Table profile = Table.read(own.resolve("profile.csv"));
        assertThat(profile.names()).startsWith("x", "density", "pressure", "velocity");
        assertThat(Arrays.stream(profile.column("density")).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(profile.column("pressure")).min().orElseThrow())
                .isNotNegative();
        return summary;
    }

    private double l1(String name, List<String> base, String... more) {
        return Cli.number(run(name, base, more), "l1_density");
    }

    @Test
    void theShippedSchemesResolveTheBlastWave() {
        Map<String, Object> shipped = run("shock-tube", List.of());
        assertThat(BLAST_WAVE.error("L1 error of the density", Cli.number(shipped, "l1_density")))
                .isLessThan(0.07);
        assertThat(BLAST_WAVE.figure("Peak density over the exact one", Cli.number(shipped, "peak_density_ratio"), 2))
                .isBetween(0.80, 1.03);
        assertThat(BLAST_WAVE.error(
                        "L1 error of the density with `ppm` and `hlle`", l1("shock-tube-hlle-ppm", List.of())))
                .isLessThan(0.10);
    }

    static Stream<Arguments> schemes() {
        return Schemes.RECONSTRUCTIONS.stream()
                .flatMap(edges -> Schemes.SOLVERS.stream().map(solver -> Arguments.of(edges, solver)));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void everySchemeConvergesOnBothProblems(String reconstruction, String solver) {
        convergence(PROBLEM_1, reconstruction, solver, 48);
        convergence(List.of(), reconstruction, solver, isFirstOrder(reconstruction) ? 100 : 48);
    }

    private static boolean isFirstOrder(String reconstruction) {
        return Schemes.reconstruction(reconstruction).order() == 1;
    }

    @ParameterizedTest
    @Tag("validation")
    @ValueSource(ints = {1, 2})
    void everySchemeConvergesOnBothProblemsAtFullSize(int problem) {
        for (String reconstruction : Schemes.RECONSTRUCTIONS) {
            List<String> cells = new ArrayList<>(List.of(problem + ", `" + reconstruction + "`"));
            for (String solver : List.of("hlle", "hllc", "marquina", "exact")) {
                cells.add(convergence(problem == 1 ? PROBLEM_1 : List.of(), reconstruction, solver, 400));
            }
            SHOCK_TUBES.row(cells.toArray());
        }
    }

    /** Checks and gives the errors on these cells, and on four times as many. */
    private String convergence(List<String> problem, String reconstruction, String solver, int few) {
        double[] errors = IntStream.of(few, 4 * few)
                .mapToDouble(cells -> l1(
                        "shock-tube",
                        problem,
                        "grid.nx=" + cells,
                        "fluid.reconstruction=" + reconstruction,
                        "fluid.riemann_solver=" + solver))
                .toArray();
        // The shell of problem 2 is thinner than a coarse cell, and a first-order scheme is slow to find it.
        assertThat(errors[1]).isLessThan((problem.isEmpty() ? 0.95 : 0.5) * errors[0]);
        return String.format(Locale.ROOT, "%.4f, %.4f", errors[0], errors[1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hlle", "hllc", "marquina", "exact"})
    void problem1ConvergesOnNullSlicesInBothDirections(String solver) {
        List<String> inwards = List.of(
                "left.density=1", "left.pressure=1e-6", "right.density=10", "right.pressure=13.33", "time.end_t=0.25");
        checkNullConvergence("problem 1 out " + solver, List.of(), solver, 40);
        checkNullConvergence("problem 1 in " + solver, inwards, solver, 40);
    }

    /** On outgoing slices an ingoing shell is much thinner than an outgoing one, and needs more cells. */
    @Test
    void theBlastWaveConvergesOnNullSlicesInBothDirections() {
        List<String> out = List.of(
                "left.density=1",
                "left.pressure=1000",
                "right.pressure=0.01",
                "tube.interface=0.1",
                "time.end_t=0.011");
        List<String> in = List.of(
                "left.density=1",
                "left.pressure=0.01",
                "right.pressure=1000",
                "tube.interface=0.15",
                "time.end_t=0.18");
        checkNullConvergence("problem 2 out", out, "hllc", 200);
        checkNullConvergence("problem 2 in", in, "hllc", 500);
    }

    private void checkNullConvergence(String label, List<String> problem, String solver, int cells) {
        double coarse = Runs.measured(
                "null " + label, l1("null-tube", problem, "grid.nx=" + cells, "fluid.riemann_solver=" + solver));
        double fine = Runs.measured(
                "null " + label, l1("null-tube", problem, "grid.nx=" + 4 * cells, "fluid.riemann_solver=" + solver));
        assertThat(fine).isLessThan(0.6 * coarse);
    }

    @Test
    void convergesWithTangentialVelocities() {
        String[] sheared = {"left.tangential_velocity=0.3", "right.tangential_velocity=-0.9"};
        double coarse = l1("shock-tube", PROBLEM_1, sheared[0], sheared[1], "grid.nx=200");
        assertThat(l1("shock-tube", PROBLEM_1, sheared[0], sheared[1], "grid.nx=800"))
                .isLessThan(0.4 * coarse);
    }

    /** Two streams that meet head on are a wall for each other. Behind the shock the density is 4003. */
    @ParameterizedTest
    @MethodSource("schemes")
    void stopsAStreamOfLorentzFactor1000(String reconstruction, String solver) {
        List<String> wall = List.of(
                "left.velocity=0.9999995",
                "right.velocity=-0.9999995",
                "left.pressure=1e-4",
                "right.pressure=1e-4",
                "eos.gamma=1.3333333333333333",
                "time.end_t=0.9",
                "grid.nx=200");
        double error =
                l1("shock-tube", wall, "fluid.reconstruction=" + reconstruction, "fluid.riemann_solver=" + solver);
        assertThat(Runs.measured("wall " + reconstruction + " " + solver, error / (0.6 * 4003)))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void staysPositiveWhereAVacuumOpens(String reconstruction, String solver) {
        for (String slicing : List.of("cauchy", "null")) {
            List<String> scheme = List.of(
                    "fluid.reconstruction=" + reconstruction,
                    "fluid.riemann_solver=" + solver,
                    "tube.slicing=" + slicing,
                    "grid.nx=" + (isFirstOrder(reconstruction) ? 200 : 64),
                    "time.end_t=0.2");
            double parting = l1(
                    "shock-tube",
                    scheme,
                    "left.velocity=-0.9",
                    "right.velocity=0.9",
                    "left.pressure=0.01",
                    "right.pressure=0.01");
            double expanding = l1("shock-tube", scheme, "left.pressure=0.1", "right.density=0");
            assertThat(Math.max(parting, expanding)).isLessThan(0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shock-tube", "null-tube"})
    void aTracerMarksTheContactAndLeavesTheGasAlone(String name) {
        List<String> traced = List.of("left.tracer=1", "right.tracer=0.25");
        Map<String, Object> coarse = run(name, traced, "grid.nx=100");
        Map<String, Object> fine = run(name, traced, "grid.nx=400");

        assertThat(Arrays.stream(Table.read(folder.resolve("run-1/profile.csv")).column("tracer")))
                .allSatisfy(share -> assertThat(share).isBetween(0.25 - 0.01, 1.0));
        assertThat(Runs.measured(name + " tracer", Cli.number(fine, "l1_tracer")))
                .isLessThan(4.0 / 400)
                .isLessThan(Cli.number(coarse, "l1_tracer") / 2);
        assertThat(Cli.number(coarse, "l1_density")).isEqualTo(l1(name, List.of(), "grid.nx=100"));
    }
}
