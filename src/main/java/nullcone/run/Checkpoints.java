package nullcone.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nullcone.error.InputException;
import nullcone.evolution.SavedState;
import nullcone.io.Checksum;
import nullcone.io.Hdf5;
import nullcone.io.OwnFiles;
import nullcone.io.ResultFolder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The checkpoints in a run's folder. Each holds its settings and a checksum, and the newest two are kept. */
public final class Checkpoints {
    private static final Logger LOG = LogManager.getLogger();
    private static final String FORMAT = "nullcone checkpoint";
    private static final int VERSION = 1;
    private static final int KEPT = 2;
    private static final Pattern NAME = Pattern.compile("checkpoint-\\d{12}\\.h5");
    /** In a state: 1 if the end time has cut a step short on the way to it. */
    static final String CUT_STEP = "cut_step";

    private static final String ADDITIONS = "additions";
    private static final String SETTINGS = "run_toml";
    private static final String DATA_CHECKSUMS = "data_checksums";

    /**
     * A checkpoint as it was read.
     *
     * @param dataChecksums of the tables that the run reads
     * @param additions what a program has added to its settings
     * @param state empty at the start of a run
     */
    public record Checkpoint(
            Path file, String settings, String dataChecksums, List<String> additions, SavedState state) {
        long steps() {
            return stepsOf(state);
        }

        boolean followsCutStep() {
            return state.has(CUT_STEP) && state.number(CUT_STEP) != 0;
        }
    }

    private final Path folder;
    private final OwnFiles own;

    public Checkpoints(Path runFolder) {
        folder = runFolder.resolve(ResultFolder.CHECKPOINTS);
        own = new OwnFiles(runFolder);
    }

    public boolean exist() {
        return !ResultFolder.list(folder, NAME).isEmpty();
    }

    void write(String settings, String dataChecksums, List<String> additions, SavedState state) {
        String listed = String.join("\n", additions);
        own.write(name(stepsOf(state)), Hdf5.content(FORMAT, VERSION, Hdf5.CODE_UNITS, out -> {
            out.putAttribute("sha256", checksum(settings + dataChecksums + listed, state));
            out.putAttribute(DATA_CHECKSUMS, "[" + dataChecksums + "]");
            // A long string attribute makes a file that other programs cannot read.
            out.putDataset(SETTINGS, settings.getBytes(StandardCharsets.UTF_8));
            if (!additions.isEmpty()) {
                out.putDataset(ADDITIONS, listed.getBytes(StandardCharsets.UTF_8));
            }
            state.arrays().forEach(out::putDataset);
        }));
        List<String> all =
                own.names().stream().filter(Checkpoints::isCheckpoint).toList();
        List<String> kept = all.subList(Math.max(0, all.size() - KEPT), all.size());
        own.remove(name -> isCheckpoint(name) && !kept.contains(name));
    }

    /** Those after the state from which a run goes on are damaged, or belong to a course that it leaves. */
    void removeAfter(SavedState state) {
        own.remove(name -> isCheckpoint(name) && name.compareTo(name(stepsOf(state))) > 0);
    }

    static boolean isCheckpoint(String name) {
        return name.startsWith(ResultFolder.CHECKPOINTS + "/");
    }

    private static String name(long steps) {
        return String.format(Locale.ROOT, "%s/checkpoint-%012d.h5", ResultFolder.CHECKPOINTS, steps);
    }

    private static long stepsOf(SavedState state) {
        return state.has("steps") ? (long) state.number("steps") : 0;
    }

    /** The newest checkpoint that is whole. Each damaged one on the way is reported. */
    public Checkpoint newest() {
        return newestOf(ResultFolder.list(folder, NAME));
    }

    /** The same among those before this one. */
    Checkpoint before(Checkpoint later) {
        return newestOf(ResultFolder.list(folder, NAME).stream()
                .filter(file -> file.compareTo(later.file) < 0)
                .toList());
    }

    private Checkpoint newestOf(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException(folder + ": there is no checkpoint, so this is not a run that can be resumed");
        }
        for (int n = files.size() - 1; ; n--) {
            try {
                return read(files.get(n));
            } catch (InputException e) {
                if (n == 0) {
                    throw new InputException(
                            e.getMessage() + ". No earlier checkpoint is left; start again from run.toml", e);
                }
                LOG.warn(
                        "{}; falling back on {}",
                        e.getMessage(),
                        files.get(n - 1).getFileName());
            }
        }
    }

    private static Checkpoint read(Path file) {
        return Hdf5.read(file, FORMAT, VERSION, in -> {
            SavedState state = new SavedState();
            in.getChildren().keySet().stream()
                    .filter(name -> !name.equals(SETTINGS) && !name.equals(ADDITIONS))
                    .forEach(name -> state.arrays().put(name, Hdf5.vector(in, name)));
            String settings = new String((byte[]) in.getDatasetByPath(SETTINGS).getData(), StandardCharsets.UTF_8);
            String bracketed = (String) in.getAttribute(DATA_CHECKSUMS).getData();
            String dataChecksums = bracketed.substring(1, bracketed.length() - 1);
            String listed = in.getChild(ADDITIONS) == null
                    ? ""
                    : new String((byte[]) in.getDatasetByPath(ADDITIONS).getData(), StandardCharsets.UTF_8);
            if (!checksum(settings + dataChecksums + listed, state)
                    .equals(in.getAttribute("sha256").getData())) {
                throw new InputException(file + ": the checkpoint is damaged, for its checksum does not match");
            }
            return new Checkpoint(file, settings, dataChecksums, listed.lines().toList(), state);
        });
    }

    private static String checksum(String text, SavedState state) {
        Checksum checksum = new Checksum().add(text);
        state.arrays().forEach((name, values) -> checksum.add(name).add(values));
        return checksum.hex();
    }
}
