package nullcone.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import nullcone.config.Key;
import nullcone.config.Settings;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.Json;
import nullcone.io.OwnFiles;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.run.Interruption;
import nullcone.run.Summary;
import nullcone.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The search for the value of a key at which the status of a run changes. The values that it tries follow from the two ends
 * alone, so a second search finds the runs of the first in their folders.
 */
public final class Bisection {
    public static final String FILE = "bisection.json";

    /** Ends that differ by more than this factor are split at their geometric mean. */
    private static final double WIDE = 4;

    /** Gaps beside runs with a third status are searched down to the tolerance over this. */
    private static final double FINEST_SIDESTEP = 4;

    /** No number of digits is ever reached on the way to 0. */
    private static final int MOST_RUNS = 64;

    /** A run that ends on its highest 1 + z, at this many times the first, may still be collapsing. */
    private static final double UNSETTLED_GROWTH = 1.1;

    private static final int MOST_ROWS = 4000;

    private final Settings base;
    private final Key<?> key;
    private final CaseFolders cases;
    private final int threads;
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(Number value, String name, Map<String, Object> summary) {
        String status() {
            return String.valueOf(summary.get("status"));
        }

        double at() {
            return value.doubleValue();
        }
    }

    public Bisection(Settings base, Key<?> key, Path folder, int threads) {
        this.base = base;
        this.key = key;
        this.threads = threads;
        cases = new CaseFolders(folder);
    }

    /** Returns what it leaves in {@link #FILE}. That has a {@code message} if the digits were not reached. */
    public Map<String, Object> between(String from, String to, int digits) {
        Number first = valueOf(from);
        Number second = valueOf(to);
        if (first.equals(second)) {
            throw new InputException("--from and --to are both " + first + "; give two values with different outcomes");
        }
        if (!new OwnFiles(cases.folder()).names().stream().allMatch(FILE::equals)) {
            throw new InputException(
                    cases.folder() + " holds results that are not a bisection's; choose another folder with --out");
        }
        try (ResultFolder held = ResultFolder.reopen(
                cases.folder(), new ResultFolder.Plan(Pattern.compile(Pattern.quote(FILE)), base.inputs()))) {
            boolean rises = first.doubleValue() < second.doubleValue();
            Map<String, Object> results = search(rises ? first : second, rises ? second : first, digits);
            Json.write(held.files, FILE, results);
            return results;
        }
    }

    private Number valueOf(String text) {
        if (with(text).value(key) instanceof Number number) {
            return number;
        }
        throw new InputException("--key must take a number, and " + key.name() + " takes " + key.values());
    }

    private Settings with(Object value) {
        return base.overriddenBy(List.of(key.name() + "=" + value));
    }

    private Map<String, Object> search(Number lowest, Number highest, int digits) {
        Trial below = run(lowest);
        Trial above = below == null ? null : run(highest);
        if (below == null || above == null) {
            return new LinkedHashMap<>(Map.of("message", unfinished()));
        } else if (below.status().equals(above.status())) {
            throw new InputException("the runs at " + key.name() + " = " + lowest + " and " + highest + " are both "
                    + below.status() + ", so no threshold is known to lie between them; widen --from and --to"
                    + (isUnsettled(below) || isUnsettled(above) ? ", or run for longer" : ""));
        }
        return narrow(below, above, Math.pow(10, -digits));
    }

    /** A grid may break down right at a threshold. The search then closes in on those runs from both sides. */
    private Map<String, Object> narrow(Trial lowest, Trial highest, double tolerance) {
        Trial below = lowest;
        Trial above = highest;
        while (isApart(below, above, tolerance)) {
            List<Trial> odd = within(below, above);
            Trial start = below;
            Trial end = above;
            if (!odd.isEmpty()) {
                Trial first = odd.get(0);
                Trial last = odd.get(odd.size() - 1);
                boolean isLowerWider = first.at() - below.at() >= above.at() - last.at();
                start = isLowerWider ? below : last;
                end = isLowerWider ? first : above;
                if (isApart(first, last, tolerance) || !isApart(start, end, tolerance / FINEST_SIDESTEP)) {
                    return results(
                            below,
                            above,
                            "runs between the two have a third status; ask for fewer --digits, refine the grid, or bisect on either side of them");
                }
            }
            Trial trial = trials.size() < MOST_RUNS ? run(middle(start, end)) : null;
            if (trial == null) {
                return results(below, above, unfinished());
            }
            below = trial.status().equals(below.status()) ? trial : below;
            above = trial.status().equals(above.status()) ? trial : above;
        }
        return results(below, above, null);
    }

