package nullcone.analysis.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nullcone.config.Key;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.Json;
import nullcone.io.OutputException;
import nullcone.io.ResultFolder;
import nullcone.run.Checkpoints;
import nullcone.run.Interruption;
import nullcone.run.Job;
import nullcone.run.Resumption;
import nullcone.run.SettingsFile;
import nullcone.run.Summary;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.config.Configurator;
import org.jspecify.annotations.Nullable;

/** Runs, each in a folder of its name. A case's own files say how far it is, so any process can pick it up. */
public record CaseFolders(Path folder) {
    private static final Logger LOG = LogManager.getLogger();
    private static final Map<String, Object> PENDING = Map.of("status", "pending");

    /** Does something with the progress of the runs left out of the log, where it would only be noise. */
    static void quietly(Runnable action) {
        Level before = LogManager.getLogger(Job.class).getLevel();
        Configurator.setLevel(Job.class.getPackageName(), before.isLessSpecificThan(Level.WARN) ? Level.WARN : before);
        try {
            action.run();
        } finally {
            Configurator.setLevel(Job.class.getPackageName(), before);
        }
    }

    /** Runs one case, or the rest of it. Whatever goes wrong with it alone ends up in its summary. */
    public void run(Study.Case each, int threads) {
        if (Interruption.isRequested()) {
            return;
        }
        Path own = folder.resolve(each.name());
        try (ResultFolder held = ResultFolder.reopen(own, ResultFolder.Plan.NONE)) {
            if (isMissing(each)) {
                LOG.info(
                        "{} {}: {}",
                        each.name(),
                        each.values(),
                        attempt(each, held, threads).status().label());
            }
        } catch (InputException busy) {
            LOG.warn(busy.getMessage());
        }
    }

    private Summary attempt(Study.Case each, ResultFolder held, int threads) {
        try {
            if (!each.isCurrent()) {
                throw new InputException("its table has changed since the sweep began; run the sweep again");
            }
            if (canResume(held)) {
                return Resumption.run(held, List.of(), threads);
            }
            Job job = Job.of(each.settings());
            job.logWarnings();
            ResultFolder.checkRoom(held.path(), job.plan());
            held.clear();
            return job.run(held, threads);
        } catch (OutputException full) {
            throw full;
        } catch (RuntimeException e) {
            return fail(held, e);
        } catch (OutOfMemoryError e) {
            return fail(
                    held,
                    new InputException(
                            "it ran out of memory; run fewer cases at once with --threads, or allow more with NULLCONE_JAVA_OPTS=-Xmx..., or on Slurm with --memory"));
        }
    }

    private static boolean canResume(ResultFolder held) {
        Checkpoints checkpoints = new Checkpoints(held.path());
        try {
            return checkpoints.exist() && checkpoints.newest().state().isUnderWay();
        } catch (InputException damaged) {
            LOG.warn("no checkpoint in {} is whole, so the case starts again", held.path());
            return false;
        }
    }

    /** Notes that a case cannot be run as it is. */
    void fail(Study.Case each, RuntimeException why) {
        try (ResultFolder held = ResultFolder.reopen(folder.resolve(each.name()), ResultFolder.Plan.NONE)) {
            fail(held, why);
        }
    }

    private static Summary fail(ResultFolder held, RuntimeException why) {
        Summary summary = Summary.failed(why);
        Json.write(held.files, ResultFolder.SUMMARY, summary.values());
        return summary;
    }

    /** The summary of a case; a bare status if it has none yet, or none that is this case's. */
    Map<String, Object> summary(Study.Case each) {
        Path own = folder.resolve(each.name());
        try {
            Key<?> moved = movedEnd(each, SettingsFile.in(own));
            if (moved != null) {
                return Map.of(
                        "status",
                        Summary.Status.FAILED.label(),
                        "steps",
                        Double.NaN,
                        "message",
                        "its folder now has another " + moved.name() + "; move that folder away to run the case again");
            }
            return Files.exists(own.resolve(ResultFolder.SUMMARY))
                    ? Json.read(own.resolve(ResultFolder.SUMMARY))
                    : PENDING;
        } catch (InputException damagedOrJustRemoved) {
            return PENDING;
        }
    }

    /** A case that someone has resumed to another end is no longer the study's. */
    private static @Nullable Key<?> movedEnd(Study.Case each, Path settingsFile) {
        if (!Files.exists(settingsFile)) {
            return null;
        }
        Settings asRun = RunFile.read(settingsFile, List.of());
        Settings asked = each.settings().overriddenBy(List.of());
        return Resumption.ENDS.stream()
                .filter(key ->
                        asRun.has(key) && !asRun.get(key).equals(asked.has(key) ? asked.get(key) : key.fallback()))
                .findFirst()
                .orElse(null);
    }

    /** Only an evolution that came to an end of its own, be it a breakdown, has its steps in the summary. */
    public boolean isMissing(Study.Case each) {
        Map<String, Object> summary = summary(each);
        return !summary.containsKey("steps")
                || Summary.Status.INTERRUPTED.label().equals(summary.get("status"));
    }

    /** Whether a case has been tried, however that ended. */
    public boolean hasSummary(Study.Case each) {
        return Files.exists(folder.resolve(each.name()).resolve(ResultFolder.SUMMARY));
    }
}
