package nullcone.run;

import java.awt.AWTError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.config.ConeSetup;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.config.TubeSetup;
import nullcone.evolution.SavedState;
import nullcone.io.AtomicFile;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** A run whose settings have all been read and checked, and that has not touched the disk yet. */
public abstract class Job {
    private static final Logger LOG = LogManager.getLogger();

    protected final Settings settings;
    private final boolean drawsFigures;
    private @Nullable Provenance provenance;

    Job(Settings settings) {
        this.settings = settings;
        settings.get(Keys.FORMAT_VERSION);
        drawsFigures = settings.get(Keys.FIGURES);
    }

    /** The kind of run that the settings describe. */
    public static Job of(Settings settings) {
        return TubeSetup.isDescribedBy(settings)
                ? new TubeJob(settings)
                : new ConeJob(settings, ConeSetup.from(settings), new SavedState());
    }

    /** An evolution whose matter or wave the settings do not describe. Nor can its checkpoints, so it writes none. */
    public static Job ofOwnData(Settings settings, ConeSetup setup) {
        return new ConeJob(settings, setup, null);
    }

    /** The grid, in a few characters. */
    public abstract String resolution();

    /** Overrides that divide the cells by a factor: all of them, or only those along the rays. */
    public abstract List<String> coarsened(int factor, boolean alsoInAngle);

    /** The number in the summary whose convergence says most. */
    public abstract String convergenceQuantity();

    /** Runs to the end, and leaves everything in the folder. */
    public final Summary run(ResultFolder folder, int threads) {
        AtomicFile.writeText(folder.resolve(ResultFolder.SETTINGS), provenance().runFile());
        // While a resumed run is under way, an earlier summary would say that it had ended.
        if (Files.exists(folder.resolve(ResultFolder.SUMMARY))) {
            ResultFolder.delete(folder.resolve(ResultFolder.SUMMARY));
        }
        Summary summary = evolve(folder, threads);
        provenance().addTo(summary);
        Json.write(folder.resolve(ResultFolder.SUMMARY), summary.values());
        if (drawsFigures && !Interruption.isRequested()) {
            tryToDraw(() -> draw(folder.path()));
        }
        return summary;
    }

    public final void logWarnings() {
        settings.warnings().forEach(LOG::warn);
    }

    /** A Java without fonts cannot draw, which must not cost anyone their results. */
    public static void tryToDraw(Runnable drawing) {
        try {
            drawing.run();
        } catch (LinkageError | InternalError | AWTError e) {
            LOG.warn(
                    "the figures could not be drawn ({}); install fontconfig and a font. The results are whole",
                    e.toString());
        }
    }

    final Provenance provenance() {
        if (provenance == null) {
            provenance = new Provenance(settings);
        }
        return provenance;
    }

    abstract Summary evolve(ResultFolder folder, int threads);

    abstract void draw(Path folder);
}
