package nullcone.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.analysis.sweep.SlurmArray;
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
            description = "Submit the missing cases as a Slurm job array. Run it again to go on, or to gather.")
    boolean slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
    @Nullable
    String account;

    @Option(
            names = {"--time-limit", "--time"},
            paramLabel = "TIME",
            description = "Slurm's limit for each case, such as 90 or 1:30:00.")
    @Nullable
    String timeLimit;

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Run only this case, as each task of the job array does.")
    @Nullable
    String only;

    @Override
    public Integer call() {
        require(
                slurm || (partition == null && account == null && timeLimit == null),
                "--partition, --account and --time-limit need --slurm");
        int count = threads.count();
        Study study = new Study(file, overrides);
        Path folder = out != null ? out : Path.of("output", RunFile.name(file));
        Sweep sweep = new Sweep(study, folder);
        require(
                Files.exists(folder.resolve(ResultFolder.SWEEP)) || !ResultFolder.holdsResults(folder),
                folder + " holds results that are not a sweep's; choose another folder with --out");
        if (only != null) {
            Study.Case chosen = study.cases.stream()
                    .filter(each -> each.name().equals(only))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + " has no " + only
                            + "; it has changed since the job was submitted, so submit it again"));
            sweep.run(chosen, count);
            if (!Interruption.isRequested()) {
                new SweepResults(sweep).write();
            }
            return sweep.missing().contains(chosen) ? Main.RUN_FAILED : Main.DONE;
        }
        try (ResultFolder held = ResultFolder.reopen(folder)) {
            if (slurm && !sweep.missing().isEmpty()) {
                new SweepResults(sweep).write();
                int cases = sweep.missing().size();
                print(
                        "submitted %d case(s) as job %s; results will gather in %s",
                        cases, submit(sweep, held.path(), Math.max(count, 1)), folder);
                return Main.DONE;
            }
            sweep.runLocally(count > 0 ? count : Runtime.getRuntime().availableProcessors());
            return report(new SweepResults(sweep), study, folder);
        }
    }

    private String submit(Sweep sweep, Path folder, int cores) {
        List<String> command = new ArrayList<>(List.of(
                Installation.home().resolve("nullcone").toAbsolutePath().toString(),
                "sweep",
                file.toAbsolutePath().toString(),
                "--out=" + folder.toAbsolutePath(),
                "--threads=" + cores));
        overrides.forEach(override -> command.add("--set=" + override));
        command.add("--case");
        List<String> options = new ArrayList<>(List.of("--cpus-per-task=" + cores));
        Optional.ofNullable(partition).ifPresent(name -> options.add("--partition=" + name));
        Optional.ofNullable(account).ifPresent(name -> options.add("--account=" + name));
        Optional.ofNullable(timeLimit).ifPresent(limit -> options.add("--time=" + limit));
        return SlurmArray.submit(sweep, command, options);
    }

    private int report(SweepResults results, Study study, Path folder) {
        results.write();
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
        print("results in %s", folder);
        return unfinished == 0 ? Main.DONE : Main.RUN_FAILED;
    }
}
