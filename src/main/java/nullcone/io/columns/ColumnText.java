package nullcone.io.columns;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nullcone.error.InputException;

/**
 * A file of rows of numbers.
 *
 * @param heading all that comes before the rows
 */
public record ColumnText(Path file, List<Line> heading, List<Line> rows) {
    /** The rows go from the first line that looks like one to the end. {@code what} names the kind of file in a message. */
    public static ColumnText of(Path file, List<Line> lines, String what) {
        List<Line> filled = lines.stream().filter(Line::isFilled).toList();
        return withRows(
                file,
                lines,
                filled.stream()
                        .dropWhile(line -> !isRow(line, filled.get(filled.size() - 1)))
                        .toList(),
                what);
    }

    /** For a format that says which of its lines are rows. */
    public static ColumnText withRows(Path file, List<Line> lines, List<Line> rows, String what) {
        if (rows.isEmpty()) {
            throw new InputException(file + ": no line is a row of numbers with decimal points, so this is " + what);
        }
        return new ColumnText(file, lines.subList(0, lines.indexOf(rows.get(0))), rows);
    }

    /** Rows may have columns of text, such as the name of a phase. */
    private static boolean isRow(Line line, Line last) {
        return line.numbers() > 1
                && (line.isAllNumbers()
                        || (line.values.length == last.values.length && 2 * line.numbers() > line.values.length));
    }

    /** The number of columns in the first row. */
    public int width() {
        return rows.get(0).values.length;
    }

    /** A field that is missing would shift those behind it into other columns. */
    public void checkWidths() {
        for (Line row : rows) {
            if (row.values.length != width()) {
                IntStream.range(0, row.values.length).forEach(column -> row.number(column, file));
                throw new InputException(file + ", line " + row.number + ": the row has " + row.values.length
                        + " numbers, and the first has " + width() + "; complete the row, or remove it");
            }
        }
    }

    /** With NaN where there is no number. */
    public double[] column(int index) {
        return rows.stream().mapToDouble(row -> row.values[index]).toArray();
    }

    /** Whether these values count the rows, up or down. */
    public static boolean isIndex(double[] values) {
        long steps = IntStream.range(1, values.length)
                .filter(n -> Math.abs(values[n] - values[n - 1]) == 1)
                .count();
        return values[0] == Math.rint(values[0])
                && Math.min(Math.abs(values[0]), Math.abs(values[values.length - 1])) < 1000
                && steps > 0.8 * (values.length - 1);
    }

    /** Refuses a file that has fewer or more rows than a lone number before them says. */
    public void checkDeclaredCount() {
        List<Line> counts = heading.stream()
                .filter(line -> line.numbers() == 1 && Double.isFinite(line.values[0]))
                .toList();
        if (!counts.isEmpty() && counts.stream().noneMatch(line -> line.values[0] == rows.size())) {
            Line last = counts.get(counts.size() - 1);
            checkCount(last, last.values[0]);
        }
    }

    /** Refuses a file that has another number of rows than that line declares. */
    public void checkCount(Line line, double declared) {
        if (declared != rows.size()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s, line %d: the file declares %.0f rows, but has %d; it may have been cut off",
                    file,
                    line.number,
                    declared,
                    rows.size()));
        }
    }
}
