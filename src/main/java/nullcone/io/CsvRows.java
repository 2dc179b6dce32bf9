package nullcone.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.error.InputException;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file of numbers one row at a time, so that its length does not matter. NaN stands for an empty field. */
public final class CsvRows implements AutoCloseable {
    private final Path file;
    private final BufferedReader lines;
    private final List<String> names;
    private String[] fields = {};
    private long line;

    public CsvRows(Path file) {
        this.file = file;
        lines = TextFile.open(file, "a CSV file of results", Long.MAX_VALUE);
        try {
            String header = nextLine();
            if (header == null) {
                throw new InputException(file + ": the file is empty");
            }
            names = Arrays.stream(header.replace("\uFEFF", "").split(",", -1))
                    .map(String::strip)
                    .toList();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    public List<String> names() {
        return names;
    }

    public int column(String name) {
        if (!names.contains(name)) {
            throw Table.noColumn(name, names);
        }
        return names.indexOf(name);
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        String text = nextLine();
        if (text == null) {
            return false;
        }
        fields = text.split(",", -1);
        if (fields.length != names.size()) {
            throw new InputException(
                    where() + ": the row has " + fields.length + " fields, and the header " + names.size());
        }
        return true;
    }

    /** A field of the present row. After the end, that is still the last one. */
    public double get(int column) {
        try {
            return fields[column].isBlank() ? Double.NaN : Double.parseDouble(fields[column]);
        } catch (NumberFormatException e) {
            throw new InputException(where() + ": a field is not a number", e);
        }
    }

    /** The present row by name. */
    public Map<String, Double> row() {
        Map<String, Double> row = new LinkedHashMap<>();
        for (int column = 0; column < fields.length; column++) {
            row.put(names.get(column), get(column));
        }
        return row;
    }

    private @Nullable String nextLine() {
        try {
            String text;
            do {
                text = lines.readLine();
                line++;
            } while (text != null && text.isBlank());
            return text;
        } catch (IOException e) {
            throw new InputException(where() + ": cannot read it: " + TextFile.reason(e), e);
        }
    }

    private String where() {
        return file + ", line " + line;
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
