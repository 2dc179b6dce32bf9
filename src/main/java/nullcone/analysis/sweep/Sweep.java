package nullcone.analysis.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.OutputException;
import nullcone.io.OwnFiles;
import nullcone.io.ResultFolder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The cases of a study, and the folder that gathers their results. */
public final class Sweep {
    private static final Logger LOG = LogManager.getLogger();

    private static final String GATHERED = "results\\.csv|sweep\\.json";
    private static final String ALL_OUTPUTS = GATHERED + "|report\\.html|figures/sweep\\.(png|svg|pdf)|slurm/.*";

    public final CaseFolders cases;

    final Study study;
    final Path folder;

    public Sweep(Study study, Path folder) {
        this.study = study;
        this.folder = folder;
        cases = new CaseFolders(folder);
    }

    /** The cases without a result. A breakdown is a result, since the same inputs would give it again. */
    public List<Study.Case> missing() {
        return study.cases.stream().filter(cases::isMissing).toList();
    }

    /** Takes the sweep's own folder, which holds the gathered results. Null if it has another writer. */
    public @Nullable ResultFolder tryToTakeFolder() {
        checkFolder();
        return ResultFolder.tryToReopen(folder, plan());
    }

    public void checkFolder() {
        List<String> held = new OwnFiles(folder).names();
        if (!held.stream().allMatch(name -> name.matches(ALL_OUTPUTS))) {
            throw new InputException(
                    folder + " holds results that are not a sweep's; choose another folder with --out");
        }
        ResultFolder.checkRoom(folder, plan());
    }

    private ResultFolder.Plan plan() {
        return new ResultFolder.Plan(
                Pattern.compile(GATHERED), study.cases.get(0).settings().inputs());
    }

    /** How many folders of cases are not this study's, as it now is. */
    public long outdatedFolders() {
        Set<String> names = study.cases.stream().map(Study.Case::name).collect(Collectors.toSet());
        return ResultFolder.list(folder, Pattern.compile("case-\\p{XDigit}{12}")).stream()
                .filter(other -> !names.contains(String.valueOf(other.getFileName())))
                .count();
    }

    /** Runs the missing cases, that many at a time and each on one thread. */
    public void runLocally(int parallel) {
        List<Study.Case> missing = missing();
        LOG.info("{} of {} cases to run", missing.size(), study.cases.size());
        ExecutorService pool = Executors.newFixedThreadPool(parallel);
        try {
            CaseFolders.quietly(() -> missing.stream()
                    .map(each -> CompletableFuture.runAsync(() -> cases.run(each, 1), pool))
                    .toList()
                    .forEach(CompletableFuture::join));
        } catch (CompletionException e) {
            throw e.getCause() instanceof OutputException full ? full : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
