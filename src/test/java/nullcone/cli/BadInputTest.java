package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nullcone.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grid.nrr=100 | unknown key grid.nrr; did you mean grid.nr?",
                "star.gamma=2 | did you mean eos.gamma?",
                "amplitude=2 | did you mean wave.amplitude?",
                "grid.nr=many | grid.nr must be a whole number",
                "grid.nr=100.5 | grid.nr must be a whole number",
                "grid.nr=-5 | grid.nr must be at least 16",
                "grid.ny=2 | grid.ny must be 1",
                "grid.ny=1 | spherical symmetry has no waves",
                "time.end_u=nan | time.end_u must be at least 0",
                "time.end_u=3 km | one of the units d, h, ms, s, us",
                "eos.gamma=2.5 | eos.gamma must be at most 2",
                "eos.kind=water | eos.kind must be one of",
                "star.central_density=0 | star.central_density must be above 0",
                "grid.outer_radius=5 | cells outside the star",
                "wave.center=0.5 | puts the pulse on the origin",
                "grid.nr | write it as key=value"
            })
    void namesTheFileTheKeyAndTheFix(String override, String message) {
        Cli.runFile("star-wave", folder.resolve("out"), override).refused("star-wave.toml", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void namesTheLineOfAnIncludedModel() throws IOException {
        Files.writeString(folder.resolve("model.toml"), "[wave]\namplitud = 0.1\n");
        Files.writeString(folder.resolve("run.toml"), "include = \"model.toml\"\n");
        Cli.run("run", folder.resolve("run.toml")).refused("model.toml, line 2", "did you mean wave.amplitude?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[grid;nr = 4 | line 1: not valid TOML",
                "include = 'bad.toml' | includes itself",
                "include = 'absent.toml' | absent.toml: cannot read",
                "[grid];nr = 100 | there is nothing to evolve",
                "[grid];ny = 8;[wave];amplitude = 0.1 | time.end_u is missing",
                "[time];end_u = 1;end_bondi_time = 2 | exclude each other"
            })
    void refusesABrokenFile(String lines, String message) throws IOException {
        Files.writeString(folder.resolve("bad.toml"), lines.replace(';', '\n'));
        Cli.run("run", folder.resolve("bad.toml"), "--out", folder.resolve("out"))
                .refused("bad.toml", message);
    }

    @Test
    void refusesBadArguments() {
        Cli.run("run", "absent.toml").refused("absent.toml", "no such file");
        Cli.run("run", "runs/star-wave.toml", "--threads", "0").refused("--threads");
        Cli.run("converge", "runs/star-wave.toml", "--levels", "8").refused("--levels 8", "grid.nr");
        Cli.run("rnu").refused("rnu");
    }
}
