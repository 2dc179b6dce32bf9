package nullcone.eos.hot;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import nullcone.eos.table.ComposeFiles;
import nullcone.error.InputException;
import nullcone.io.NumberLine;
import nullcone.io.TextFile;
import org.jspecify.annotations.Nullable;

/** CompOSE's tables in three dimensions as text: eos.thermo with eos.nb, eos.t and eos.yq, and eos.compo for the composition. */
final class ComposeText {
    /** Four times the largest published table. */
    private static final long MOST_BYTES = 4L << 30;

    /** The three indices, and Q1 to Q7. */
    private static final int COLUMNS = 10;

    /** Where the pairs begin in a row of eos.compo. */
    private static final int FIRST_PAIR = 5;

    private static final int HEAVIEST_LIGHT_NUCLEUS = 4002;

    private interface RowAction {
        void accept(int k, double[] row);
    }

    private final Path thermo;
    private final ComposeFiles.Axis baryons;
    private final ComposeFiles.Axis temperatures;
    private final ComposeFiles.Axis fractions;

    /** Null unless the composition is wanted. */
    private final @Nullable Path compo;

    private ComposeText(ComposeFiles files, boolean composed) {
        compo = composed ? files.find("compo").orElse(null) : null;
        if (composed && compo == null) {
            Composition.require(
                    files.thermo().toString(),
                    List.of("the file eos.compo, which holds X_n, X_p and the nuclei"),
                    "put that file beside it");
        }
        thermo = files.thermo();
        baryons = whole(files.axis("nb"));
        temperatures = whole(files.axis("t"));
        fractions = whole(files.axis("yq"));
    }

    static HotTable read(Path path, boolean composed) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": there is no such file or folder");
        } else if (!isTable(path)) {
            throw new InputException(
                    path
                            + ": this is no table of hot matter. Name an HDF5 file of stellarcollapse.org, CompOSE or PyCompOSE, an .athtab file, or the folder, zip or eos.thermo of a CompOSE table; unpack a binary file first");
        }
        return ComposeFiles.within(path, place -> new ComposeText(ComposeFiles.at(place, false), composed).table(path));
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

    static List<Path> filesOf(Path path, boolean composed) {
        if (!isTable(path) || ComposeFiles.isArchive(path)) {
            return List.of(path);
        }
        try {
            ComposeFiles files = ComposeFiles.at(path, false);
            return Stream.concat(
                            Stream.of(files.thermo(), files.sibling("nb"), files.sibling("t"), files.sibling("yq")),
                            files.find("compo").filter(found -> composed).stream())
                    .toList();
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
            Composition composition = compo == null ? null : nodes.compose();
            forEachRow(thermo, lines, 1, COLUMNS, nodes, (k, row) -> {
                nodes.put(k, ComposeNodes.Quantity.PRESSURE_PER_BARYON, row[3]);
                nodes.put(k, ComposeNodes.Quantity.ENTROPY, row[4]);
                nodes.put(k, ComposeNodes.Quantity.LEPTON_POTENTIAL, row[7] * head[0]);
                nodes.put(k, ComposeNodes.Quantity.SPECIFIC_ENERGY, row[9]);
                if (composition != null) {
                    nodes.putChargePotential(composition, k, row[6] * head[0]);
                }
            });
            if (compo != null && composition != null) {
                addComposition(compo, nodes, composition);
            }
            return nodes.finished();
        } catch (IOException e) {
            throw new InputException(thermo + ": cannot read it: " + TextFile.reason(e), e);
        }
    }

    /** After the indices and the phase, a row counts and lists its pairs (index, Y), and then its quadruples (index, A, Z, Y). */
    private void addComposition(Path file, ComposeNodes nodes, Composition composition) {
        List<String> missing = new ArrayList<>(List.of("the pair 10", "the pair 11", "nuclei"));
        try (BufferedReader lines = TextFile.open(file, "the composition of a CompOSE table", MOST_BYTES)) {
            forEachRow(file, lines, 0, FIRST_PAIR, nodes, (k, row) -> {
                double pairsEnd = FIRST_PAIR + 2 * row[FIRST_PAIR - 1];
                double end = pairsEnd >= FIRST_PAIR && pairsEnd < row.length
                        ? pairsEnd + 1 + 4 * row[(int) pairsEnd]
                        : pairsEnd;
                if (!(end >= FIRST_PAIR && end <= row.length)) {
                    throw new InputException(file
                            + ": a row has fewer pairs or quadruples than it counts; the file may have been cut off");
                }
                composition.empty(k);
                for (int n = FIRST_PAIR; n + 1 < pairsEnd; n += 2) {
                    composition.addParticles(k, (int) row[n], row[n + 1]);
                    if (!missing.isEmpty()) {
                        missing.remove(row[n] > HEAVIEST_LIGHT_NUCLEUS ? "nuclei" : "the pair " + (int) row[n]);
                    }
                }
                for (int n = (int) pairsEnd + 1; n + 3 < end; n += 4) {
                    composition.addNuclei(k, row[n + 3], row[n + 1], row[n + 2]);
                    missing.remove("nuclei");
                }
            });
        } catch (IOException e) {
            throw new InputException(file + ": cannot read it: " + TextFile.reason(e), e);
        }
        Composition.require(file.toString(), missing, "take a table that lists them");
    }

    /** The lines follow that many others, and each has at least that many numbers. Of two rows for one node the last counts. */
    private void forEachRow(
            Path file, BufferedReader lines, int before, int columns, ComposeNodes nodes, RowAction action)
            throws IOException {
        BitSet seen = new BitSet();
        int number = before;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            double[] row = NumberLine.parse(line);
            if (row.length > 0 && row.length < columns) {
                throw new InputException(file + ", line " + number + ": the row has " + row.length
                        + " numbers, and needs " + columns + "; the file may have been cut off");
            }
            int k = row.length == 0
                    ? -1
                    : nodes.index(
                            place(row[1], baryons, file, number),
                            place(row[0], temperatures, file, number),
                            place(row[2], fractions, file, number));
            if (k >= 0) {
                seen.set(k / HotTable.QUANTITIES);
                action.accept(k, row);
            }
        }
        if (seen.cardinality() < nodes.count()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: it has rows for only %,d of the %,d nodes of its axes; the file may have been cut off",
                    file,
                    seen.cardinality(),
                    nodes.count()));
        }
    }

    private static int place(double index, ComposeFiles.Axis axis, Path file, int line) {
        double place = index - axis.first();
        if (!(place >= 0 && place < axis.values().length && place == Math.rint(place))) {
            throw new InputException(file + ", line " + line
                    + ": an index of this row is not on its axis; do the table's files belong together?");
        }
        return (int) place;
    }
}
