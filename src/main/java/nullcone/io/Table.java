package nullcone.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nullcone.error.InputException;

/** Columns of numbers under a header row, as in our CSV files. NaN stands for an empty field. */
public final class Table {
    private static final int MOST_BYTES = 512 << 20;

    private final Map<String, double[]> columns = new LinkedHashMap<>();

    public Table with(String name, double[] values) {
        columns.put(name, values);
        return this;
    }

    public Set<String> names() {
        return columns.keySet();
    }

    /** Whether the column is there and holds any number. */
    public boolean has(String name) {
        return columns.containsKey(name) && Arrays.stream(column(name)).anyMatch(Double::isFinite);
    }

    public double[] column(String name) {
        double[] values = columns.get(name);
        if (values == null) {
            throw new InputException("there is no column " + name + "; the columns are " + String.join(", ", names()));
        }
        return values;
    }

    public int rows() {
        return columns.values().stream()
                .findFirst()
                .map(values -> values.length)
                .orElse(0);
    }

    public void write(Path file) {
        StringBuilder text = new StringBuilder(String.join(",", names())).append('\n');
        for (int n = 0; n < rows(); n++) {
            int row = n;
            text.append(
                    line(columns.values().stream().map(values -> values[row]).toList()));
        }
        AtomicFile.writeText(file, text.toString());
    }

    /** One row, with every digit that it takes to read the same numbers back. */
    static String line(Collection<Double> values) {
        StringBuilder line = new StringBuilder();
        for (double value : values) {
            line.append(Double.isNaN(value) ? "" : Double.toString(value)).append(',');
        }
        line.setCharAt(line.length() - 1, '\n');
        return line.toString();
    }

    public static Table read(Path file) {
        List<String> lines =
                TextFile.read(file, "a CSV file of results", MOST_BYTES).lines().toList();
        int[] filled = IntStream.range(0, lines.size())
                .filter(n -> !lines.get(n).isBlank())
                .toArray();
        if (filled.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        String[] names = lines.get(filled[0]).split(",", -1);
        List<double[]> rows = new ArrayList<>();
        for (int n = 1; n < filled.length; n++) {
            rows.add(parse(lines.get(filled[n]), names.length, file + ", line " + (filled[n] + 1)));
        }
        Table table = new Table();
        for (int c = 0; c < names.length; c++) {
            int column = c;
            table.with(
                    names[c].strip(),
                    rows.stream().mapToDouble(row -> row[column]).toArray());
        }
        return table;
    }

    private static double[] parse(String line, int count, String where) {
        String[] fields = line.split(",", -1);
        if (fields.length != count) {
            throw new InputException(where + ": the row has " + fields.length + " fields, and the header " + count);
        }
        try {
            return Arrays.stream(fields)
                    .mapToDouble(field -> field.isBlank() ? Double.NaN : Double.parseDouble(field))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException(where + ": a field is not a number", e);
        }
    }
}