    /** In their order. They have the status of neither end. */
    private List<Trial> within(Trial below, Trial above) {
        return trials.stream()
                .filter(trial -> trial.at() > below.at() && trial.at() < above.at())
                .sorted(Comparator.comparingDouble(Trial::at))
                .toList();
    }

    private String unfinished() {
        return trials.size() >= MOST_RUNS
                ? "after " + MOST_RUNS + " runs the threshold cannot be told from 0"
                : (Interruption.isRequested() ? "it was interrupted" : "another process holds one of its runs")
                        + "; the same command goes on from here";
    }

    private static boolean isApart(Trial low, Trial high, double tolerance) {
        double gap = high.at() - low.at();
        return low.value instanceof Integer
                ? gap > 1
                : gap > Math.max(tolerance * Math.abs(low.at() + high.at()) / 2, Math.ulp(high.at()));
    }

    private static Number middle(Trial low, Trial high) {
        double a = low.at();
        double b = high.at();
        boolean isWide = a * b > 0 && Math.max(a / b, b / a) > WIDE;
        double middle = isWide ? Math.copySign(Math.sqrt(a * b), a) : (a + b) / 2;
        if (low.value instanceof Integer) {
            return (int) Math.round(middle);
        }
        return middle;
    }

    /** Null if it did not come to an end. */
    private @Nullable Trial run(Number value) {
        Study.Case each = Study.Case.of(Map.of(key.name(), value), with(value));
        CaseFolders.quietly(() -> cases.run(each, threads));
        Trial trial = new Trial(value, each.name(), cases.summary(each));
        if (!cases.isMissing(each)) {
            trials.add(trial);
            return trial;
        } else if (!Interruption.isRequested() && trial.status().equals(Summary.Status.FAILED.label())) {
            throw new InputException(
                    "the run at " + key.name() + " = " + value + " cannot be made: " + trial.summary.get("message"));
        }
        return null;
    }

    private Map<String, Object> results(Trial below, Trial above, @Nullable String message) {
        Map<String, Object> results = new LinkedHashMap<>();
        results.put("key", key.name());
        results.put("threshold", (below.at() + above.at()) / 2);
        results.put("below", below.value);
        results.put("above", above.value);
        results.put("status_below", below.status());
        results.put("status_above", above.status());
        List<String> warnings = new ArrayList<>();
        for (Trial end : List.of(below, above)) {
            String name = "The run " + (end.at() == below.at() ? "below" : "above") + " the threshold";
            Verdict.warningsIn(end.summary).forEach(warning -> warnings.add(name + " is not sound. " + warning));
            if (isUnsettled(end)) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "%s ends while its redshift is still rising, at z = %.3g, so the end time may have set this threshold; run for longer.",
                        name,
                        Json.number(end.summary, "redshift")));
            }
        }
        within(below, above).stream()
                .limit(1)
                .forEach(odd -> warnings.add("Between the two, the run at " + odd.value + " is " + odd.status()
                        + (odd.summary.get("message") instanceof String why ? ": " + why : "") + "."));
        results.put("warnings", warnings);
        if (message != null) {
            results.put("message", message);
        }
        results.put("runs", trials.stream().map(Bisection::row).toList());
        return results;
    }

    private static Map<String, Object> row(Trial trial) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("case", trial.name));
        row.put("value", trial.value);
        for (String name : List.of("status", "verdict", "black_hole_mass")) {
            if (trial.summary.containsKey(name)) {
                row.put(name, trial.summary.getOrDefault(name, ""));
            }
        }
        return row;
    }

    private boolean isUnsettled(Trial trial) {
        if (!trial.status().equals(Summary.Status.COMPLETED.label())
                || !Double.isFinite(Json.number(trial.summary, "redshift"))) {
            return false;
        }
        double[] z = Table.read(cases.folder().resolve(trial.name).resolve(ResultFolder.TIME_SERIES), MOST_ROWS)
                .column("redshift");
        double last = Json.number(trial.summary, "redshift");
        return 1 + last > UNSETTLED_GROWTH * (1 + z[0]) && Arrays.stream(z).allMatch(each -> each <= last);
    }
}
