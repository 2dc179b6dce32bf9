package nullcone.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nullcone.Simulation;
import nullcone.io.Json;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
    @TempDir
    Path folder;

    private static String warnings(Map<String, Object> summary) {
        return String.join(" ", Verdict.warningsIn(summary));
    }

    /** The tests that run star-wave and w-mode for their figures ask the same of them. */
    @ParameterizedTest
    @ValueSource(strings = {"vacuum-wave", "tov-stable", "tov-collapse", "shock-tube", "null-tube"})
    void aShippedRunIsSound(String name) {
        assertThat(SharedRuns.summary(name)).containsEntry("verdict", "sound").containsEntry("warnings", List.of());
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"f-mode", "blast", "sms-collapse", "tov-migration"})
    void soAreTheLongerOnes(String name) {
        aShippedRunIsSound(name);
    }

    @Test
    void anUnsoundRunStopsAndKeepsWhatCameBefore() {
        Cli run = Cli.runFile(
                "star-wave",
                folder,
                "grid.nr=100",
                "grid.ny=16",
                "grid.equatorial_symmetry=true",
                "wave.amplitude=0.2",
                "output.figures=false");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).containsPattern("verdict +unsound");
        Map<String, Object> summary = Cli.summary(folder);
        assertThat(summary).containsEntry("status", "failed").containsEntry("verdict", "unsound");
        assertThat(warnings(summary)).contains("energy balance", "raise grid.nr");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        assertThat(Runs.largest(series, "ec")).isLessThan(0.03 * Runs.first(series, "bondi_mass"));
        assertThat(Runs.last(series, "u")).isEqualTo(Cli.number(summary, "u"));
    }

    /** Nothing but the weak wave can leave, so the hole gets all the rest. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid.ny=4 grid.equatorial_symmetry=true wave.amplitude=1e-3 wave.angular_falloff=0",
                "grid.falling_redshift=1e9"
            })
    void aCollapseEndsOnTheLastConeThatItResolves(String keys) {
        Map<String, Object> summary =
                Cli.summaryOf("tov-collapse", folder, (keys + " grid.nr=240 time.max_redshift=2000").split(" "));
        assertThat(summary).containsEntry("status", "black-hole").containsEntry("verdict", "doubtful");
        assertThat(warnings(summary)).contains("last cone that the grid resolves", "grid.nr");
        assertThat(Cli.number(summary, "redshift")).isBetween(100.0, 1000.0);
        assertThat(Cli.number(summary, "black_hole_mass")).isCloseTo(1.4473, withinPercentage(1.5));
        assertThat(Cli.number(summary, "radiated_energy")).isLessThan(1e-5);
    }

    @Test
    void soDoesOneThatIsSteepBeforeItsHoleIsCertain() {
        assertThat(Cli.summaryOf("dust-collapse", folder, "grid.nr=200", "grid.ny=8", "wave.amplitude=1e-3"))
                .containsEntry("status", "black-hole")
                .containsEntry("verdict", "doubtful");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vacuum-wave | grid.nr=200 grid.ny=8 | two highest multipoles",
                "vacuum-wave | grid.nr=60 grid.ny=16 | do not trust the masses",
                "tov-migration | grid.nr=100 time.end_u=300 | work_residual",
                "tov-migration | grid.nr=100 time.end_u=300 fluid.energy_correction=false | ec - shock_loss",
                "tov-stable | grid.nr=24 time.end_u=20 | do not trust the central density",
                "tov-stable | grid.nr=100 fluid.reconstruction=minmod | work_residual",
                "star-wave | grid.nr=60 grid.ny=12 time.end_u=40 fluid.reconstruction=minmod fluid.riemann_solver=marquina | cusp",
                "tov-stable | grid.nr=100 grid.outer_radius=10.5 perturbation.velocity=0.3 time.end_u=60 | matter has left the grid",
                "tov-stable | grid.nr=100 eos.kind=polytrope eos.gamma=3 eos.K=1e5 star.central_density=3.5e-3 time.end_u=1 | as fast as light",
                "f-mode | grid.nr=60 grid.ny=4 perturbation.velocity=1e-6 time.end_u=20 output.balance_strain=false | times the radiated energy",
                "f-mode | grid.nr=60 grid.ny=6 perturbation.l=4 perturbation.velocity=0.01 time.end_u=100 | error of the strain",
                "sms-collapse | grid.nr=100 | times the neutrino energy",
                "shock-tube | fluid.reconstruction=constant | raise grid.nx"
            })
    void aDoubtfulRunSaysWhatNotToTrust(String name, String keys, String words) {
        Map<String, Object> summary = Cli.summaryOf(name, folder, keys.split(" "));
        assertThat(summary).containsEntry("verdict", "doubtful");
        assertThat(warnings(summary)).contains(words);
    }

    @Test
    void theTerminalTheReportAndASweepAllShowIt() throws IOException {
        Path run = folder.resolve("run");
        assertThat(Cli.runFile("vacuum-wave", run, "grid.nr=200", "grid.ny=8", "output.figures=false")
                        .succeeded()
                        .out())
                .containsPattern("verdict +doubtful")
                .contains("raise grid.ny");
        Cli.run("report", run).succeeded();
        assertThat(run.resolve("report.html")).content().contains("Verdict: doubtful", "raise grid.ny");

        Path study = Files.writeString(
                folder.resolve("study.toml"),
                "run = '" + Runs.file("vacuum-wave").toAbsolutePath()
                        + "'\n[vary]\ngrid.ny = [8, 16]\n[set]\ngrid.nr = 200\noutput.figures = false\n");
        Path sweep = folder.resolve("sweep");
        assertThat(Cli.run("sweep", study, "--out", sweep).succeeded().out()).contains("doubtful", "sound");
        List<String> lines = Files.readAllLines(sweep.resolve("results.csv"));
        assertThat(lines.get(0)).contains(",status,verdict,warnings,");
        assertThat(lines.get(1)).contains(",completed,doubtful,\"", "raise grid.ny");
        assertThat(lines.get(2)).contains(",completed,sound,,");
        Cli.run("report", sweep).succeeded();
        assertThat(sweep.resolve("report.html")).content().contains("1 of 2 runs are not sound", "raise grid.ny");
    }

    @Test
    void aResumedRunRemembersItsDoubts() {
        Cli.summaryOf("vacuum-wave", folder, "grid.nr=60", "grid.ny=16", "time.end_u=6");
        String before = Verdict.warningsIn(Cli.summary(folder)).get(0);
        Cli.run("resume", folder, "--set", "time.end_u=6.001").succeeded();
        assertThat(warnings(Cli.summary(folder))).contains(before.substring(before.indexOf("after u")));
    }

    @Test
    void aConvergenceStudyGoesOnPastAnUnsoundLevel() {
        String table = Cli.run(
                        "converge",
                        Runs.file("star-wave"),
                        "--out",
                        folder,
                        "--levels",
                        2,
                        "--set",
                        "grid.nr=200",
                        "--set",
                        "wave.amplitude=0.2",
                        "--set",
                        "time.end_u=1",
                        "--set",
                        "grid.equatorial_symmetry=true",
                        "--set",
                        "output.figures=false")
                .succeeded()
                .out();
        assertThat(table).containsPattern("100 x 16.*unsound").containsPattern("200 x 32.*(doubtful| sound)");
    }

    /** Outflow moves across the cones at 2W², and the small Courant number keeps this one on the grid for long. */
    @Test
    void aRunThatCrawlsIsStopped() {
        Map<String, Object> summary = new Simulation()
                .set("grid.nr", 64)
                .set("time.end_u", 10)
                .set("time.cfl", 0.001)
                .set("fluid.thin_density", 0)
                .set("output.figures", false)
                .fluid((density, energy) -> density * energy / 3, 5, (r, y) -> 1e-12, (r, y) -> 1e-16)
                .velocity((r, y) -> Math.exp(-r), (r, y) -> 0)
                .run(folder);
        assertThat(summary).containsEntry("status", "failed");
        assertThat(warnings(summary)).contains("time step has collapsed", "signals at r = ");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 1e-7})
    void roundingIsNoReasonForDoubt(double amplitude) {
        assertThat(Cli.summaryOf("vacuum-wave", folder, "grid.nr=200", "grid.ny=16", "wave.amplitude=" + amplitude))
                .containsEntry("verdict", "sound");
    }

    @Test
    void aStarThatFallsThroughTheGridIsStopped() {
        Cli run = Cli.runFile(
                "sms-collapse",
                folder,
                "grid.nr=100",
                "perturbation.velocity=-1e-2",
                "grid.regrid=false",
                "output.figures=false");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("innermost 6 cells", "grid.regrid");
    }

    @Test
    void theBoundOnTheBoostIsCounted() {
        assertThat(Json.number((Map<?, ?>) SharedRuns.summary("shock-tube").get("repairs"), "bounded_boosts"))
                .isPositive();
    }
}
