package nullcone.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import nullcone.analysis.Throughput;
import nullcone.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measures the throughput of the standard star, in cells advanced by one stage per second.",
        footer = "  nullcone bench --json")
final class BenchCommand extends Subcommand {
    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to warm up, and to measure, each case (default 4).")
    double seconds = 4;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        require(seconds > 0 && seconds <= 600, "--seconds must be above 0 and at most 600, but is " + seconds);
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("spherical", Throughput.spherical(seconds));
        rates.put("axisymmetric", Throughput.axisymmetric(1, seconds));
        if (json) {
            print("%s", Json.format(Map.of("zone_stages_per_second", rates)));
        } else {
            rates.forEach((name, rate) -> print("%-14s %.3e zone-stages/s", name, rate));
        }
        return Main.DONE;
    }
}
