package nullcone.eos.hot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.numerics.Units;
import nullcone.testing.FormulaMatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The binary formats that hold CompOSE's quantities, written as their own programs write them. */
class HotFormatsTest {
    private static final FormulaMatter MATTER = FormulaMatter.PLAIN;
    private static final double MASS = FormulaMatter.NEUTRON_MEV;
    private static final FormulaMatter.Nodes NODES = FormulaMatter.Nodes.of(58, 6, 11);
    private static final double[] BARYONS = Arrays.stream(NODES.logRho())
            .map(x -> Math.pow(10, x) / Units.DENSITY_G_CM3 / (MASS * Units.MEV_PER_FM3))
            .toArray();
    private static final double[] TEMPERATURES =
            Arrays.stream(NODES.logT()).map(x -> Math.pow(10, x)).toArray();
    private static final List<String> FIELDS = List.of("Q1", "Q2", "Q3", "Q5", "Q7");
    private static final List<String> COMPOSITION = List.of("Q4", "Y[n]", "Y[p]", "Y[He4]", "Y[N]", "A[N]", "Z[N]");

    private List<String> fields = FIELDS;

    @TempDir
    Path folder;

    /** Taken from ε, and from the pressure. */
    private double binding;

    private double shareOfElectrons;

    /** By its name, or by its number in CompOSE's program. */
    private double value(String quantity, double n, double t, double ye) {
        double rho = n * MASS * Units.MEV_PER_FM3 * Units.DENSITY_G_CM3;
        double energy = MATTER.energy(rho, t, ye) - binding;
        double pressure =
                MATTER.pressure(rho, t, ye) - shareOfElectrons * FormulaMatter.ELECTRONS * Math.pow(rho * ye, 4.0 / 3);
        return switch (quantity) {
            case "Q1", "1" -> pressure / Units.PRESSURE_DYN_CM2 / Units.MEV_PER_FM3 / (quantity.equals("1") ? 1 : n);
            case "Q2", "2" -> MATTER.entropy(rho, t);
            case "Q5", "5" -> MATTER.neutrinoPotential(rho, ye) / (quantity.equals("5") ? 1 : MASS);
            case "Q7", "7" -> energy;
            case "21", "24" -> (1 + energy) * MASS * (quantity.equals("24") ? n : 1);
            case "Q4", "4" -> -t * ye / (quantity.equals("4") ? 1 : MASS);
            case "Y[n]" -> 0.5 - ye / 2;
            case "Y[p]" -> Math.log10(rho) / 100;
            case "Y[He4]" -> 0.01;
            case "Y[N]" -> 0.002;
            case "A[N]" -> 60;
            case "Z[N]" -> 20;
            default -> 0;
        };
    }

