package nullcone.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import nullcone.io.Checksum;
import nullcone.io.ResultFolder;
import nullcone.io.Table;

/** Runs that several tests look at. The first test to ask for one makes it, and no test may resume or replace it. */
public final class SharedRuns {
    /** The build empties its parent before the tests. */
    private static final Path FOLDER = Path.of("target", "shared-runs", String.valueOf(System.currentTimeMillis()));

    private static final Map<String, Run> RUNS = new ConcurrentHashMap<>();

    private SharedRuns() {}

    private static final class Run {
        private boolean hasSucceeded;

        synchronized Path make(Path folder, String name, String... overrides) {
            if (!hasSucceeded) {
                Cli.summaryOf(name, folder, overrides);
                hasSucceeded = true;
            }
            return folder;
        }
    }

    /** The results of a run file with these overrides, in any order. It must succeed. */
    public static Path folder(String name, String... overrides) {
        String key = Checksum.of(Arrays.stream(overrides).sorted().collect(Collectors.joining(" ", name + " ", "")));
        return RUNS.computeIfAbsent(key, unused -> new Run()).make(FOLDER.resolve(key), name, overrides);
    }

    public static Map<String, Object> summary(String name, String... overrides) {
        return Cli.summary(folder(name, overrides));
    }

    public static Table series(String name, String... overrides) {
        return Table.read(folder(name, overrides).resolve(ResultFolder.TIME_SERIES));
    }
}
