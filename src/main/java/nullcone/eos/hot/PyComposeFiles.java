package nullcone.eos.hot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

    static HotTable readHdf5(Datasets file) {
        ComposeNodes nodes = new ComposeNodes(
                file.path(),
                "PyCompOSE's HDF5",
                file.scalar("mn"),
                file.numbers("nb"),
                file.numbers("t"),
                file.numbers("yq"));
        for (String name : ComposeNodes.NAMES) {
            double[] values = file.numbers(name, "nb, yq and t", nodes.densities, nodes.fractions, nodes.temperatures);
            nodes.putByDensity(name, n -> values[n]);
        }
        nodes.checkHasElectrons();
        return nodes.finished();
    }

    static boolean isAthtab(Path path) {
        try {
            return Files.isRegularFile(path) && head(path).startsWith(START);
        } catch (IOException e) {
            return false;
        }
    }

    static HotTable readAthtab(Path path) {
        try (FileChannel file = FileChannel.open(path)) {
            return new PyComposeFiles(path).table(file);
        } catch (IOException e) {
            throw new InputException(path + ": cannot read it: " + TextFile.reason(e), e);
        }
    }

    private static String head(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(MOST_HEADER_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private HotTable table(FileChannel file) throws IOException {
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
        for (String name : ComposeNodes.NAMES) {
            if (!fields.contains(name)) {
                throw wrong("it has no field " + name);
            }
            double[] values = numbers(file, onAxes + count * fields.indexOf(name), count);
            nodes.putByDensity(name, n -> values[n]);
        }
        nodes.checkHasElectrons();
        return nodes.finished();
    }

    private double[] numbers(FileChannel file, long first, long count) throws IOException {
        ByteBuffer bytes = file.map(
                        FileChannel.MapMode.READ_ONLY, header.length() + first * numberBytes, count * numberBytes)
                .order("big".equals(metadata.get("endianness")) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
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
