package nullcone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "error",
            "numerics",
            "twins",
            "grid",
            "io",
            "eos",
            "gravity",
            "fluid",
            "tube",
            "scri",
            "neutrinos",
            "initial",
            "evolution",
            "diagnostics",
            "verdict",
            "config",
            "matter",
            "figures",
            "run",
            "analysis",
            "cli");

    /** On a processor that cannot fuse, Java's own takes a thousand times longer. */
    @Test
    void onlyOneLaneCallsJavasFusedMultiplyAdd() throws IOException {
        List<String> callers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains("Math.fma(")) {
                    callers.add(file.getFileName().toString());
                }
            }
        }
        assertThat(callers).containsExactly("OneLane.java");
    }

    @Test
    void packagesUseOnlyThoseBelowThem() throws IOException {
        Pattern imported = Pattern.compile("import (?:static )?nullcone\\.([a-z]+)\\.");
        for (String layer : LAYERS) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/nullcone", layer))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    List<String> used = imported.matcher(Files.readString(file))
                            .results()
                            .map(match -> match.group(1))
                            .toList();
                    assertThat(used).as(file.toString()).isSubsetOf(LAYERS.subList(0, LAYERS.indexOf(layer) + 1));
                }
            }
        }
    }
}
