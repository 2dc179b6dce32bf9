package nullcone.eos.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import nullcone.error.InputException;
import nullcone.io.TextFile;
import nullcone.io.columns.ColumnText;
import nullcone.io.columns.Line;
import nullcone.numerics.Units;

/** The cold, one-dimensional tables of CompOSE: eos.thermo with eos.nb, or their slices, which end in .ns. */
final class Compose {
    private static final int COLUMNS = 11;

    /** Slices for neutron stars are taken at the lowest temperature of a hot table, which is about 0.1 MeV. */
    private static final double HOTTEST_MEV = 0.5;

    // The columns of a row.
    private static final int DENSITY_INDEX = 1;
    private static final int PRESSURE_PER_BARYON = 3;
    private static final int ENTROPY = 4;
    private static final int FREE_ENERGY = 8;
    private static final int ENERGY = 9;

    private Compose() {}

    /** A table in three dimensions is too large to be read just to find that out. */
    static void checkIsNotHuge(Path file) {
        if (ComposeFiles.isPart(file) && TextFile.size(file) > TableReader.MOST_BYTES) {
            throw hasMoreDimensions(file.toString());
        }
    }

    /** The first line has the masses of the nucleons, and whether there are leptons. */
    static boolean holds(ColumnText table) {
        return table.rows().size() > 1
                && table.rows().get(0).values.length == 3
                && table.rows().get(1).values.length >= COLUMNS;
    }

    /** p = Q1 n_b and e = n_b m_n (1 + Q7), in MeV/fm³. */
    static TableReader.Content read(ColumnText table, Consumer<String> warnings) {
        Path thermo = table.file();
        ComposeFiles.Axis grid = new ComposeFiles(thermo).axis("nb");
        Path gridFile = grid.file();
        int declared = grid.last() - grid.first() + 1;
        double neutronMass = table.rows().get(0).number(0, thermo);
        Map<Integer, TableRow> byIndex = new TreeMap<>();
        List<Double> temperatures = new ArrayList<>();
        for (Line row : table.rows().subList(1, table.rows().size())) {
            String where = thermo + ", line " + row.number;
            if (row.values.length < COLUMNS) {
                throw new InputException(
                        where + ": the row has " + row.values.length + " numbers, and needs " + COLUMNS);
            }
            int index = (int) (row.number(DENSITY_INDEX, thermo) - grid.first());
            if (index < 0 || index >= grid.values().length) {
                throw new InputException(
                        where + ": " + gridFile + " has no density for this row; do the two files belong together?");
            }
            double baryons = grid.values()[index] * Units.MEV_PER_FM3;
            double energy = row.number(ENERGY, thermo);
            var point = new TableRow(
                    baryons * neutronMass * (1 + energy),
                    baryons * row.number(PRESSURE_PER_BARYON, thermo),
                    row.number);
            if (byIndex.put(index, point) != null) {
                throw hasMoreDimensions(where);
            }
            // e − f = Ts.
            temperatures.add(
                    row.values[ENTROPY] > 0
                            ? (energy - row.values[FREE_ENERGY]) * neutronMass / row.values[ENTROPY]
                            : 0);
        }
        checkIsColdMatter(table, temperatures.stream().sorted().toList().get(temperatures.size() / 2));
        if (byIndex.size() != declared) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s declares %d densities, and the table has %d rows",
                    gridFile,
                    declared,
                    byIndex.size()));
        }
        return new TableReader.Content(
                "CompOSE",
                thermo.getFileName() + " as p = Q1 n and e = (1 + Q7) n m_n, with n in fm-3 from "
                        + gridFile.getFileName(),
                List.copyOf(byIndex.values()),
                List.of(thermo, gridFile));
    }

    private static void checkIsColdMatter(ColumnText table, double byEntropy) {
        if (table.rows().get(0).values[2] != 1) {
            throw new InputException(
                    table.file()
                            + ": its first line says that the table has no leptons, so it is not the cold matter of a star; take the version with electrons");
        }
        double temperature = byEntropy;
        ComposeFiles files = new ComposeFiles(table.file());
        if (files.find("t").isPresent()) {
            double[] axis = files.axis("t").values();
            temperature = Math.max(temperature, axis.length == 1 ? axis[0] : 0);
        }
        if (temperature > HOTTEST_MEV) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the table is hot, at %.3g MeV, so it is not cold matter; take one at %s MeV or less",
                    table.file(),
                    temperature,
                    HOTTEST_MEV));
        }
    }

    private static InputException hasMoreDimensions(String where) {
        return new InputException(
                where + ": the table has several temperatures or charge fractions, so it is hot matter and not cold;"
                        + " take its cold slice in beta equilibrium, eos.thermo.ns with eos.nb.ns");
    }
}
