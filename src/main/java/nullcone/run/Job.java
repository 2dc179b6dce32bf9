package nullcone.run;

import java.awt.AWTError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nullcone.config.Additions;
import nullcone.config.ConeSetup;
import nullcone.config.Keys;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.TubeSetup;
import nullcone.evolution.SavedState;
import nullcone.figures.Gallery;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.numerics.KernelWidth;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** A run whose settings have all been read and checked, and that has not touched the disk yet. */
public abstract class Job {
    private static final Logger LOG = LogManager.getLogger();

    protected final Settings settings;
    private final boolean drawsFigures;
    private final List<String> figureFormats;
    private @Nullable Provenance provenance;

    Job(Settings settings) {
        this.settings = settings;
        settings.get(Keys.FORMAT_VERSION);
        drawsFigures = settings.get(Keys.FIGURES);
        figureFormats = settings.get(Keys.FIGURE_FORMATS);
    }

    /** The kind of run that the settings describe. */
    public static Job of(Settings settings) {
        return of(settings, Additions.NONE);
    }

    public static Job of(Settings settings, Additions additions) {
        return additions.parts().isEmpty() && TubeSetup.isDescribedBy(settings)
                ? new TubeJob(settings)
                : new ConeJob(settings, ConeSetup.from(settings, additions), new SavedState());
    }

    /** The grid, in a few characters. */
    public abstract String resolution();

    /** Overrides that divide the cells by a factor: all of them, or only those along the rays. */
    public abstract List<String> coarsened(int factor, boolean alsoInAngle);

    /** The number in the summary whose convergence says most. */
    public abstract String convergenceQuantity();

    /** The heap that it needs, in bytes. */
    public abstract long memory();

    /** The files that it writes and reads. Its figures and its run.toml give way to any others of their names. */
    public final ResultFolder.Plan plan() {
        return new ResultFolder.Plan(Pattern.compile("summary\\.json|" + outputs()), settings.inputs());
    }

    /** Runs to the end, and leaves everything in the folder, which holds no results yet. */
    public final Summary run(ResultFolder folder, int threads) {
        SettingsFile.begin(folder, provenance().runFile());
        return finish(folder, threads);
    }

    /** The same in a folder that has its settings. */
    final Summary finish(ResultFolder folder, int threads) {
        Summary summary = evolve(folder, threads);
        provenance().addTo(summary);
        Json.write(folder.files, ResultFolder.SUMMARY, summary.values());
        if (drawsFigures && !Interruption.isRequested()) {
            tryToDraw(() -> draw(new Gallery(folder.path(), figureFormats)));
        }
        return summary;
    }

    public final void logWarnings() {
        if (!KernelWidth.CAN_WIDEN) {
            LOG.info(
                    "Java has no vectors of four numbers with fused multiply-adds here, so a long run takes three to six times as long");
        }
        settings.notes().forEach(LOG::info);
        settings.warnings().forEach(LOG::warn);
    }

    /** For further figures of the results in a folder, in the formats of the run in another or the same. */
    public static Gallery gallery(Path folder, Path run) {
        Path file = SettingsFile.in(run);
        return new Gallery(
                folder,
                (Files.exists(file) ? RunFile.read(file, List.of()) : new Settings("")).get(Keys.FIGURE_FORMATS));
    }

    /** A Java without fonts or memory cannot draw, which must not cost anyone their results. */
    public static void tryToDraw(Runnable drawing) {
        try {
            drawing.run();
        } catch (LinkageError | InternalError | AWTError e) {
            LOG.warn(
                    "the figures could not be drawn ({}); install fontconfig and a font. The results are whole",
                    e.toString());
        } catch (OutOfMemoryError e) {
            LOG.warn(
                    "there is too little memory for the figures; allow more with NULLCONE_JAVA_OPTS=-Xmx... The results are whole");
        }
    }

    final Provenance provenance() {
        if (provenance == null) {
            provenance = new Provenance(settings);
        }
        return provenance;
    }

    abstract Pattern outputs();

    abstract Summary evolve(ResultFolder folder, int threads);

    abstract void draw(Gallery gallery);
}
