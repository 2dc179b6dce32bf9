package nullcone.initial.stellar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.NumberLine;
import nullcone.io.columns.ColumnText;
import nullcone.io.columns.Header;
import nullcone.io.columns.Label;
import nullcone.io.columns.Line;

/** Tells the format of a stellar model by its content, and finds its rows and what its columns are called. */
final class ModelLayout {
    static final String HOW_TO_NAME = "name the columns with star.profile_columns, or with --profile-columns, as in "
            + ModelRole.VOCABULARY.example();

    private static final int MOST_BYTES = 256 << 20;

    /** A format shows within this many lines that are not comments. */
    private static final int TELLING_LINES = 10;

    private static final String NO_MODEL = "no stellar model";
    private static final String SHORT_COLUMNS = "-,m,r:cm,T:K,rho:g/cm3,v:cm/s,ye";
    private static final String KEPLER_COLUMNS = "m:g,r:cm,v:cm/s,rho:g/cm3,T:K,p:dyn/cm2,-,-,omega:1/s,-,ye";
    private static final Pattern FLASH_COUNT = Pattern.compile("(?i)num(?:ber)? of variables\\s*=\\s*(\\d{1,4})");

    final String format;
    final ColumnText text;

    /** One for each column. */
    final List<Label<ModelRole>> labels;

    /** The numbers that MESA gives before its columns, by their names. */
    final Map<String, Double> properties = new HashMap<>();

    private final Path path;
    private final List<Line> lines;
    private final List<Line> filled;

    /** A list of columns that is not empty takes the place of the file's own labels. */
    ModelLayout(Path path, String columns) {
        this.path = path;
        lines = Line.allOf(path, "a stellar model", MOST_BYTES);
        filled = lines.stream().filter(Line::isFilled).toList();
        List<Label<ModelRole>> own;
        if (begins(line -> line.text.contains("model for mesa/star"))) {
            format = "MESA .mod";
            text = savedModel();
            own = header();
        } else if (begins(
                line -> line.text.matches("\\d+:\\s.*") || line.words().matches("VERSION \\d+.*"))) {
            format = "KEPLER";
            // A row for the wind, and one for the centre, have no number above 0.
            text = ColumnText.withRows(
                    path,
                    lines,
                    filled.stream().filter(line -> line.values[0] >= 1).toList(),
                    NO_MODEL);
            boolean hasZoneMass = text.heading().stream().anyMatch(line -> line.text.contains("cell mass"));
            own = headerOr((hasZoneMass ? "-,-," : "-,") + KEPLER_COLUMNS, columns);
        } else if (mesaNames() >= 0) {
            format = "MESA";
            text = mesaProfile();
            own = header();
        } else {
            text = ColumnText.of(path, lines, NO_MODEL);
            List<Label<ModelRole>> ofFlash = flashLabels();
            boolean isShort = filled.get(0).text.matches("\\d{1,9}") && ofFlash.isEmpty();
            format = isShort ? ".short" : ofFlash.isEmpty() ? "columns" : "FLASH";
            if (isShort) {
                text.checkCount(filled.get(0), filled.get(0).values[0]);
            } else {
                text.checkWidths();
            }
            own = isShort
                    ? headerOr(SHORT_COLUMNS + (text.width() > 7 ? ",omega:1/s" : ""), columns)
                    : ofFlash.isEmpty() ? header() : ofFlash;
        }
        labels = columns.isEmpty() ? own : Label.listed(columns, text, ModelRole.VOCABULARY);
        if (labels.isEmpty()) {
            throw new InputException(path + ": no line before its rows names each of their " + text.width()
                    + " columns, with a radius, a density and a temperature among them. If it is a stellar model, "
                    + HOW_TO_NAME);
        }
    }

    /** Whether the format gives each zone's values at its radius, and not within it. */
    boolean isCentred() {
        return format.equals("FLASH");
    }

    private boolean begins(Predicate<Line> test) {
        int end = filled.size() > TELLING_LINES ? filled.get(TELLING_LINES).number : Integer.MAX_VALUE;
        return lines.stream().takeWhile(line -> line.number < end).anyMatch(test);
    }

