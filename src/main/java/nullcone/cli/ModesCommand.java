package nullcone.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.analysis.Mode;
import nullcone.analysis.ModeSearch;
import nullcone.io.Json;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "modes",
        description = "Finds the frequencies in a run's time series, per Bondi time, and draws the spectrum.",
        footer = {"  nullcone modes output/tov-stable", "  nullcone modes output/w-mode --damped 3 --from 40 --to 85"})
final class ModesCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder of a run.")
    Path folder;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "By default news_l2 if the run radiates, else central_density.")
    @Nullable
    String column;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Leave out what comes before this Bondi time, such as '0.5 ms'.")
    String from = "0";

    @Option(names = "--to", paramLabel = "TIME", description = "Leave out what comes after this Bondi time.")
    String to = "1e300";

    @Option(
            names = "--damped",
            paramLabel = "N",
            description = "Fit N damped oscillations instead of looking for peaks.")
    @Nullable
    Integer damped;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        require(damped == null || (damped >= 1 && damped <= 30), "--damped must be 1 to 30, but is " + damped);
        ModeSearch search = new ModeSearch(
                folder,
                column,
                quantity("--from", from, Units.Dimension.TIME),
                quantity("--to", to, Units.Dimension.TIME));
        List<Mode> modes = damped == null ? search.peaks(true) : search.damped(damped);
        Map<String, Object> results = new LinkedHashMap<>();
        results.put("column", search.column());
        results.put(
                "frequencies_khz",
                modes.stream()
                        .map(mode -> ModeSearch.kilohertz(mode.frequency()))
                        .toList());
        results.put(
                "damping_times_ms",
                modes.stream().map(mode -> mode.dampingTime() * Units.TIME_MS).toList());
        results.put("amplitudes", modes.stream().map(Mode::amplitude).toList());
        double radiative = damped == null ? search.radiativeDampingTime(modes) * Units.TIME_S : Double.NaN;
        if (!Double.isNaN(radiative)) {
            results.put("radiative_damping_time_s", radiative);
        }
        if (json) {
            print("%s", Json.format(results));
            return Main.DONE;
        }
        print("%s in %s:", modes.isEmpty() ? "no oscillation" : "oscillations", search.column());
        print("%16s %14s %12s %22s", "frequency [kHz]", "[code units]", "amplitude", "damping as seen [ms]");
        for (Mode mode : modes) {
            print(
                    "%16.6g %14.6g %12.3e %22.4g",
                    ModeSearch.kilohertz(mode.frequency()),
                    mode.frequency(),
                    mode.amplitude(),
                    mode.dampingTime() * Units.TIME_MS);
        }
        if (!Double.isNaN(radiative)) {
            print("damping time of the strongest, from its power and the star's pulsation energy: %.4g s", radiative);
        }
        return Main.DONE;
    }
}
