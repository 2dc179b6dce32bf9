package nullcone.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.io.Checksum;

/** Whole folders, for the tests. */
public final class Folders {
    private Folders() {}

    /** Copies a folder of src/test/resources. */
    public static Path copyFixture(String name, Path target) throws IOException {
        Path fixture = Path.of("src/test/resources", name);
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(fixture.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return target;
    }

    /** Writes files of a user's own, each with its name as its content. */
    public static void plant(Path folder, String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    public static void assertPlanted(Path folder, String... names) {
        Arrays.stream(names).forEach(name -> assertThat(folder.resolve(name)).hasContent(name));
    }

    /** The checksum of every file, by its name. */
    public static Map<Path, String> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            folder::relativize, file -> Checksum.ofFile(file).orElseThrow()));
        }
    }
}
