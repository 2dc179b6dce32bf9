package nullcone.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.config.ConeSetup;
import nullcone.config.RunFile;
import nullcone.diagnostics.Diagnostics;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.evolution.MassBalance;
import nullcone.io.Table;

/** Evolves the shipped run files in memory. */
public final class Runs {
    private Runs() {}

    /** A shipped run file, or one of the tests' own if the name starts with "cases/". */
    public static Path file(String name) {
        return Path.of(name.startsWith("cases/") ? "src/test/resources" : "runs", name + ".toml");
    }

    public static ConeSetup setup(String name, String... overrides) {
        return ConeSetup.from(RunFile.read(file(name), List.of(overrides)));
    }

    public static void evolve(Evolution evolution, EndTime end) {
        while (!evolution.hasReached(end)) {
            evolution.step(end);
        }
    }

    public static void evolveTo(Evolution evolution, double u) {
        evolve(evolution, new EndTime(EndTime.Clock.CENTRAL, u));
    }

    /** The time series of a run, with a row for every step. */
    public static Table series(String name, String... overrides) {
        ConeSetup setup = setup(name, overrides);
        List<Map<String, Double>> rows = new ArrayList<>();
        try (Evolution evolution = new Evolution(setup.problem(), 0)) {
            MassBalance balance = new MassBalance(evolution);
            Diagnostics diagnostics = new Diagnostics(evolution, balance, setup.diagnostics(evolution, balance));
            rows.add(diagnostics.row());
            while (!evolution.hasReached(setup.end())) {
                evolution.step(setup.end());
                rows.add(diagnostics.row());
            }
        }
        Table table = new Table();
        rows.get(0)
                .keySet()
                .forEach(column -> table.with(
                        column,
                        rows.stream().mapToDouble(row -> row.get(column)).toArray()));
        return table;
    }

    public static double first(Table series, String column) {
        return series.column(column)[0];
    }

    public static double last(Table series, String column) {
        return series.column(column)[series.rows() - 1];
    }

    public static double largest(Table series, String column) {
        return Arrays.stream(series.column(column)).map(Math::abs).max().orElseThrow();
    }

    /** The largest relative departure of a column from its first value. */
    public static double largestChange(Table series, String column) {
        return Arrays.stream(series.column(column))
                .map(value -> Math.abs(value / first(series, column) - 1))
                .max()
                .orElseThrow();
    }

    /** The order of convergence of an error, from one grid to one twice as fine. */
    public static double order(double coarse, double fine) {
        return Math.log(Math.abs(coarse / fine)) / Math.log(2);
    }

    /** Prints a figure that the manual quotes, and passes it on. */
    public static double measured(String what, double value) {
        System.out.printf(Locale.ROOT, "measured: %s = %.7g%n", what, value);
        return value;
    }
}
