package nullcone.eos.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.TextFile;

/** The numbers in a text file, line by line, without its comments and title lines. */
final class NumberRows {
    static final int MOST_BYTES = 32 << 20;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;\u00a0]++");
    private static final Pattern COMMENT = Pattern.compile("[#!%].*");

    /** A line that starts with a number. */
    static final class Row {
        final int line;
        final double[] values;

        /** What follows the numbers; empty if nothing does. */
        final String rest;

        Row(int line, double[] values, String rest) {
            this.line = line;
            this.values = values;
            this.rest = rest;
        }

        boolean isData() {
            return rest.isEmpty() && values.length > 1;
        }
    }

    private NumberRows() {}

    /** Every line that is not blank or a comment. */
    static List<Row> read(Path file) {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        for (String whole : TextFile.read(file, "an EoS table", MOST_BYTES).split("\n", -1)) {
            line++;
            String text = COMMENT.matcher(whole)
                    .replaceFirst("")
                    .replace("\"", "")
                    .replace('\u2212', '-')
                    .strip();
            List<String> fields = fields(text);
            if (!fields.isEmpty()) {
                double[] values = fields.stream()
                        .takeWhile(field -> NUMBER.matcher(field).matches())
                        .mapToDouble(field ->
                                Double.parseDouble(field.replace('d', 'e').replace('D', 'e')))
                        .toArray();
                rows.add(new Row(line, values, values.length < fields.size() ? fields.get(values.length) : ""));
            }
        }
        return rows;
    }

    // A comma parts fields only where nothing else does, so that a decimal comma is never read as one.
    private static List<String> fields(String text) {
        Stream<String> fields = SEPARATOR.matcher(text).find()
                ? SEPARATOR
                        .splitAsStream(text)
                        .map(field -> field.endsWith(",") ? field.substring(0, field.length() - 1) : field)
                : Arrays.stream(text.split(",", -1));
        return fields.filter(field -> !field.isEmpty()).toList();
    }

    /** The rows from the first line of data on, which must all be numbers. */
    static List<Row> data(List<Row> rows, Path file) {
        List<Row> data = rows.stream().dropWhile(row -> !row.isData()).toList();
        for (Row row : data) {
            if (!row.rest.isEmpty() || !Arrays.stream(row.values).allMatch(Double::isFinite)) {
                String field = row.rest.length() > 40 ? row.rest.substring(0, 40) : row.rest;
                throw new InputException(
                        file + ", line " + row.line + ": \"" + field + "\" is not a finite number with a"
                                + " decimal point; correct it, or start the line with # to make it a comment");
            }
        }
        if (data.isEmpty()) {
            throw new InputException(
                    file + ": no line is a row of numbers with decimal points, so this is not an EoS table");
        }
        return data;
    }
}
