package nullcone.eos.hot;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import nullcone.eos.table.ComposeFiles;
import nullcone.error.InputException;
import nullcone.io.NumberLine;
import nullcone.io.TextFile;

/** CompOSE's tables in three dimensions as text: eos.thermo with eos.nb, eos.t and eos.yq. */
final class ComposeText {
    /** Four times the largest published table. */
    private static final long MOST_BYTES = 4L << 30;

    /** The three indices, and Q1 to Q7. */
    private static final int COLUMNS = 10;

    private final Path thermo;
    private final ComposeFiles.Axis baryons;
    private final ComposeFiles.Axis temperatures;
    private final ComposeFiles.Axis fractions;

    private ComposeText(ComposeFiles files) {
        thermo = files.thermo();
        baryons = whole(files.axis("nb"));
        temperatures = whole(files.axis("t"));
        fractions = whole(files.axis("yq"));
    }

    static HotTable read(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": there is no such file or folder");
        } else if (!isTable(path)) {
            throw new InputException(
                    path
                            + ": this is no table of hot matter. Name an HDF5 file of stellarcollapse.org, CompOSE or PyCompOSE, an .athtab file, or the folder, zip or eos.thermo of a CompOSE table; unpack a binary file first");
        }
        return ComposeFiles.within(path, place -> new ComposeText(ComposeFiles.at(place, false)).table(path));
    }

    /** Whether the path stands for such a table, and not for its cold slice. */
    static boolean isAt(Path path) {
        try {
            return isTable(path)
                    && ComposeFiles.within(path, place -> {
                        ComposeFiles files = ComposeFiles.at(place, true);
                        return !files.isSlice()
                                && files.axis("t").values().length > 1
                                && files.axis("yq").values().length > 1;
                    });
        } catch (InputException e) {
            return false;
        }
    }

    static List<Path> filesOf(Path path) {
        if (!isTable(path) || ComposeFiles.isArchive(path)) {
            return List.of(path);
        }
        try {
            ComposeFiles files = ComposeFiles.at(path, false);
            return List.of(files.thermo(), files.sibling("nb"), files.sibling("t"), files.sibling("yq"));
        } catch (InputException e) {
            return List.of(path);
        }
    }

    private static boolean isTable(Path path) {
        return Files.isDirectory(path) || ComposeFiles.isArchive(path) || ComposeFiles.isPart(path);
    }

    private static ComposeFiles.Axis whole(ComposeFiles.Axis axis) {
        if (axis.last() - axis.first() + 1 != axis.values().length) {
            throw new InputException(
                    axis.file() + ": it must hold the first index, the last index, and one value for each index");
        }
        return axis;
    }

    private HotTable table(Path path) {
        try (BufferedReader lines = TextFile.open(thermo, "a CompOSE table", MOST_BYTES)) {
            double[] head = NumberLine.parse(Objects.requireNonNullElse(lines.readLine(), ""));
            if (head.length != 3 || !(head[0] > 0)) {
                throw new InputException(thermo
                        + ": its first line must hold the two masses of the nucleons, and whether there are leptons");
            } else if (head[2] != 1) {
                throw new InputException(
                        thermo
                                + ": its first line says that the table has no leptons, so it is not the matter of a star; take the version with electrons");
            }
            ComposeNodes nodes = new ComposeNodes(
                    path, "CompOSE", head[0], baryons.values(), temperatures.values(), fractions.values());
            fill(nodes, head[0], lines);
            return nodes.finished();
        } catch (IOException e) {
            throw new InputException(thermo + ": cannot read it: " + TextFile.reason(e), e);
        }
    }

    private void fill(ComposeNodes nodes, double neutronMass, BufferedReader lines) throws IOException {
        BitSet seen = new BitSet();
        int number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            double[] row = NumberLine.parse(line);
            if (row.length > 0 && row.length < COLUMNS) {
                throw new InputException(thermo + ", line " + number + ": the row has " + row.length
                        + " numbers, and needs " + COLUMNS + "; the file may have been cut off");
            }
            int k = row.length == 0
                    ? -1
                    : nodes.index(
                            place(row[1], baryons, number),
                            place(row[0], temperatures, number),
                            place(row[2], fractions, number));
            if (k >= 0) {
                seen.set(k / HotTable.QUANTITIES);
                nodes.put(k, ComposeNodes.Quantity.PRESSURE_PER_BARYON, row[3]);
                nodes.put(k, ComposeNodes.Quantity.ENTROPY, row[4]);
                nodes.put(k, ComposeNodes.Quantity.LEPTON_POTENTIAL, row[7] * neutronMass);
                nodes.put(k, ComposeNodes.Quantity.SPECIFIC_ENERGY, row[9]);
            }
        }
        if (seen.cardinality() < nodes.count()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: it has rows for only %,d of the %,d nodes of its axes; the file may have been cut off",
                    thermo,
                    seen.cardinality(),
                    nodes.count()));
        }
    }

    private int place(double index, ComposeFiles.Axis axis, int line) {
        double place = index - axis.first();
        if (!(place >= 0 && place < axis.values().length && place == Math.rint(place))) {
            throw new InputException(thermo + ", line " + line
                    + ": an index of this row is not on its axis; do the four files belong together?");
        }
        return (int) place;
    }
}
