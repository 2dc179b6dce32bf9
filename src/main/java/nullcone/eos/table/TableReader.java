package nullcone.eos.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import nullcone.error.InputException;
import nullcone.io.columns.ColumnText;
import nullcone.io.columns.Line;

/** Reads the energy densities and pressures of a table in any format. */
final class TableReader {
    static final int MOST_BYTES = 32 << 20;

    /**
     * What was read, and from which files.
     *
     * @param format the name of the format, or else what told its columns apart
     * @param reading what was taken for what, in words
     * @param rows in the order of rising density
     */
    record Content(String format, String reading, List<TableRow> rows, List<Path> files) {}

    private TableReader() {}

    /** The list of columns may be empty. */
    static Content read(Path path, String columns, Consumer<String> warnings) {
        if (!ComposeFiles.isArchive(path)) {
            return readText(path, columns, warnings);
        }
        Content content = ComposeFiles.within(
                path, folder -> readText(folder, columns, warning -> warnings.accept(path + warning)));
        return new Content(content.format, content.reading, content.rows, List.of(path));
    }

    private static Content readText(Path path, String columns, Consumer<String> warnings) {
        Path file = ComposeFiles.at(path, true).thermo();
        Compose.checkIsNotHuge(file);
        ColumnText table =
                ColumnText.of(file, Line.allOf(file, "a table of cold matter", MOST_BYTES), "not an EoS table");
        if (Compose.holds(table)) {
            if (!columns.isEmpty()) {
                throw new InputException(
                        file + ": the columns of a CompOSE table are fixed; leave out the list of them");
            }
            return Compose.read(table, warnings);
        }
        if (table.rows().size() < 2) {
            throw new InputException(file + ": the table has only one row");
        }
        table.checkWidths();
        ColumnFinder.Found found = columns.isEmpty()
                ? new ColumnFinder(table).find()
                : new ColumnFinder.Found("the list of its columns", Reading.parse(columns, table));
        return new Content(
                found.format(), found.reading().described(), found.reading().rows(table), List.of(file));
    }

    /** The files that a table is read from, as far as that can be told without knowing its columns. */
    static List<Path> files(Path path) {
        try {
            return read(path, "", warning -> {}).files();
        } catch (InputException e) {
            return List.of(path);
        }
    }
}
