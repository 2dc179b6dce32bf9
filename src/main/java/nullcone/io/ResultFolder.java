package nullcone.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.error.InputException;
import org.jspecify.annotations.Nullable;

/** A folder of results. Whoever holds this object is its only writer, in any process. */
public final class ResultFolder implements AutoCloseable {
    public static final String SETTINGS = "run.toml";
    public static final String TIME_SERIES = "timeseries.csv";
    public static final String PROFILE = "profile.csv";
    public static final String SHELLS = "shells.csv";
    public static final String EMISSION = "emission.csv";
    public static final String ANNIHILATION = "annihilation.csv";
    public static final String NEUTRINOS = "neutrinos.csv";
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

    public static final String SETTINGS_BESIDE_INPUT = "run-as-used.toml";
    public static final String STRAIN_SPECTRUM = "strain-spectrum.csv";
    public static final String SEQUENCE = "sequence.csv";
    public static final String REPORT = "report.html";

    /**
     * What a command is about to do with files.
     *
     * @param outputs the names that it must be free to write
     * @param inputs the files that it reads, which it must leave as they are
     */
    public record Plan(Pattern outputs, List<Path> inputs) {
        /** For a holder that does not know its files yet. */
        public static final Plan NONE = new Plan(Pattern.compile(""), List.of());

        boolean reads(Path file) {
            return inputs.stream().anyMatch(input -> {
                try {
                    return Files.isSameFile(input, file);
                } catch (IOException oneIsMissing) {
                    return false;
                }
            });
        }
    }

    public final OwnFiles files;

    private final Path path;
    private final Plan plan;
    private final FolderLock lock;

    private ResultFolder(Path path, Plan plan, FolderLock lock) {
        this.path = path;
        this.plan = plan;
        this.lock = lock;
        files = new OwnFiles(path);
    }

    /** Takes a folder for new results. Earlier results in it are removed only if overwrite says so. */
    public static ResultFolder create(Path path, boolean overwrite, Plan plan) {
        ResultFolder folder = reopen(path, plan);
        try {
            List<String> earlier = folder.files.names();
            if (!earlier.isEmpty() && !overwrite) {
                throw new InputException(path + " already holds results (" + earlier.get(0)
                        + "); choose another folder with --out, or replace them with --overwrite");
            }
            folder.clear();
            return folder;
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Takes a folder to go on with what it holds. */
    public static ResultFolder reopen(Path path, Plan plan) {
        ResultFolder folder = tryToReopen(path, plan);
        if (folder == null) {
            throw new InputException(
                    path + " is being written by another nullcone process; wait for it, or choose another --out");
        }
        return folder;
    }

    /** The same, or null if it has another writer. */
    public static @Nullable ResultFolder tryToReopen(Path path, Plan plan) {
        checkRoom(path, plan);
        try {
            Files.createDirectories(path);
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            new OwnFiles(path).open();
            FolderLock lock = FolderLock.tryOn(path);
            return lock == null ? null : new ResultFolder(path, plan, lock);
        } catch (IOException e) {
            throw new InputException(
                    path + ": cannot write results there: " + TextFile.reason(e) + "; choose another --out", e);
        }
    }

    /** Refuses a folder in which the plan would replace an input, or a file that nullcone did not write. */
    public static void checkRoom(Path path, Plan plan) {
        OwnFiles files = new OwnFiles(path);
        Set<String> own = Set.copyOf(files.names());
        for (String subfolder : List.of("", CHECKPOINTS + "/", SNAPSHOTS + "/")) {
            for (Path file : list(path.resolve(subfolder), Pattern.compile(".*"))) {
                String name = subfolder + file.getFileName();
                if (!plan.outputs.matcher(name).matches()) {
                    continue;
                }
                if (plan.reads(file)) {
                    throw new InputException(
                            file + " is an input, and the results would replace it; choose another --out");
                }
                if (!own.contains(name)) {
                    files.requireOwn(name);
                }
            }
        }
    }

    /** Takes a new folder of results within this one. It goes when this one's results do. */
    public ResultFolder createPart(String name, Plan partPlan) {
        ResultFolder part = reopen(path.resolve(name), partPlan);
        files.addPart(name);
        return part;
    }

    /** Removes all results, but for those that the plan reads. */
    public void clear() {
        List<ResultFolder> parts = new ArrayList<>();
        try {
            files.parts()
                    .forEach(name -> parts.add(reopen(path.resolve(name), new Plan(Plan.NONE.outputs, plan.inputs))));
            parts.forEach(ResultFolder::clear);
        } finally {
            parts.forEach(ResultFolder::close);
        }
        parts.forEach(ResultFolder::removeTraces);
        Set<String> partsWithInputs = files.parts().stream()
                .filter(name -> !new OwnFiles(path.resolve(name)).names().isEmpty())
                .collect(Collectors.toSet());
        files.remove(name -> !isInput(name) && !partsWithInputs.contains(name));
    }

    private void removeTraces() {
        if (files.names().isEmpty()) {
            OwnFiles.delete(path.resolve(FolderLock.NAME));
            OwnFiles.delete(path.resolve(FileRecord.NAME));
        }
    }

    public boolean isInput(String name) {
        return plan.reads(path.resolve(name));
    }

    /** A long job asks this often, so that it stops if it was suspended and another has taken over. */
    public void checkStillHeld() {
        if (lock.isLost()) {
            throw new OutputException(path + " has been taken over by another nullcone process, so this one stops");
        }
    }

    /** Whether this process is writing results anywhere. */
    public static boolean isAnyHeld() {
        return FolderLock.isAnyHeld();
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

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }
}
