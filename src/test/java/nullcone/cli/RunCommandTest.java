package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import nullcone.io.Json;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Processes;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    private static final String[] SMALL = {"grid.nr=60", "grid.ny=8", "time.end_u=2"};

    @TempDir
    Path folder;

    @Test
    void leavesTheDocumentedFolder() throws IOException {
        Cli cli = Cli.runFile("star-wave", folder, SMALL).succeeded();
        assertThat(cli.out()).contains("Bondi mass", "radiated energy", "ec = ");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        Map<String, Object> summary = Cli.summary(folder);
        assertThat(series.names())
                .startsWith("u", "bondi_time", "bondi_mass", "radiated_energy", "ec", "rest_mass", "central_density");
        series.names().forEach(name -> assertThat(summary).containsEntry(name, Runs.last(series, name)));
        assertThat(summary)
                .containsEntry("status", "completed")
                .containsEntry("u", 2.0)
                .containsKeys("steps", "zone_stages_per_second");
        assertThat(summary).containsEntry("initial_bondi_mass", Runs.first(series, "bondi_mass"));
        for (String figure : List.of("energy", "news", "density")) {
            assertThat(ImageIO.read(folder.resolve("figures/" + figure + ".png").toFile())
                            .getWidth())
                    .isGreaterThan(600);
        }
    }

    @Test
    void itsOwnRunFileRepeatsTheRun() {
        Cli.summaryOf("star-wave", folder.resolve("a"), SMALL);
        Cli.run("run", folder.resolve("a/run.toml"), "--out", folder.resolve("b"))
                .succeeded();
        assertThat(folder.resolve("b/timeseries.csv")).hasSameBinaryContentAs(folder.resolve("a/timeseries.csv"));
        assertThat(folder.resolve("b/run.toml")).hasSameBinaryContentAs(folder.resolve("a/run.toml"));
    }

    @Test
    void otherProgramsReadTheSnapshots() throws IOException, InterruptedException {
        String python = Processes.pythonWithH5py();
        assumeTrue(Processes.works("h5dump", "--version"), "h5dump is not installed");
        Cli.summaryOf("star-wave", folder, SMALL);
        Path file = Snapshot.file(folder, 0);
        String script = "import h5py, sys; f = h5py.File(sys.argv[1]);"
                + " print(f.attrs['format_version'], f['density'].shape, '%.4f' % (f['density'][0, 0] * 1e3))";
        assertThat(Processes.run(python, "-c", script, file).out()).contains("1 (8, 60) 1.279");
        assertThat(Processes.run("h5dump", file).succeeded().out()).contains("DATASET \"gamma\"", "G = c = Msun = 1");
    }

    @Test
    void overwritesOnlyWhenAskedAndOnlyItsOwnFiles() throws IOException {
        Cli.summaryOf("vacuum-wave", folder, SMALL);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Cli.runFile("vacuum-wave", folder).refused("already holds results", "--overwrite");
        assertThat(Cli.summary(folder)).containsEntry("u", 2.0);
        Cli.run("run", folder.resolve("run.toml"), "--out", folder, "--overwrite", "--set", "time.end_u=1")
                .succeeded();
        assertThat(Cli.summary(folder)).containsEntry("u", 1.0);
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void endsAtABondiTimeGivenInMilliseconds() {
        Map<String, Object> summary =
                Cli.summaryOf("star-wave", folder, "grid.nr=60", "grid.ny=8", "time.end_bondi_time=0.02 ms");
        assertThat(Cli.number(summary, "bondi_time")).isCloseTo(0.02 * 203.025, withinPercentage(1e-3));
    }

    @Test
    void aFiniteGridSaysWhatItCannotGive() {
        Cli cli = Cli.runFile("vacuum-wave", folder, "grid.nr=100", "grid.ny=12", "grid.outer_radius=12")
                .succeeded();
        assertThat(cli.out()).containsPattern("Bondi mass +not available").contains("Hawking mass");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        assertThat(series.has("bondi_mass")).isFalse();
        assertThat(Runs.first(series, "hawking_mass")).isCloseTo(1.14e-2, withinPercentage(1));
    }

    @Test
    void aRunThatBreaksDownSaysWhereWhenAndWhyAndKeepsItsOutput() {
        Cli cli =
                Cli.runFile("vacuum-wave", folder, "grid.nr=100", "grid.ny=16", "wave.amplitude=0.7", "time.end_u=50");
        assertThat(cli.exitCode()).isEqualTo(1);
        assertThat(cli.err())
                .containsPattern("at u = \\d")
                .containsPattern("r = \\d.*theta = \\d")
                .containsPattern("caustic|not finite");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        assertThat(Cli.summary(folder)).containsEntry("status", "failed").containsEntry("u", Runs.last(series, "u"));
        assertThat(Runs.last(series, "u")).isBetween(1e-3, 49.0);
        assertThat(Arrays.stream(series.column("bondi_mass")).allMatch(Double::isFinite))
                .isTrue();
    }

    @Test
    void convergeReportsTheOrderOfItsFinestPair() {
        Cli.run("converge", "runs/vacuum-wave.toml", "--out", folder, "--set", "output.figures=false")
                .succeeded();
        Map<String, Object> study = Json.read(folder.resolve("convergence.json"));
        double coarse = Cli.number(Cli.summary(folder.resolve("level-2")), "ec");
        double fine = Cli.number(Cli.summary(folder.resolve("level-3")), "ec");
        assertThat(Cli.number(study, "order")).isCloseTo(Runs.order(coarse, fine), within(1e-12));
        assertThat((List<?>) study.get("levels")).hasSize(3);
        assertThat(folder.resolve("figures/convergence.png")).isNotEmptyFile();
    }

    @Test
    void benchReportsBothCases() {
        JsonObject rates =
                Cli.run("bench", "--json", "--seconds", "1e-4").json().getAsJsonObject("zone_stages_per_second");
        assertThat(rates.get("spherical").getAsDouble()).isPositive();
        assertThat(rates.get("axisymmetric").getAsDouble()).isPositive();
    }
}
