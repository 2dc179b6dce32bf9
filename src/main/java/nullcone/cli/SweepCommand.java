package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.analysis.sweep.Submission;
import nullcone.analysis.sweep.Sweep;
import nullcone.analysis.sweep.SweepResults;
import nullcone.config.Installation;
import nullcone.config.RunFile;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.ResultFolder;
import nullcone.run.Interruption;
import nullcone.run.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Runs the cases of a study file that are still missing, and gathers results.csv and a figure.",
        footer = {
            "  nullcone sweep analysis/f-mode-sequence.toml",
            "  nullcone sweep analysis/sms-masses.toml --slurm --partition short --time-limit 30"
        })
final class SweepCommand extends Subcommand {
    /** In a larger study only the last task gathers the results, since each gathering reads them all. */
    private static final int MOST_CASES_GATHERED_BY_EACH = 200;

    /** A task waits for this many half seconds while another gathers. */
    private static final int MOST_WAITS = 40;

    @Parameters(paramLabel = "FILE", description = "A study file.")
    Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a key in every case. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default output/<name>).")
    @Nullable
    Path out;

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Option(
            names = "--slurm",
            description = "Submit the missing cases as Slurm job arrays. Run it again to go on, or to gather.")
    boolean slurm;

    @Mixin
    SlurmOptions cluster = new SlurmOptions();

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Run only this case, as each task of the job array does.")
    @Nullable
    String only;

    @Override
    public Integer call() {
        require(
                slurm || !cluster.isAnyGiven(),
                "--partition, --account, --time-limit, --memory, --cores and --sbatch need --slurm");
        int count = threads.count();
        Study study = new Study(file, overrides);
        Path folder = out != null ? out : Path.of("output", RunFile.name(file));
        Sweep sweep = new Sweep(study, folder);
        if (only != null) {
            return runTask(sweep, study, only, count);
        }
        Submission.Request request = cluster.request(taskCommand(folder), count);
        try (ResultFolder held = awaitFolder(sweep, slurm ? MOST_WAITS : 0)) {
            if (held == null) {
                throw new InputException(
                        folder + " is being written by another nullcone process; wait for it, or choose another --out");
            }
            if (sweep.outdatedFolders() > 0) {
                warn(
                        sweep.outdatedFolders() + " folder(s) in " + folder
                                + " are from other settings, other tables or another version of nullcone; they are kept, and not used");
            }
            if (slurm && !sweep.missing().isEmpty()) {
                return submit(sweep, held, request);
            }
            sweep.runLocally(count > 0 ? count : Runtime.getRuntime().availableProcessors());
            return report(new SweepResults(sweep), study, held);
        }
    }

    private int runTask(Sweep sweep, Study study, String name, int count) {
        sweep.checkFolder();
        Study.Case chosen = study.cases.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " has no " + name
                        + "; it, a table or the program has changed since the job was submitted, so submit it again"));
        sweep.cases.run(chosen, count);
        if (!Interruption.isRequested()
                && (study.cases.size() <= MOST_CASES_GATHERED_BY_EACH
                        || study.cases.stream().allMatch(sweep.cases::hasSummary))) {
            try (ResultFolder held = awaitFolder(sweep, MOST_WAITS)) {
                if (held == null) {
                    warn("results.csv is busy, and lacks this case until the sweep is run again");
                } else {
                    new SweepResults(sweep).write(held);
                }
            }
        }
        return sweep.cases.isMissing(chosen) ? Main.RUN_FAILED : Main.DONE;
    }

    private static @Nullable ResultFolder awaitFolder(Sweep sweep, int mostWaits) {
        ResultFolder held = sweep.tryToTakeFolder();
        for (int waits = 0; held == null && waits < mostWaits; waits++) {
            LockSupport.parkNanos(500_000_000);
            held = sweep.tryToTakeFolder();
        }
        return held;
    }

    private List<String> taskCommand(Path folder) {
        return Stream.concat(
                        Stream.of(
                                Installation.home()
                                        .resolve("nullcone")
                                        .toAbsolutePath()
                                        .toString(),
                                "sweep",
                                file.toAbsolutePath().toString(),
                                "--out=" + folder.toAbsolutePath()),
                        overrides.stream().map(override -> "--set=" + override))
                .toList();
    }

    private int submit(Sweep sweep, ResultFolder held, Submission.Request request) {
        Submission submission = new Submission(sweep, held, request);
        submission.submit();
        new SweepResults(sweep).write(held);
        submission.invalid.forEach((name, why) -> warn(name + " is not submitted: " + why));
        if (submission.queued() > 0) {
            print("%d case(s) are in the queue already", submission.queued());
        }
        if (submission.submitted() > 0) {
            print(
                    "submitted %d case(s) as job %s; results will gather in %s",
                    submission.submitted(), String.join(", ", submission.jobs), held.path());
        }
        return submission.invalid.isEmpty() ? Main.DONE : Main.RUN_FAILED;
    }

    private int report(SweepResults results, Study study, ResultFolder folder) {
        results.write(folder);
        List<String> shown = Stream.of(study.keys, List.of("status"), results.plotted(), List.of("verdict"))
                .flatMap(List::stream)
                .toList();
        print(
                "%s",
                shown.stream()
                        .map(name -> String.format(Locale.ROOT, "%-24s", name))
                        .collect(Collectors.joining(" "))
                        .strip());
        int unfinished = 0;
        for (Map<String, Object> row : results.rows()) {
            Stream<Object> values = shown.stream().map(name -> row.getOrDefault(name, "-"));
            print(
                    "%s",
                    values.map(value -> value instanceof Double number
                                    ? String.format(Locale.ROOT, "%-24.7g", number)
                                    : String.format(Locale.ROOT, "%-24s", value))
                            .collect(Collectors.joining(" "))
                            .strip());
            if (!Summary.Status.isSuccess(row.get("status"))) {
                unfinished++;
                warn(row.get("case") + " is " + row.get("status") + ": "
                        + row.getOrDefault("message", "run the sweep again to go on"));
            } else if (row.get("warnings") instanceof String doubts && !doubts.isEmpty()) {
                warn(row.get("case") + " is doubtful: " + doubts);
            }
        }
        print("results in %s", folder.path());
        return unfinished == 0 ? Main.DONE : Main.RUN_FAILED;
    }
}
