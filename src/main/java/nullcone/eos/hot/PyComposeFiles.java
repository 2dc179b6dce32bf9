package nullcone.eos.hot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.NumberLine;
import nullcone.io.TextFile;

/**
 * The two formats in which PyCompOSE writes CompOSE's quantities: HDF5, and AthenaK's .athtab. The second has a header of text
 * in blocks, and then the axes and the arrays as binary numbers.
 */
final class PyComposeFiles {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final String START = "<metadatabegin>";
    private static final Pattern END = Pattern.compile("<fieldsend>\r?\n");
    private static final List<String> AXES = List.of("nb", "yq", "t");

    /** With their indices in CompOSE. */
    private static final List<Map.Entry<String, Integer>> PARTICLES = List.of(
            Map.entry("Y[n]", Composition.NEUTRON_INDEX),
            Map.entry("Y[p]", Composition.PROTON_INDEX),
            Map.entry("Y[H2]", 2001),
            Map.entry("Y[H3]", 3001),
            Map.entry("Y[He3]", 3002),
            Map.entry("Y[He4]", 4002));

    private final Path path;
    private final String header;
    private final Map<String, String> metadata;
    private final int numberBytes;

    private PyComposeFiles(Path path) throws IOException {
        this.path = path;
        String head = head(path);
        Matcher end = END.matcher(head);
        if (!end.find()) {
            throw wrong("its header does not end in <fieldsend>");
        }
        header = head.substring(0, end.end());
        metadata = block("metadata");
        numberBytes = "single".equals(metadata.get("precision")) ? Float.BYTES : Double.BYTES;
    }

    static HotTable readHdf5(Datasets file, boolean composed) {
        ComposeNodes nodes = new ComposeNodes(
                file.path(),
                "PyCompOSE's HDF5",
                file.scalar("mn"),
                file.numbers("nb"),
                file.numbers("t"),
                file.numbers("yq"));
        Function<String, double[]> arrays =
                name -> file.numbers(name, "nb, yq and t", nodes.densities, nodes.fractions, nodes.temperatures);
        return filled(file.path(), nodes, file.group().getChildren().keySet(), arrays, composed);
    }

    private static HotTable filled(
            Path path,
            ComposeNodes nodes,
            Collection<String> names,
            Function<String, double[]> arrays,
            boolean composed) {
        ComposeNodes.NAMES.forEach(name -> nodes.putByDensity(name, arrays.apply(name)));
        nodes.checkHasElectrons();
        if (composed) {
            addComposition(path, nodes, names, arrays);
        }
        return nodes.finished();
    }

    /** A kind of nucleus has its Y, A and Z under one name in brackets, which the table's maker chooses. */
    private static void addComposition(
            Path path, ComposeNodes nodes, Collection<String> names, Function<String, double[]> arrays) {
        List<String> nuclei = names.stream()
                .filter(name -> name.startsWith("A["))
                .map(name -> name.substring(1))
                .sorted()
                .toList();
        List<String> wanted = new ArrayList<>(List.of("Q4", "Y[n]", "Y[p]"));
        (nuclei.isEmpty() ? List.of("[N]") : nuclei)
                .forEach(kind -> Stream.of("Y", "A", "Z").forEach(part -> wanted.add(part + kind)));
        Composition.require(
                path.toString(),
                wanted.stream().filter(name -> !names.contains(name)).toList(),
                "write it again with the pairs n and p and the quadruple of its nuclei");
        Composition composition = nodes.compose();
        double[] potential = arrays.apply("Q4");
        nodes.byDensity((k, n) -> nodes.putChargePotential(composition, k, nodes.neutronMass * potential[n]));
        for (Map.Entry<String, Integer> particle : PARTICLES) {
            if (names.contains(particle.getKey())) {
                double[] abundance = arrays.apply(particle.getKey());
                nodes.byDensity((k, n) -> composition.addParticles(k, particle.getValue(), abundance[n]));
            }
        }
        for (String kind : nuclei) {
            double[] abundance = arrays.apply("Y" + kind);
            double[] mass = arrays.apply("A" + kind);
            double[] charge = arrays.apply("Z" + kind);
            nodes.byDensity((k, n) -> composition.addNuclei(k, abundance[n], mass[n], charge[n]));
        }
    }

    static boolean isAthtab(Path path) {
        try {
            return Files.isRegularFile(path) && head(path).startsWith(START);
        } catch (IOException e) {
            return false;
        }
    }

    static HotTable readAthtab(Path path, boolean composed) {
        try (FileChannel file = FileChannel.open(path)) {
            return new PyComposeFiles(path).table(file, composed);
        } catch (IOException e) {
            throw new InputException(path + ": cannot read it: " + TextFile.reason(e), e);
        }
    }

    private static String head(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(MOST_HEADER_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private HotTable table(FileChannel file, boolean composed) throws IOException {
        Map<String, String> points = block("points");
        if (!List.copyOf(points.keySet()).equals(AXES)
                || !points.values().stream().allMatch(size -> size.matches("[1-9]\\d{0,4}"))) {
            throw wrong("its points must be the numbers of nb, yq and t, in that order");
        }
        long[] sizes = points.values().stream().mapToLong(Long::parseLong).toArray();
        long onAxes = sizes[0] + sizes[1] + sizes[2];
        long count = sizes[0] * sizes[1] * sizes[2];
        List<String> fields = List.copyOf(block("fields").keySet());
        long bytes = header.length() + (onAxes + count * fields.size()) * numberBytes;
        if (file.size() != bytes) {
            throw wrong(String.format(
                    Locale.ROOT,
                    "its header asks for %,d bytes, and it has %,d, so it may have been cut off",
                    bytes,
                    file.size()));
        }
        double[] mass = NumberLine.parse(block("scalars").getOrDefault("mn", ""));
        if (mass.length != 1) {
            throw wrong("it has no scalar mn");
        }
        ComposeNodes nodes = new ComposeNodes(
                path,
                "AthenaK",
                mass[0],
                numbers(file, 0, sizes[0]),
                numbers(file, sizes[0] + sizes[1], sizes[2]),
                numbers(file, sizes[0], sizes[1]));
        Function<String, double[]> arrays = name -> {
            if (!fields.contains(name)) {
                throw wrong("it has no field " + name);
            }
            return numbers(file, onAxes + count * fields.indexOf(name), count);
        };
        return filled(path, nodes, fields, arrays, composed);
    }

    private double[] numbers(FileChannel file, long first, long count) {
        ByteBuffer bytes;
        try {
            bytes = file.map(FileChannel.MapMode.READ_ONLY, header.length() + first * numberBytes, count * numberBytes)
                    .order("big".equals(metadata.get("endianness")) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new InputException(path + ": cannot read it: " + TextFile.reason(e), e);
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(n ->
                        numberBytes == Float.BYTES ? bytes.getFloat(n * numberBytes) : bytes.getDouble(n * numberBytes))
                .toArray();
    }

    /** Its lines of key=value, or of a key alone. */
    private Map<String, String> block(String name) {
        int from = header.indexOf("<" + name + "begin>");
        int to = header.indexOf("<" + name + "end>");
        if (from < 0 || to < from) {
            throw wrong("its header has no block of " + name);
        }
        Map<String, String> entries = new LinkedHashMap<>();
        header.substring(from, to)
                .lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split("=", 2))
                .forEach(parts -> entries.put(parts[0].strip(), parts[parts.length - 1].strip()));
        return entries;
    }

    private InputException wrong(String problem) {
        return new InputException(path + ": " + problem + "; write the table again with PyCompOSE's write_athtab");
    }
}
