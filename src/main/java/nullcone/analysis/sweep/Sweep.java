package nullcone.analysis.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.Json;
import nullcone.io.OutputException;
import nullcone.io.ResultFolder;
import nullcone.run.Checkpoints;
import nullcone.run.Interruption;
import nullcone.run.Job;
import nullcone.run.Resumption;
import nullcone.run.Summary;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.config.Configurator;

/** The cases of a study in their folders. A case's own files say how far it is, so any process can pick it up. */
public final class Sweep {
    private static final Logger LOG = LogManager.getLogger();

    final Study study;
    final Path folder;

    public Sweep(Study study, Path folder) {
        this.study = study;
        this.folder = folder;
    }

    /** The cases that have not begun, or were interrupted. One that has failed would only fail again. */
    public List<Study.Case> missing() {
        return study.cases.stream().filter(this::isMissing).toList();
    }

    /** Runs the missing cases, that many at a time and each on one thread. */
    public void runLocally(int parallel) {
        List<Study.Case> missing = missing();
        LOG.info("{} of {} cases to run", missing.size(), study.cases.size());
        // The progress of several runs at once would only be noise.
        Level before = LogManager.getLogger(Job.class).getLevel();
        Configurator.setLevel(Job.class.getPackageName(), before.isLessSpecificThan(Level.WARN) ? Level.WARN : before);
        ExecutorService pool = Executors.newFixedThreadPool(parallel);
        try {
            missing.stream()
                    .map(each -> CompletableFuture.runAsync(() -> run(each, 1), pool))
                    .toList()
                    .forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof OutputException full ? full : e;
        } finally {
            pool.shutdownNow();
            Configurator.setLevel(Job.class.getPackageName(), before);
        }
    }

    /** Runs one case, or the rest of it. Whatever goes wrong with it alone ends up in its summary. */
    public void run(Study.Case each, int threads) {
        if (Interruption.isRequested()) {
            return;
        }
        Path own = folder.resolve(each.name());
        try (ResultFolder held = ResultFolder.reopen(own)) {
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
            if (new Checkpoints(held.path()).exist()) {
                return Resumption.run(held, List.of(), threads);
            }
            Job job = Job.of(each.settings());
            job.logWarnings();
            return job.run(held, threads);
        } catch (OutputException full) {
            throw full;
        } catch (RuntimeException e) {
            Summary summary = Summary.failed(e);
            Json.write(held.resolve(ResultFolder.SUMMARY), summary.values());
            return summary;
        }
    }

    /** The summary of a case; a bare status if it has none yet. */
    Map<String, Object> summary(Study.Case each) {
        Path file = folder.resolve(each.name()).resolve(ResultFolder.SUMMARY);
        return Files.exists(file) ? Json.read(file) : Map.of("status", "pending");
    }

    private boolean isMissing(Study.Case each) {
        return Set.of("pending", Summary.Status.INTERRUPTED.label())
                .contains(String.valueOf(summary(each).get("status")));
    }
}
