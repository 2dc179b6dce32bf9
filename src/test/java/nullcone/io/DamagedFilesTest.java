package nullcone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import nullcone.config.RunFile;
import nullcone.config.Study;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.initial.StarSequence;
import nullcone.run.Checkpoints;
import nullcone.run.Job;
import nullcone.scri.Waveform;
import nullcone.testing.Cli;
import nullcone.testing.Tables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader must either read a damaged file or refuse it with an InputException. */
class DamagedFilesTest {
    private static final List<String> SPLINTERS = List.of(
            "[",
            "]",
            "=",
            "\"",
            "\n",
            ".",
            ",",
            "{",
            "-",
            "e999",
            "nan",
            "0",
            " ",
            "\0",
            "9999999999999999999999",
            "#",
            "\\");

    @TempDir
    static Path folder;

    private static Map<Path, Consumer<Path>> readers;

    @BeforeAll
    static void writeSoundFiles() throws IOException {
        Path run = folder.resolve("run");
        Cli.summaryOf("star-wave", run, "grid.nr=24", "grid.ny=4", "time.end_u=8");
        Path electrons = folder.resolve("electrons.h5");
        ElectronTableFile.write(ElectronTableFile.standard(warning -> {}), electrons);
        readers = new TreeMap<>();
        readers.put(run.resolve("run.toml"), file -> Job.of(RunFile.read(file, List.of())));
        readers.put(
                Files.copy(Path.of("runs/shock-tube.toml"), folder.resolve("tube.toml")),
                file -> Job.of(RunFile.read(file, List.of())));
        String study = Files.readString(Path.of("analysis/f-mode-sequence.toml"))
                .replace("../runs", Path.of("runs").toAbsolutePath().toString());
        readers.put(Files.writeString(folder.resolve("study.toml"), study), file -> new Study(file, List.of()));
        readers.put(run.resolve("timeseries.csv"), Table::read);
        readers.put(run.resolve("summary.json"), Json::read);
        readers.put(Snapshot.file(run, 0), Snapshot::read);
        readers.put(run.resolve("waveform.h5"), Waveform::read);
        readers.put(electrons, ElectronTableFile::read);
        readers.put(new Checkpoints(run).newest().file(), file -> new Checkpoints(run).newest());
        for (String format : List.of("RNS", "LORENE", "LALSimulation", "CompOSE")) {
            readers.put(
                    Tables.write(format, Files.createDirectory(folder.resolve(format))), DamagedFilesTest::readTable);
        }
        readers.put(folder.resolve("CompOSE/eos.nb"), DamagedFilesTest::readTable);
    }

    private static void readTable(Path file) {
        ColdTable table = new ColdTable(file);
        double mass = new StarSequence(table.matter, table.lowestDensity, table.highestDensity, "")
                .withCentralDensity(1e-3)
                .mass();
        assertThat(mass).isFinite();
    }

    @Test
    void noReaderHangsOrCrashes() throws IOException {
        for (int seed = 0; seed < 1200; seed++) {
            damageOne(seed);
        }
    }

    private static void damageOne(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Path file = List.copyOf(readers.keySet()).get(random.nextInt(readers.size()));
        byte[] sound = Files.readAllBytes(file);
        Files.write(file, damaged(sound, random));
        try {
            Throwable thrown = assertTimeoutPreemptively(
                    Duration.ofSeconds(60),
                    () -> catchThrowable(() -> readers.get(file).accept(file)));
            if (thrown != null) {
                assertThat(thrown).as(file + " with seed " + seed).isInstanceOf(InputException.class);
            }
        } finally {
            Files.write(file, sound);
        }
    }

    /** Cuts the file off, or replaces a few stretches, mostly near the start, where the structure is. */
    private static byte[] damaged(byte[] sound, SplittableRandom random) {
        if (random.nextInt(6) == 0) {
            return Arrays.copyOf(sound, random.nextInt(sound.length));
        }
        byte[] bytes = sound.clone();
        for (int n = random.nextInt(1, 4); n > 0; n--) {
            byte[] splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8);
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 2000));
            System.arraycopy(splinter, 0, bytes, at, Math.min(splinter.length, bytes.length - at));
        }
        return bytes;
    }
}
