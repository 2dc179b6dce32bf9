package nullcone.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.io.Checksum;
import nullcone.io.ResultFolder;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Folders;
import nullcone.testing.Processes;
import nullcone.testing.SharedRuns;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
    private static final String[] KEYS = {
        "grid.nr=60", "grid.ny=8", "time.end_u=60", "tracer.radius=5", "output.figures=false"
    };

    @TempDir
    Path folder;

    private static Object[] command(Object... more) {
        return Stream.of(
                        Stream.of("run", "runs/star-wave.toml", "--threads", "1"),
                        Arrays.stream(KEYS).flatMap(key -> Stream.of("--set", key)),
                        Arrays.stream(more))
                .flatMap(words -> words)
                .toArray();
    }

    private static void assertSameResults(Path resumed, Path unbroken) {
        List<Path> logs = ResultFolder.list(unbroken, Pattern.compile(".*\\.csv"));
        assertThat(logs)
                .isNotEmpty()
                .allSatisfy(
                        log -> assertThat(resumed.resolve(log.getFileName())).hasSameBinaryContentAs(log));
        assertThat(Snapshot.list(resumed)).hasSameSizeAs(Snapshot.list(unbroken));
        for (int n = 0; n < Snapshot.list(unbroken).size(); n++) {
            assertThat(Snapshot.read(Snapshot.file(resumed, n)))
                    .usingRecursiveComparison()
                    .isEqualTo(Snapshot.read(Snapshot.file(unbroken, n)));
        }
        Map<String, Object> expected = Cli.summary(unbroken);
        expected.keySet().removeAll(List.of("zone_stages_per_second", "threads"));
        assertThat(Cli.summary(resumed)).containsAllEntriesOf(expected);
    }

    private static List<Path> checkpoints(Path run) {
        return ResultFolder.list(run.resolve("checkpoints"), Pattern.compile(".*\\.h5"));
    }

    /** Starts a run that writes a checkpoint at every step, and waits until it has taken that many. */
    private static Process start(Path run, int steps) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Processes.nullcone(command("--out", run, "--set", "output.checkpoint_seconds=0")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String wanted = String.format(Locale.ROOT, "checkpoint-%012d", steps);
        while (process.isAlive()
                && checkpoints(run).stream()
                        .noneMatch(file -> file.getFileName().toString().compareTo(wanted) > 0)) {
            Thread.sleep(5);
        }
        return process;
    }

    @ParameterizedTest
    @CsvSource({"KILL, 0", "KILL, 40", "TERM, 10", "INT, 10"})
    void aStoppedRunEndsWithTheSameBits(String signal, int steps) throws IOException, InterruptedException {
        Path run = folder.resolve("stopped");
        Process process = start(run, steps);
        Cli.run("resume", run).refused("another nullcone process");
        Processes.run("bash", "-c", "kill -" + signal + " " + process.pid()).succeeded();
        int exitCode = process.waitFor();
        // A shell that starts a job in the background has it ignore SIGINT.
        assumeTrue(!(signal.equals("INT") && exitCode == 0), "SIGINT is ignored here");
        assertThat(exitCode).isEqualTo(signal.equals("KILL") ? 137 : 1);
        if (!signal.equals("KILL")) {
            assertThat(Cli.summary(run)).containsEntry("status", "interrupted");
        }
        Cli.run("resume", run, "--threads", "2", "--set", "output.checkpoint_seconds=600")
                .succeeded();
        assertSameResults(run, SharedRuns.folder("star-wave", KEYS));
    }

    /** The newest checkpoint is damaged, so the run goes on from the one before, in each kind of matter. */
    @ParameterizedTest
    @CsvSource({
        "tov-migration, grid.nr=100 time.end_u=300",
        "core-collapse, grid.nr=100 grid.ny=1 perturbation.velocity=0",
        "sms-collapse, grid.nr=60 perturbation.velocity=-1e-2",
        "blast, grid.nr=40 grid.ny=8 time.end_u=12"
    })
    void aDamagedCheckpointFallsBackOnTheOneBefore(String name, String overrides) throws IOException {
        Cli.summaryOf(name, folder.resolve("unbroken"), overrides.split(" "));
        Path run = folder.resolve("damaged");
        Cli.summaryOf(name, run, (overrides + " output.checkpoint_seconds=0.02").split(" "));
        assertThat(checkpoints(run)).hasSize(2);
        byte[] bytes = Files.readAllBytes(checkpoints(run).get(1));
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 64, (byte) 7);
        Files.write(checkpoints(run).get(1), bytes);
        assertThat(new Checkpoints(run).newest().file())
                .isEqualTo(checkpoints(run).get(0));
        Cli.run("resume", run).succeeded();
        assertSameResults(run, folder.resolve("unbroken"));
    }

    @Test
    void theEndAndTheCadenceMayChangeAndNothingElse() {
        Cli.run(command("--out", folder)).succeeded();
        int rows = Table.read(folder.resolve("timeseries.csv")).rows();
        Cli.run("resume", folder, "--set", "grid.nr=80").refused("grid.nr cannot change", "time.end_u");
        Cli.run("resume", folder, "--set", "time.end_u=10").refused("time.end_u lies before");
        Cli.run("resume", folder, "--set", "time.end_u=70", "--set", "output.interval=5")
                .succeeded();
        Table series = Table.read(folder.resolve("timeseries.csv"));
        assertThat(series.column("u"))
                .doesNotHaveDuplicates()
                .isSorted()
                .endsWith(70)
                .hasSizeBetween(rows + 2, rows + 4);
        assertThat(folder.resolve("run.toml")).content().contains("end_u = 70.0");
    }

    /** The intervals are given, because their defaults follow the first end. */
    @ParameterizedTest
    @CsvSource({
        "star-wave, grid.nr=60 grid.ny=8 output.waveform_interval=0.5, time.end_u=3.3, time.end_u=9",
        "star-wave, grid.nr=60 grid.ny=8 output.waveform_interval=0.5, time.end_u=0.01, time.end_bondi_time=9",
        "tov-migration, grid.nr=100, time.end_bondi_time=31.7, time.end_bondi_time=80",
        "tov-collapse, grid.nr=200, time.max_redshift=3, time.max_redshift=30",
        "dust-collapse, grid.nr=100, time.max_redshift=20, time.max_redshift=1e5",
        "tov-collapse, grid.nr=100 grid.falling_redshift=0, time.ringdown=110, time.ringdown=150",
        "scalar-collapse, grid.nr=100, time.max_redshift=20, time.ringdown=80",
        "rotating-presupernova, grid.nr=60 grid.ny=14 grid.stretch=4 grid.coarse_below=1.7e-8 output.waveform_interval=50 output.snapshot_interval=900, time.end_bondi_time=400, time.end_bondi_time=4000"
    })
    void anExtendedRunIsTheLongRunAndReplaysNothing(String name, String grid, String shortEnd, String longEnd) {
        String common = "output.interval=0.7 output.snapshot_interval=4 " + grid + " ";
        Cli.summaryOf(name, folder.resolve("long"), (common + longEnd).split(" "));
        Path run = folder.resolve("extended");
        double steps = Cli.number(Cli.summaryOf(name, run, (common + shortEnd).split(" ")), "steps");
        Checkpoints.Checkpoint last = new Checkpoints(run).newest();
        assertThat(last.steps()).isEqualTo((long) steps);
        if (last.followsCutStep()) {
            assertThat(new Checkpoints(run).before(last).steps()).isGreaterThan(last.steps() - 4);
        }

        for (int times = 0; times < 2; times++) {
            Cli.run("resume", run, "--set", longEnd).succeeded();
            assertSameResults(run, folder.resolve("long"));
            assertThat((double) new Checkpoints(run).newest().steps()).isEqualTo(Cli.number(Cli.summary(run), "steps"));
        }
    }

    /** Release 0.1.0 left a black hole with its first checkpoint alone. */
    @Test
    void anEarlierEndIsRefusedAndCutsNothing() throws IOException {
        Cli.summaryOf("dust-collapse", folder, "grid.nr=100", "time.max_redshift=20");
        Files.delete(new Checkpoints(folder).newest().file());
        Map<Path, String> before = Folders.contents(folder);

        Cli.run("resume", folder, "--set", "time.end_u=1").refused("time.end_u lies before");
        Cli.run("resume", folder, "--set", "time.max_redshift=5").refused("time.max_redshift lies before");
        assertThat(Folders.contents(folder)).isEqualTo(before);
    }

    @Test
    void editsToTheRunFileAreTakenOrRefused() throws IOException {
        Cli.summaryOf("tov-stable", folder, "grid.nr=60", "time.end_u=2", "time.cfl=0.3");
        Path file = folder.resolve("run.toml");
        String text = Files.readString(file);

        Files.writeString(file, text.replace("nr = 60", "nr = 80"));
        Cli.run("resume", folder).refused("run.toml, line", "grid.nr cannot change");
        Files.writeString(file, text.replace("cfl = 0.3", ""));
        Cli.run("resume", folder).refused("time.cfl is missing", "0.3");
        String edited = text.replace("end_u = 2.0", "end_u = 3 # longer");
        Files.writeString(file, edited);
        Cli.run("resume", folder).succeeded();

        assertThat(Cli.summary(folder)).containsEntry("u", 3.0);
        assertThat(file).hasContent(edited);
    }

    @Test
    void whatWasMadeFromARunLastsOnlyAsLongAsThatRun() {
        Cli.summaryOf("vacuum-wave", folder, "grid.nr=60", "grid.ny=6", "time.end_u=10");
        Cli.run("strain", folder).succeeded();
        Cli.run("report", folder).succeeded();
        List<Path> made = Stream.of("strain.csv", "strain-spectrum.csv", "figures/strain.png", "report.html")
                .map(folder::resolve)
                .toList();

        Cli.run("resume", folder).succeeded();
        assertThat(made).allMatch(Files::exists);
        Cli.run("resume", folder, "--set", "time.end_u=12").succeeded();
        assertThat(made).noneMatch(Files::exists);
    }

    @Test
    void aChangedTableIsRefused() throws IOException {
        Path table = Tables.write("RNS", folder);
        Path run = folder.resolve("run");
        Map<String, Object> summary =
                Cli.summaryOf("tov-stable", run, "eos.kind=table", "eos.table=" + table, "time.end_u=1");
        assertThat(summary)
                .containsKeys("version", "commit")
                .containsEntry("eos_table_sha256", Map.of(table.toString(), Checksum.of(Files.readString(table))));
        Files.writeString(table, "# edited\n", StandardOpenOption.APPEND);
        Cli.run("resume", run).refused("eos.table", "checksum");
    }

    /** A limit on the size of files stands in for a full disk. */
    @Test
    void aFullDiskGivesAClearErrorAndLeavesWhatWasWritten() throws IOException, InterruptedException {
        List<String> limited = new ArrayList<>(List.of("bash", "-c", "ulimit -f 64 && exec \"$@\"", "bash"));
        limited.addAll(Processes.nullcone(command("--out", folder.resolve("full"), "--set", "output.interval=0")));
        Cli full = Processes.run(new ProcessBuilder(limited));
        assertThat(full.exitCode()).isEqualTo(1);
        assertThat(full.out()).contains("error: cannot write", "free space").doesNotContain("\tat ");
        assertThat(Table.read(folder.resolve("full/timeseries.csv")).rows()).isPositive();
        Cli.run("resume", folder.resolve("full")).succeeded();
        Cli.run(command("--out", folder.resolve("unbroken"), "--set", "output.interval=0"))
                .succeeded();
        assertSameResults(folder.resolve("full"), folder.resolve("unbroken"));
    }
}
