package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nullcone.analysis.convergence.ConvergenceStudy;
import nullcone.io.ResultFolder;
import nullcone.run.Checkpoints;
import nullcone.run.Resumption;
import nullcone.run.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "resume",
        description = {
            "Goes on with a run from its newest checkpoint, with the settings in its run.toml.",
            "The evolution has the same bits as that of one unbroken run to the same end. Rows and snapshots keep the intervals of the first run."
        },
        footer = "  nullcone resume output/star-wave --set time.end_u=24")
final class ResumeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder of a run.")
    Path folder;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes the end of the run or its output. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Override
    public Integer call() {
        Startup.await();
        require(new Checkpoints(folder).exist(), folder + " holds no checkpoint, so there is no run to resume there");
        try (ResultFolder held = ResultFolder.reopen(folder, ResultFolder.Plan.NONE)) {
            Summary summary = Resumption.run(held, overrides, threads.count());
            ConvergenceStudy.refreshAround(folder);
            out().print(SummaryText.of(summary, folder));
            return exitCode(summary, folder);
        }
    }
}
