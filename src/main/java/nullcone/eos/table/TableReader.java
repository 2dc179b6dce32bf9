package nullcone.eos.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.ResultFolder;
import nullcone.numerics.Units;

/** Recognises the format of a table from its content, and reads its energy densities and pressures. */
final class TableReader {
    private static final int COMPOSE_COLUMNS = 11;
    private static final double MEV_PER_FM3 = Units.MEV_ERG * 1e39 / Units.PRESSURE_DYN_CM2;
    private static final double PER_SQUARE_METRE = Math.pow(Units.LENGTH_CM / 100, 2);

    /** What was read, and from which files. */
    record Content(String format, List<TableRow> rows, List<Path> files) {}

    private TableReader() {}

    /** A CompOSE table may be named by its folder or by either of its files. */
    static Content read(Path path, Consumer<String> warnings) {
        Path file = Files.isDirectory(path)
                ? onlyThermoFile(path)
                : extension(path).equals("nb") ? sibling(path, "thermo") : path;
        List<NumberRows.Row> all = NumberRows.read(file);
        List<NumberRows.Row> data = NumberRows.data(all, file);
        if (data.size() > 1 && data.get(0).values.length == 3 && data.get(1).values.length >= COMPOSE_COLUMNS) {
            return compose(file, data, warnings);
        }
        int columns = data.get(0).values.length;
        for (NumberRows.Row row : data) {
            if (row.values.length != columns) {
                throw new InputException(file + ", line " + row.line + ": the row has " + row.values.length
                        + " numbers, and the first has " + columns);
            }
        }
        if (columns == 2) {
            return new Content("LALSimulation", convert(data, 1, PER_SQUARE_METRE, 0, PER_SQUARE_METRE), List.of(file));
        } else if (columns != 4) {
            throw new InputException(
                    file + ": its rows have " + columns + " numbers, which fits no known format: LALSimulation"
                            + " has 2, RNS and LORENE have 4, and CompOSE has an eos.thermo with an eos.nb beside it");
        }
        checkDeclaredCount(file, all.subList(0, all.size() - data.size()), data.size());
        boolean isIndexed =
                data.stream().allMatch(row -> row.values[0] == Math.rint(row.values[0]) && row.values[0] < 1e7);
        int energy = isIndexed ? 2 : 0;
        List<TableRow> rows = convert(data, energy, 1 / Units.DENSITY_G_CM3, energy + 1, 1 / Units.PRESSURE_DYN_CM2);
        return new Content(isIndexed ? "LORENE" : "RNS", rows, List.of(file));
    }

    private static List<TableRow> convert(
            List<NumberRows.Row> data, int energy, double energyUnit, int pressure, double pressureUnit) {
        return data.stream()
                .map(row ->
                        new TableRow(row.values[energy] * energyUnit, row.values[pressure] * pressureUnit, row.line))
                .toList();
    }

    private static void checkDeclaredCount(Path file, List<NumberRows.Row> header, int found) {
        List<NumberRows.Row> counts =
                header.stream().filter(row -> row.values.length == 1).toList();
        if (!counts.isEmpty() && counts.stream().noneMatch(row -> row.values[0] == found)) {
            NumberRows.Row count = counts.get(counts.size() - 1);
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s, line %d: the table declares %.0f rows, but has %d; it may have been cut off",
                    file,
                    count.line,
                    count.values[0],
                    found));
        }
    }

    /** p = Q1 n_b and e = n_b m_n (1 + Q7), in MeV/fm³. */
    private static Content compose(Path thermo, List<NumberRows.Row> data, Consumer<String> warnings) {
        Path gridFile = sibling(thermo, "nb");
        List<NumberRows.Row> lines = NumberRows.read(gridFile).stream()
                .dropWhile(row -> row.values.length == 0)
                .toList();
        double[] grid =
                lines.stream().flatMapToDouble(row -> Arrays.stream(row.values)).toArray();
        if (grid.length < 3 || lines.stream().anyMatch(row -> !row.rest.isEmpty())) {
            throw new InputException(
                    gridFile + ": it must hold only the first index, the last index and the densities");
        }
        double neutronMass = data.get(0).values[0];
        Map<Integer, TableRow> byIndex = new TreeMap<>();
        for (NumberRows.Row row : data.subList(1, data.size())) {
            String where = thermo + ", line " + row.line;
            if (row.values.length < COMPOSE_COLUMNS) {
                throw new InputException(
                        where + ": the row has " + row.values.length + " numbers, and needs " + COMPOSE_COLUMNS);
            }
            int index = (int) (row.values[1] - grid[0] + 2);
            if (index < 2 || index >= grid.length) {
                throw new InputException(
                        where + ": " + gridFile + " has no density for this row; do the two files belong together?");
            }
            double baryons = grid[index] * MEV_PER_FM3;
            if (byIndex.put(
                            index,
                            new TableRow(
                                    baryons * neutronMass * (1 + row.values[9]), baryons * row.values[3], row.line))
                    != null) {
                throw new InputException(
                        where + ": this density comes twice, so the table has several temperatures or charge"
                                + " fractions; use a cold, beta-equilibrated table");
            }
        }
        if (byIndex.size() != grid[1] - grid[0] + 1) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s declares %.0f densities, and the table has %d rows",
                    gridFile,
                    grid[1] - grid[0] + 1,
                    byIndex.size()));
        }
        return new Content("CompOSE", List.copyOf(byIndex.values()), List.of(thermo, gridFile));
    }

    private static Path onlyThermoFile(Path folder) {
        List<Path> found = ResultFolder.list(folder, Pattern.compile("(?i).*\\.thermo"));
        if (found.size() != 1) {
            throw new InputException(folder + ": a folder must hold one CompOSE .thermo file, but this has "
                    + found.size() + "; name the file");
        }
        return found.get(0);
    }

    private static String extension(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    }

    /** The file with the same stem and that extension, or else CompOSE's usual eos.*, in any letter case. */
    private static Path sibling(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return Stream.of(stem, "eos")
                .flatMap(name ->
                        ResultFolder.list(folder, Pattern.compile("(?i)" + Pattern.quote(name + "." + extension)))
                                .stream())
                .findFirst()
                .orElseThrow(() ->
                        new InputException(file + ": a CompOSE table needs " + stem + "." + extension + " beside it"));
    }
}
