package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.analysis.sweep.Bisection;
import nullcone.config.Example;
import nullcone.config.Keys;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.io.Json;
import nullcone.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bisect",
        description = "Finds the value of a key at which the status of a run changes. Run it again to go on.",
        footer = {
            "  nullcone bisect scalar-collapse --key scalar.amplitude --from 1e-3 --to 5e-3",
        })
final class BisectCommand extends Subcommand {
    private static final int MOST_DIGITS = 15;

    @Parameters(paramLabel = "FILE", description = "A TOML file, or the name of a shipped run.")
    Path file;

    @Option(names = "--key", paramLabel = "KEY", required = true, description = "The key to vary. It takes a number.")
    String key = "";

    @Option(names = "--from", paramLabel = "A", required = true, description = "A value on one side of the threshold.")
    String from = "";

    @Option(names = "--to", paramLabel = "B", required = true, description = "A value on the other side.")
    String to = "";

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Stop when the two sides differ by 10^-N of the threshold (default 4).")
    int digits = 4;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a key in every run. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the runs (default output/<name>-bisection).")
    @Nullable
    Path out;

    @Mixin
    ThreadOption threads = new ThreadOption();

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        require(digits >= 1 && digits <= MOST_DIGITS, "--digits must be 1 to " + MOST_DIGITS + ", but is " + digits);
        Settings base = RunFile.read(
                Example.find(file),
                Stream.concat(Stream.of("output.figures=false"), overrides.stream())
                        .toList());
        Path folder = out != null ? out : Path.of("output", RunFile.name(file) + "-bisection");
        Map<String, Object> results =
                new Bisection(base, Keys.named(key, "--key"), folder, threads.count()).between(from, to, digits);
        if (json) {
            print("%s", Json.format(results));
        } else if (results.containsKey("threshold")) {
            for (String side : List.of("below", "above")) {
                print(
                        "%-24s%-24s %s",
                        side, results.getOrDefault(side, ""), results.getOrDefault("status_" + side, ""));
            }
            if (!results.containsKey("message")) {
                print("%-24s%." + (digits + 1) + "g", "threshold", Json.number(results, "threshold"));
            }
            print("%-24s%s", "results in", folder);
        }
        Verdict.warningsIn(results).forEach(this::warn);
        if (results.get("message") instanceof String why) {
            spec.commandLine().getErr().println("error: the bisection stopped: " + why);
            return Main.RUN_FAILED;
        }
        return Main.DONE;
    }
}
