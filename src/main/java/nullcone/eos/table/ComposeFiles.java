package nullcone.eos.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.ResultFolder;
import nullcone.io.columns.Line;

/**
 * Finds the text files of one CompOSE table, cold or hot: eos.thermo with eos.nb, eos.t and eos.yq, or the files of a slice,
 * which end in .ns. They may lie in a zip archive, or each be packed by gzip.
 */
public record ComposeFiles(Path thermo) {
    private static final int DEEPEST_IN_ARCHIVE = 4;
    private static final int MOST_AXIS_BYTES = 4 << 20;
    private static final String PACKED = "(\\.gz)?";

    /** The values of an axis, and the first and the last index that its file declares. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Axis(Path file, int first, int last, double[] values) {}

    /** Those that a folder or one of the table's files stands for. Any other file is taken for the file of rows. */
    public static ComposeFiles at(Path path, boolean prefersSlice) {
        if (!Files.isDirectory(path)) {
            return new ComposeFiles(
                    isPart(path) && !isNamed(path, ".*\\.thermo.*") ? new ComposeFiles(path).sibling("thermo") : path);
        }
        List<Path> slices = ResultFolder.list(path, Pattern.compile("(?i)[^.].*\\.thermo\\.ns" + PACKED));
        List<Path> found = prefersSlice && !slices.isEmpty()
                ? slices
                : ResultFolder.list(path, Pattern.compile("(?i)[^.].*\\.thermo" + PACKED));
        if (found.size() != 1) {
            throw new InputException(path + ": a folder must hold one CompOSE .thermo file, but this has "
                    + found.size() + "; name the file");
        }
        return new ComposeFiles(found.get(0));
    }

    /** Whether it has the name of one of a table's files. */
    public static boolean isPart(Path path) {
        return isNamed(path, ".*\\.(thermo|nb|t|yq)(\\.ns)?" + PACKED);
    }

    public static boolean isArchive(Path path) {
        return isNamed(path, ".*\\.zip") && Files.isRegularFile(path);
    }

    /** Gives a reader the folder of the one table in a zip archive, or any other path as it is. */
    public static <T> T within(Path path, Function<Path, T> reader) {
        if (!isArchive(path)) {
            return reader.apply(path);
        }
        try (FileSystem archive = FileSystems.newFileSystem(path);
                Stream<Path> entries = Files.walk(archive.getPath("/"), DEEPEST_IN_ARCHIVE)) {
            List<Path> folders = entries.filter(entry -> isNamed(entry, "[^.].*\\.thermo(\\.ns)?"))
                    .map(Path::getParent)
                    .distinct()
                    .toList();
            if (folders.size() != 1) {
                throw new InputException("/: it must hold one CompOSE table, but has " + folders.size()
                        + "; unpack it, and name the file");
            }
            return reader.apply(folders.get(0));
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(path.toString())
                    ? e
                    : new InputException(path + message.replaceFirst("^/:", ":"), e);
        } catch (IOException | UncheckedIOException | ProviderNotFoundException | InvalidPathException e) {
            throw new InputException(path + ": this is not a whole zip archive; download it again", e);
        }
    }

    public Axis axis(String extension) {
        Path file = sibling(extension);
        double[] all = Line.allOf(file, "an axis of a CompOSE table", MOST_AXIS_BYTES).stream()
                .dropWhile(line -> !line.isFilled() || Double.isNaN(line.values[0]))
                .flatMapToDouble(line -> Arrays.stream(line.values))
                .toArray();
        if (all.length < 3 || Arrays.stream(all).anyMatch(Double::isNaN)) {
            throw new InputException(file + ": it must hold only the first index, the last index and the values");
        }
        return new Axis(file, (int) all[0], (int) all[1], Arrays.copyOfRange(all, 2, all.length));
    }

    public Path sibling(String extension) {
        return find(extension)
                .orElseThrow(() ->
                        new InputException(thermo + ": a CompOSE table needs " + stem() + "." + extension + suffix()
                                + " beside it" + (isSlice() ? ", since the rows of a slice are numbered anew" : "")));
    }

    /** The file with the same stem and that extension, or else CompOSE's usual eos.*, in any letter case. A slice pairs only with a slice. */
    public Optional<Path> find(String extension) {
        Path folder = Objects.requireNonNull(thermo.toAbsolutePath().getParent());
        return Stream.of(stem(), "eos")
                .flatMap(stem -> ResultFolder.list(
                        folder, Pattern.compile("(?i)" + Pattern.quote(stem + "." + extension + suffix()) + PACKED))
                        .stream())
                .findFirst();
    }

    public boolean isSlice() {
        return isNamed(thermo, ".*\\.ns" + PACKED);
    }

    private String stem() {
        return String.valueOf(thermo.getFileName()).replaceFirst("(?i)\\.[^.]*(\\.ns)?" + PACKED + "$", "");
    }

    private String suffix() {
        return isSlice() ? ".ns" : "";
    }

    private static boolean isNamed(Path path, String pattern) {
        return String.valueOf(path.getFileName()).matches("(?i)" + pattern);
    }
}
