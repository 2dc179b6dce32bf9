package nullcone.cli;

import nullcone.config.Settings;
import nullcone.io.ResultFolder;
import nullcone.run.Job;
import nullcone.run.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = "Runs one evolution, and leaves its results in output/<name>.",
        footer = "  nullcone run runs/star-wave.toml --set grid.nr=800 --out output/fine")
final class RunCommand extends Subcommand {
    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public Integer call() {
        int threads = options.threads.count();
        Settings settings = options.settings();
        Startup.await();
        Job job = Job.of(settings);
        try (ResultFolder folder = ResultFolder.create(options.folder(""), options.overwrite, job.plan())) {
            job.logWarnings();
            Summary summary = job.run(folder, threads);
            out().print(SummaryText.of(summary, folder.path()));
            return exitCode(summary, folder.path());
        }
    }
}
