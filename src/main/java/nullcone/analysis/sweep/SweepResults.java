package nullcone.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.analysis.Mode;
import nullcone.analysis.ModeSearch;
import nullcone.config.Keys;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.figures.Gallery;
import nullcone.figures.SweepFigure;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.run.Job;
import org.jspecify.annotations.Nullable;

/** What the cases of a study have given so far, one row for each. */
public final class SweepResults {
    private static final int MODES_LISTED = 2;
    private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\t\r].*");

    private final Sweep sweep;
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final Set<String> columns = new LinkedHashSet<>();

    public SweepResults(Sweep sweep) {
        this.sweep = sweep;
        for (Study.Case each : sweep.study.cases) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("case", each.name());
            row.putAll(each.values());
            sweep.cases.summary(each).forEach((name, value) -> {
                if (value instanceof Map<?, ?> parts && name.equals("repairs")) {
                    parts.forEach((part, count) -> row.put(String.valueOf(part), count));
                } else if (value instanceof Map<?, ?> parts && name.equals("repair_energy")) {
                    parts.forEach((part, energy) -> row.put("energy_of_" + part, energy));
                } else if (value instanceof List<?> sentences) {
                    row.put(name, sentences.stream().map(String::valueOf).collect(Collectors.joining(" ")));
                } else if (!(value instanceof Map)) {
                    row.put(name, value);
                }
            });
            if (sweep.study.findsModes && "completed".equals(row.get("status"))) {
                addModes(row, sweep.folder.resolve(each.name()));
            }
            rows.add(row);
            columns.addAll(row.keySet());
        }
    }

    private static void addModes(Map<String, Object> row, Path folder) {
        try {
            List<Mode> modes = new ModeSearch(folder, null, 0, Double.POSITIVE_INFINITY).peaks(false);
            for (int n = 0; n < Math.min(MODES_LISTED, modes.size()); n++) {
                row.put(
                        "mode_" + (n + 1) + "_khz",
                        ModeSearch.kilohertz(modes.get(n).frequency()));
            }
        } catch (InputException e) {
            row.put("message", "no modes: " + e.getMessage());
        }
    }

    public List<Map<String, Object>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The columns that the figure shows: the study's own, or else the error that the runs have. */
    public List<String> plotted() {
        List<String> defaults = Stream.of("mode_1_khz", "l1_density", "ec")
                .filter(columns::contains)
                .limit(1)
                .toList();
        return sweep.study.plotY.isEmpty() ? defaults : sweep.study.plotY;
    }

    /** Writes results.csv, the same as JSON for the report, and the figure. */
    public void write(ResultFolder folder) {
        StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
        for (Map<String, Object> row : rows) {
            text.append(columns.stream().map(name -> field(row.get(name))).collect(Collectors.joining(",")))
                    .append('\n');
        }
        folder.files.writeText(ResultFolder.RESULTS, text.toString());
        Json.write(
                folder.files,
                ResultFolder.SWEEP,
                new TreeMap<>(Map.of(
                        "keys",
                        sweep.study.keys,
                        "plotted",
                        plotted(),
                        "plot_x",
                        sweep.study.plotX,
                        "plot_logarithmic",
                        sweep.study.isLogarithmic,
                        "cases",
                        rows)));
        // A page or a figure of earlier results must not outlive them.
        folder.files.remove(name -> name.equals(ResultFolder.REPORT) || name.startsWith(ResultFolder.FIGURES + "/"));
        Job.tryToDraw(() -> SweepFigure.draw(new Gallery(
                sweep.folder,
                sweep.study.cases.get(0).settings().overriddenBy(List.of()).get(Keys.FIGURE_FORMATS))));
    }

    /** Text is quoted, and marked as text where a spreadsheet would take it for a formula. */
    static String field(@Nullable Object value) {
        if (value instanceof Number number) {
            double x = number.doubleValue();
            return Double.isNaN(x)
                    ? ""
                    : x == Math.rint(x) && Math.abs(x) < 1e15 ? Long.toString((long) x) : Double.toString(x);
        }
        String text = value == null ? "" : value.toString();
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        return safe.matches("[\\w.-]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
