package nullcone.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquatorialSymmetryTest {
    private static final String MIRRORED = "grid.equatorial_symmetry=true";

    @TempDir
    Path folder;

    private static String[] keys(String keys, String... more) {
        return Stream.concat(Arrays.stream(keys.split(" ")), Arrays.stream(more))
                .toArray(String[]::new);
    }

    /** These runs need no first-order flux through the equator, which is all that the mirror leaves out. */
    @ParameterizedTest
    @CsvSource({
        "vacuum-wave, grid.nr=80 grid.ny=12",
        "vacuum-wave, grid.nr=40 grid.ny=4 wave.radial_falloff=0.6 wave.angular_falloff=0",
        "star-wave, grid.nr=60 grid.ny=12 wave.amplitude=0 perturbation.l=2 perturbation.velocity=1e-5",
        "star-wave, grid.nr=60 grid.ny=4 wave.amplitude=0 perturbation.l=2 perturbation.velocity=1e-5"
    })
    void oneHemisphereGivesTheOutputOfBoth(String run, String grid) {
        String keys = grid + " time.end_u=10";
        Map<String, Object> whole = Cli.summaryOf(run, folder.resolve("whole"), keys(keys));
        Map<String, Object> half = Cli.summaryOf(run, folder.resolve("half"), keys(keys, MIRRORED));
        for (String name : List.of("bondi_mass", "radiated_energy", "rest_mass", "news_l2", "ny", "steps")) {
            assertThat(Cli.number(half, name)).as(name).isCloseTo(Cli.number(whole, name), withinPercentage(1e-4));
        }
        Snapshot expected = Snapshot.read(Snapshot.file(folder.resolve("whole"), 4));
        Snapshot mirrored = Snapshot.read(Snapshot.file(folder.resolve("half"), 4));
        expected.fields().forEach((name, field) -> {
            double largest = Arrays.stream(field)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (int j = 0; j < field.length; j++) {
                assertThat(mirrored.fields().get(name)[j]).as(name).containsExactly(field[j], within(1e-5 * largest));
            }
        });
    }

    @Test
    void aStruckStarKeepsItsRestMassAndItsWaves() {
        Table whole = Runs.series("star-wave", "grid.nr=200", "grid.ny=16");
        Table half = Runs.series("star-wave", "grid.nr=200", "grid.ny=16", MIRRORED);
        assertThat(Runs.largestChange(half, "rest_mass")).isLessThan(1e-12);
        assertThat(Runs.last(half, "radiated_energy"))
                .isCloseTo(Runs.last(whole, "radiated_energy"), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wave.y0=0.3", "grid.ny=9", "perturbation.l=3 perturbation.velocity=1e-3"})
    void dataWithoutTheSymmetryAreRefused(String keys) {
        assertThatThrownBy(() -> Runs.setup("star-wave", keys(keys, MIRRORED)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("grid.equatorial_symmetry");
    }
}