    private double[][][] byDensity(String name) {
        return Arrays.stream(BARYONS)
                .mapToObj(n -> Arrays.stream(NODES.ye())
                        .mapToObj(ye -> Arrays.stream(TEMPERATURES)
                                .map(t -> value(name, n, t, ye))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private double[][][] byFraction(String number) {
        return Arrays.stream(NODES.ye())
                .mapToObj(ye -> Arrays.stream(TEMPERATURES)
                        .mapToObj(t -> Arrays.stream(BARYONS)
                                .map(n -> value(number, n, t, ye))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private Path written(String format, String detail) throws IOException {
        Path file = folder.resolve("table");
        if (format.equals("athtab")) {
            return Files.write(file, athtab(detail.split(" ", -1)[0], detail.split(" ", -1)[1]));
        }
        try (WritableHdfFile out = HdfFile.write(file)) {
            WritableGroup axes = format.equals("grouped") ? out.putGroup("Parameters") : out;
            axes.putDataset("nb", BARYONS);
            axes.putDataset("t", TEMPERATURES);
            axes.putDataset("yq", NODES.ye());
            if (format.equals("pycompose")) {
                out.putDataset("mn", MASS);
                fields.forEach(name -> out.putDataset(name, byDensity(name)));
            } else {
                WritableGroup group = format.equals("grouped") ? out.putGroup("Thermo_qty") : out;
                double[][][][] all =
                        Stream.of(detail.split(" ", -1)).map(this::byFraction).toArray(double[][][][]::new);
                group.putDataset("thermo", format.equals("grouped") ? all : Datasets.flat(all));
                group.putDataset(
                        "index_thermo",
                        Stream.of(detail.split(" ", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray());
                if (fields.containsAll(COMPOSITION)) {
                    WritableGroup pairs = out.putGroup("Composition_pairs");
                    pairs.putDataset("index_yi", new int[] {11, 4002, 10});
                    pairs.putDataset(
                            "yi",
                            Stream.of("Y[p]", "Y[He4]", "Y[n]")
                                    .map(this::byFraction)
                                    .toArray(double[][][][]::new));
                    WritableGroup nuclei = out.putGroup("Composition_quadrupels");
                    Map.of("yav", "Y[N]", "aav", "A[N]", "zav", "Z[N]")
                            .forEach((name, field) -> nuclei.putDataset(name, new double[][][][] {byFraction(field)}));
                }
            }
        }
        return file;
    }

    private byte[] athtab(String order, String precision) {
        String header = "<metadatabegin>\nversion=1.0\nendianness=" + order + "\nprecision=" + precision
                + "\n<metadataend>\n<scalarsbegin>\nmn=" + MASS
                + "\nmp=938.27\n<scalarsend>\n<pointsbegin>\nnb=58\nyq=11\nt=6\n<pointsend>\n<fieldsbegin>\n"
                + String.join("\n", fields) + "\n<fieldsend>\n";
        ByteBuffer bytes = ByteBuffer.allocate(1 << 20)
                .order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.US_ASCII));
        for (double x : Datasets.flat(new Object[] {
            BARYONS,
            NODES.ye(),
            TEMPERATURES,
            fields.stream().map(this::byDensity).toArray()
        })) {
            if (precision.equals("single")) {
                bytes.putFloat((float) x);
            } else {
                bytes.putDouble(x);
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @ParameterizedTest
    @CsvSource({
        "pycompose, '', 0",
        "athtab, little double, 0",
        "athtab, big single, 0",
        "grouped, 1 2 3 5 7, 0",
        "grouped, 21 7 5 2 1, 0",
        "flat, 1 2 5 24, 0",
        "athtab, little double, 0.025",
        "grouped, 1 2 5 7, 0.1"
    })
    void theFormulasAreOnItsNodesHoweverDeepTheBinding(String format, String detail, double deeper) throws IOException {
        binding = deeper;
        Path file = written(format, detail);
        assertThat(HotTable.isAt(file)).isTrue();
        HotTable table = HotTable.read(file);
        assertThat(table.warnings()).isEmpty();
        for (double rho : new double[] {1e6, 1e15}) {
            HotState state =
                    new HotState(table).at(rho / Units.DENSITY_G_CM3, 0.5).withTemperature(0.1);
            assertThat(state.pressure() * Units.PRESSURE_DYN_CM2)
                    .isCloseTo(MATTER.pressure(rho, 0.1, 0.5), withinPercentage(1e-4));
            assertThat(state.specificEnergy()).isCloseTo(MATTER.energy(rho, 0.1, 0.5) - deeper, within(2e-7));
            assertThat(state.entropy()).isCloseTo(MATTER.entropy(rho, 0.1), within(1e-5));
            assertThat(state.neutrinoPotential()).isCloseTo(MATTER.neutrinoPotential(rho, 0.5), within(1e-4));
        }
    }

    private Path composed(String format, String detail) throws IOException {
        if (format.equals("stellarcollapse")) {
            return MATTER.writeHdf5(folder.resolve("table.h5"), NODES, false, datasets -> {
                if (fields.containsAll(COMPOSITION)) {
                    Map.of("Xn", "Y[n]", "Xp", "Y[p]", "Abar", "A[N]", "Zbar", "Z[N]")
                            .forEach((name, field) -> datasets.put(name, byFraction(field)));
                    datasets.put("Xa", FormulaMatter.sample(NODES, (rho, t, ye) -> 0.04));
                    datasets.put("Xh", FormulaMatter.sample(NODES, (rho, t, ye) -> 0.12));
                    datasets.put(
                            "mu_e", FormulaMatter.sample(NODES, (rho, t, ye) -> MATTER.neutrinoPotential(rho, ye)));
                }
            });
        } else if (!format.equals("text")) {
            return written(format, detail);
        }
        Path table = MATTER.writeCompose(folder.resolve("text"), NODES);
        if (fields.containsAll(COMPOSITION)) {
            Files.write(
                    table.resolve("eos.compo"),
                    IntStream.range(0, 58 * 6 * 11)
                            .mapToObj(n -> n / 58 % 6 + " " + (n % 58 + 1) + " " + (n / 58 / 6 + 1)
                                    + " 1 4 0 0.3 4002 0.01 10 " + (0.5 - NODES.ye()[n / 58 / 6] / 2) + " 11 "
                                    + NODES.logRho()[n % 58] / 100 + " 1 999 60 20 0.002")
                            .toList());
        }
        return table;
    }

    @ParameterizedTest
    @CsvSource({
        "stellarcollapse, '', 0, 'Xn, Xp, Xa, Xh, Abar, Zbar, mu_e'",
        "text, '', 0, eos.compo",
        "pycompose, '', 0.05, 'Q4, Y[n], Y[p], Y[N], A[N], Z[N]'",
        "athtab, big single, 0.05, 'Q4, Y[n], Y[p]'",
        "grouped, 1 2 4 5 7, 0.05, 'the pair 10 in yi, the pair 11 in yi, yav, aav, zav'"
    })
    void leakageFindsItsCompositionOrNamesWhatIsMissing(String format, String detail, double charge, String missing)
            throws IOException {
        Path bare = composed(format, detail);
        assertThatThrownBy(() -> HotTable.read(bare, true)).hasMessageContaining(missing);
        fields = Stream.concat(FIELDS.stream(), COMPOSITION.stream()).toList();
        HotState state = new HotState(HotTable.read(composed(format, detail), true))
                .at(1e12 / Units.DENSITY_G_CM3, 0.5)
                .withTemperature(0.1);
        assertThat(state.neutrons()).isCloseTo(0.25, within(1e-6));
        assertThat(state.protons()).isCloseTo(0.12, within(1e-6));
        assertThat(state.coherentScatterers()).isCloseTo(0.01 * 4 + 0.002 * 1600, within(1e-5));
        assertThat(state.electronPotential()).isCloseTo(MATTER.neutrinoPotential(1e12, 0.5) + charge, within(1e-4));
    }

    @Test
    void ofTwoRowsForOneNodeTheLastCounts() throws IOException {
        fields = Stream.concat(FIELDS.stream(), COMPOSITION.stream()).toList();
        Path table = composed("text", "");
        Files.writeString(
                table.resolve("eos.thermo"), "0 1 1 0.05 0.25 0 0 0.001 0 -0.009 0\n", StandardOpenOption.APPEND);
        Files.writeString(table.resolve("eos.compo"), "0 1 1 1 2 10 0.7 11 0.3 0\n", StandardOpenOption.APPEND);
        HotState state = new HotState(HotTable.read(table, true))
                .at(1e4 / Units.DENSITY_G_CM3, 0.05)
                .withTemperature(1e-3);
        assertThat(state.electronPotential()).isCloseTo(0.001 * MASS, within(1e-5));
        assertThat(state.neutrons()).isCloseTo(0.7, within(1e-6));
        assertThat(state.coherentScatterers()).isCloseTo(0, within(1e-6));
    }

    @Test
    void whatATableLacksIsNamed() throws IOException {
        assertThatThrownBy(() -> HotTable.read(written("grouped", "1 2 7"))).hasMessageContaining("lacks quantity 5");
        byte[] whole = athtab("little", "double");
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 8));
        assertThatThrownBy(() -> HotTable.read(cut)).hasMessageContaining("cut off");
        shareOfElectrons = 1;
        assertThatThrownBy(() -> HotTable.read(written("athtab", "little double")))
                .hasMessageContaining("no leptons");
    }
}
