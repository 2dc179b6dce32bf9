package nullcone.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run gives does not depend on how many rows it logs. */
class LongRunTest {
    @TempDir
    Path folder;

    private Cli inSmallHeap(Object... args) throws IOException, InterruptedException {
        List<String> command = Processes.nullcone(args);
        command.add(1, "-Xmx72m");
        return Processes.run(new ProcessBuilder(command)).succeeded();
    }

    @Test
    void logsLargerThanTheHeapAreSummedUpDrawnAndResumed() throws IOException, InterruptedException {
        inSmallHeap(
                "run",
                "runs/tov-stable.toml",
                "--out",
                folder,
                "--set",
                "grid.nr=32",
                "--set",
                "output.interval=0",
                "--set",
                "time.cfl=0.01",
                "--set",
                "output.shells=50",
                "--set",
                "time.end_u=850",
                "--set",
                "output.figures=false");
        assertThat(Files.size(folder.resolve("timeseries.csv")) + Files.size(folder.resolve("shells.csv")))
                .isGreaterThan(72 << 20);

        inSmallHeap("resume", folder, "--set", "time.end_u=851", "--set", "output.figures=true");
        assertThat(Cli.number(Cli.summary(folder), "central_density_drift")).isFinite();
        assertThat(folder.resolve("figures/shells.png")).isNotEmptyFile();
        assertThat(inSmallHeap("modes", folder).out()).contains("oscillations");
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "8, 9", "9, 9", "1000, 9", "1025, 64"})
    void thinningKeepsTheEndsAndEvenSteps(int rows, int mostRows) throws IOException {
        Path file = folder.resolve("rows.csv");
        new Table()
                .with("n", IntStream.range(0, rows).asDoubleStream().toArray())
                .csv()
                .writeTo(file);
        Table thinned = Table.read(file, mostRows);

        assertThat(thinned.rows()).isBetween(Math.min(rows, mostRows / 2), mostRows);
        assertThat(thinned.column("n"))
                .containsExactly(IntStream.range(0, rows)
                        .filter(n -> n % thinned.stride() == 0 || n == rows - 1)
                        .asDoubleStream()
                        .toArray());
    }

    @Test
    void theWaveformIgnoresTheIntervalOfTheRowsAndTheStrainIsEven() {
        for (String interval : List.of("0", "1000")) {
            Cli.summaryOf(
                    "star-wave", folder.resolve(interval), "grid.nr=60", "grid.ny=8", "output.interval=" + interval);
        }
        assertThat(folder.resolve("1000/waveform.h5")).hasSameBinaryContentAs(folder.resolve("0/waveform.h5"));

        Cli.run("strain", folder.resolve("1000")).succeeded();
        double[] time = Table.read(folder.resolve("1000/strain.csv")).column("time_s");
        for (int n = 1; n < time.length; n++) {
            assertThat(time[n] - time[n - 1]).isCloseTo(time[1] - time[0], withinPercentage(1e-9));
        }
    }

    @Test
    void strainNamesWhyThereIsNoWaveform() {
        Cli.summaryOf(
                "vacuum-wave", folder.resolve("sparse"), "grid.nr=60", "grid.ny=6", "output.waveform_interval=1000");
        Cli.run("strain", folder.resolve("sparse")).refused("too few samples", "output.waveform_interval");
        Cli.summaryOf("tov-stable", folder.resolve("round"), "time.end_u=1");
        Cli.run("strain", folder.resolve("round")).refused("grid.ny above 1");
    }
}
