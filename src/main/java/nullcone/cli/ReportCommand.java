package nullcone.cli;

import java.nio.file.Path;
import nullcone.analysis.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Draws the figures of a run, a convergence study or a sweep, and writes one HTML page.",
        footer = "  nullcone report output/star-wave")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder of results.")
    Path folder;

    @Override
    public Integer call() {
        print("%s", Report.write(folder));
        return Main.DONE;
    }
}