    private List<Label<ModelRole>> header() {
        return new Header<>(text, ModelRole.VOCABULARY).labels;
    }

    /** For a format whose columns have a usual order. */
    private List<Label<ModelRole>> headerOr(String usual, String listed) {
        List<Label<ModelRole>> own = header();
        if (!listed.isEmpty()
                || Stream.of(ModelRole.RADIUS, ModelRole.DENSITY, ModelRole.TEMPERATURE, ModelRole.ELECTRON_FRACTION)
                        .allMatch(role -> role.isAmong(own))) {
            return own;
        } else if (text.width() < usual.split(",", -1).length) {
            throw new InputException(path + ", line " + text.rows().get(0).number + ": the rows have only "
                    + text.width() + " columns, which is too few for " + format + "; " + HOW_TO_NAME);
        }
        return Label.listed(usual, text, ModelRole.VOCABULARY);
    }

    /** MESA writes the numbers of its columns, 1 2 3 ..., and under them their names. */
    private int mesaNames() {
        return IntStream.range(1, Math.min(filled.size(), TELLING_LINES))
                .filter(n -> filled.get(n).numbers() == 0
                        && filled.get(n - 1).isAllNumbers()
                        && filled.get(n - 1).values[0] == 1)
                .filter(n -> filled.get(n - 1).values.length > 1 && ColumnText.isIndex(filled.get(n - 1).values))
                .max()
                .orElse(-1);
    }

    private ColumnText mesaProfile() {
        int names = mesaNames();
        ColumnText found = ColumnText.withRows(path, lines, filled.subList(names + 1, filled.size()), NO_MODEL);
        for (int n = 0; n + 1 < names; n++) {
            List<String> keys = Arrays.asList(filled.get(n).text.split("\\s+", -1));
            String[] values =
                    filled.get(n + 1).text.replaceAll("\"[^\"]*\"", "text").split("\\s+", -1);
            if (filled.get(n).numbers() == 0 && keys.size() == values.length) {
                keys.forEach(key -> properties.put(key, NumberLine.number(values[keys.indexOf(key)])));
                found.checkCount(filled.get(n + 1), properties.getOrDefault("num_zones", (double)
                        found.rows().size()));
            }
        }
        found.checkWidths();
        return found;
    }

    /** Lines of a name and a value, the names of the columns, the rows, and perhaps figures of the step before. */
    private ColumnText savedModel() {
        List<Line> rows = filled.stream()
                .dropWhile(line -> line.numbers() > 0 || !line.text.contains("lnR"))
                .skip(1)
                .takeWhile(line -> !line.text.startsWith("previous"))
                .toList();
        ColumnText found = ColumnText.withRows(path, lines, rows, "no whole model of MESA");
        for (Line line : found.heading()) {
            if (line.values.length > 1 && Double.isFinite(line.values[1])) {
                String name = line.text.split("\\s+", -1)[0];
                properties.put(name, line.values[1]);
                if (name.equals("n_shells")) {
                    found.checkCount(line, line.values[1]);
                }
            }
        }
        found.checkWidths();
        return found;
    }

    /** The number of variables, and a line with the name of each. The radius comes first, and has no name. */
    private List<Label<ModelRole>> flashLabels() {
        List<Line> heading = text.heading();
        for (int n = 0; n < heading.size(); n++) {
            Matcher count = FLASH_COUNT.matcher(heading.get(n).words());
            if (count.matches()) {
                int variables = Integer.parseInt(count.group(1));
                if (variables + 1 != text.width() || n + variables >= heading.size()) {
                    throw new InputException(path + ", line " + heading.get(n).number + ": it declares " + variables
                            + " variables, so as many names must follow, and each row must hold a radius and as many numbers; the first has "
                            + text.width());
                }
                List<Label<ModelRole>> found = new ArrayList<>(List.of(Label.of("r [cm]", ModelRole.VOCABULARY)));
                heading.subList(n + 1, n + 1 + variables)
                        .forEach(line -> found.add(Label.of(line.words().strip(), ModelRole.VOCABULARY)));
                return found;
            }
        }
        return List.of();
    }
}
