package nullcone.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.error.InputException;

/** A folder of results. Whoever holds this object is its only writer, in any process. */
public final class ResultFolder implements AutoCloseable {
    public static final String SETTINGS = "run.toml";
    public static final String TIME_SERIES = "timeseries.csv";
    public static final String PROFILE = "profile.csv";
    public static final String SHELLS = "shells.csv";
    public static final String EMISSION = "emission.csv";
    public static final String ANNIHILATION = "annihilation.csv";
    public static final String SCRI = "scri.csv";
    public static final String WAVEFORM = "waveform.h5";
    public static final String CHECKPOINTS = "checkpoints";
    public static final String STRAIN = "strain.csv";
    public static final String RESULTS = "results.csv";
    public static final String SWEEP = "sweep.json";
    public static final String SUMMARY = "summary.json";
    public static final String CONVERGENCE = "convergence.json";
    public static final String SNAPSHOTS = "snapshots";
    public static final String FIGURES = "figures";

    private static final String LOCK = ".nullcone";

    /** What nullcone writes, and so all that it will ever delete. */
    private static final Pattern OURS = Pattern.compile(
            "(run\\.toml|(timeseries|profile|shells|sequence|emission|annihilation|scri|results|strain|strain-spectrum)\\.csv"
                    + "|(summary|convergence|sweep)\\.json|waveform\\.h5|report\\.html|checkpoints|snapshots|figures|level-\\d+)(\\.\\d+\\.partial)?");

    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path realPath;
    private final FileChannel lock;

    private ResultFolder(Path path) {
        this.path = path;
        try {
            realPath = Files.createDirectories(path).toRealPath();
            // Closing any channel to a file drops the process's lock on it, so ask this process first.
            if (!HELD.add(realPath)) {
                throw inUse();
            }
            lock = acquire();
        } catch (IOException e) {
            throw new InputException(
                    path + ": cannot write results there: " + TextFile.reason(e) + "; choose another --out", e);
        }
    }

    /** Takes a folder for new results. Earlier results in it are removed only if overwrite says so. */
    public static ResultFolder create(Path path, boolean overwrite) {
        ResultFolder folder = new ResultFolder(path);
        try {
            List<Path> earlier = folder.results();
            if (!earlier.isEmpty() && !overwrite) {
                throw new InputException(
                        path + " already holds results (" + earlier.get(0).getFileName()
                                + "); choose another folder with --out, or replace them with --overwrite");
            }
            earlier.forEach(ResultFolder::delete);
            return folder;
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Takes a folder to go on with what it holds. */
    public static ResultFolder reopen(Path path) {
        return new ResultFolder(path);
    }

    /** Whether this process is writing results anywhere. */
    public static boolean isAnyHeld() {
        return !HELD.isEmpty();
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** The entries of a folder whose names match, sorted; none if there is no such folder. */
    public static List<Path> list(Path folder, Pattern name) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            name.matcher(entry.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": cannot list the folder: " + TextFile.reason(e), e);
        }
    }

    /** Removes a file, or a folder with all in it. */
    public static void delete(Path target) {
        try (Stream<Path> tree = Files.walk(target)) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        } catch (IOException e) {
            throw new OutputException(target, e);
        }
    }

    public static boolean holdsResults(Path folder) {
        return !list(folder, OURS).isEmpty();
    }

    private List<Path> results() {
        return list(path, OURS);
    }

    private FileChannel acquire() throws IOException {
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            if (!locked) {
                throw inUse();
            }
            return channel;
        } finally {
            if (!locked) {
                HELD.remove(realPath);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    private InputException inUse() {
        return new InputException(
                path + " is being written by another nullcone process; wait for it, or choose another --out");
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new OutputException(path, e);
        } finally {
            HELD.remove(realPath);
        }
    }
}
