package nullcone.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.analysis.speed.Throughput;
import nullcone.analysis.speed.Workload;
import nullcone.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Measures throughput, in cells advanced by one stage per second.",
        footer = {"  nullcone bench --json", "  nullcone bench --scaling --seconds 2"})
final class BenchCommand extends Subcommand {
    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to measure each case (default 4). Its warm-up lasts until it is compiled.")
    double seconds = 4;

    @Option(names = "--scaling", description = "Also vary the grid, the threads and the equation of state.")
    boolean scaling;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        require(seconds > 0 && seconds <= 600, "--seconds must be above 0 and at most 600, but is " + seconds);
        List<Workload> workloads = new ArrayList<>(Workload.standard());
        if (scaling) {
            workloads.addAll(Workload.scaling());
        }
        Map<String, Double> rates = new LinkedHashMap<>();
        for (Workload workload : workloads) {
            Throughput.Result result = Throughput.of(workload, seconds);
            if (!result.isWarm()) {
                warn("Java was still compiling when " + workload.name()
                        + " was measured, so its rate is too low; raise --seconds, above 60 if need be");
            }
            double rate = result.rate();
            rates.put(workload.name(), rate);
            if (!json) {
                print("%-24s %.3e zone-stages/s %7.1f ns each", workload.name(), rate, 1e9 / rate);
            }
        }
        if (json) {
            print("%s", Json.format(Map.of("zone_stages_per_second", rates)));
        }
        return Main.DONE;
    }
}
