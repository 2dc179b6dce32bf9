package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import nullcone.config.Example;
import nullcone.config.Key;
import nullcone.config.Keys;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.config.Toml;
import nullcone.io.ResultFolder;
import nullcone.run.Job;
import nullcone.testing.Cli;
import nullcone.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "resume",
                "converge",
                "tov",
                "eos",
                "modes",
                "strain",
                "profile",
                "sweep",
                "bisect",
                "report",
                "export",
                "examples",
                "keys",
                "completion",
                "bench"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(Cli.run(command, "--help").succeeded().out()).containsPattern("Example:\\s+nullcone " + command);
    }

    @Test
    void theReferenceShowsEveryKeyAsItIs() throws IOException {
        String manual = Files.readString(Path.of("docs/run-files.md"));
        for (Key<?> key : Keys.all()) {
            String fallback = key.fallback() == null ? "" : "`" + Toml.format(key.fallback()) + "`";
            assertThat(manual)
                    .contains(
                            "| `" + key.name() + "` | " + key.values() + " | " + fallback + " | " + key.help() + " |");
        }
    }

    @Test
    void everyShippedRunFileIsValidAndHasNoIdleKey() {
        assertThat(ResultFolder.list(Path.of("runs"), Pattern.compile(".*\\.toml")))
                .hasSizeGreaterThan(10)
                .allSatisfy(file -> {
                    Settings settings = RunFile.read(file, List.of());
                    Job.of(settings);
                    assertThat(settings.warnings()).isEmpty();
                });
    }

    @Test
    void everyExampleSaysWhatItShowsAndHowLongItTakes() {
        assertThat(Example.all()).hasSizeGreaterThan(10).allSatisfy(run -> {
            assertThat(run.description()).endsWith(".");
            assertThat(run.time()).matches("\\d+ (s|min)");
        });
        assertThat(Cli.run("examples").succeeded().out()).containsPattern("star-wave +\\d+ s +A neutron star");
    }

    @Test
    void aShippedRunIsFoundByItsName() {
        Cli.run("run", "shock-tube", "--out", folder, "--set", "grid.nx=20", "--set", "output.figures=false")
                .succeeded();
        assertThat(folder.resolve("profile.csv")).exists();
        Cli.run("run", "star-wav").refused("did you mean star-wave");
    }

    @Test
    void keysAndCompletionKnowTheKeys() {
        assertThat(Cli.run("keys", "grid.n").succeeded().out())
                .contains("grid.nr = 400", Keys.NY.help())
                .doesNotContain("time.cfl");
        Cli.run("keys", "magnetic").refused("no key has");
        assertThat(Cli.run("completion").succeeded().out())
                .contains("complete -F _complete_nullcone", "--axis-ratio", "grid.nr=");
    }

    @Test
    void everyLinkAndPictureOfTheManualExists() throws IOException {
        List<Path> pages = new ArrayList<>(ResultFolder.list(Path.of("docs"), Pattern.compile(".*\\.md")));
        pages.add(Path.of("README.md"));
        for (Path page : pages) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as(page.toString()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readString(target))
                            .as(page + " " + link.group())
                            .containsPattern("(?im)^#+ " + link.group(2).replace("-", "[ -]") + "$");
                }
            }
        }
    }

    @Test
    void theScriptReadsARunWithH5py() throws IOException, InterruptedException {
        String python = Processes.pythonWithH5py();
        Map<String, Object> summary = Cli.summaryOf("star-wave", folder, "grid.nr=100", "grid.ny=12", "time.end_u=20");
        List<String> lines = Processes.run(python, "analysis/read_run.py", folder)
                .succeeded()
                .out()
                .lines()
                .toList();
        double[] numbers = lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf('=') + 1)))
                .toArray();
        assertThat(numbers[numbers.length - 2]).isCloseTo(Cli.number(summary, "rest_mass"), withinPercentage(1e-5));
        assertThat(numbers[numbers.length - 1]).isCloseTo(Cli.number(summary, "radiated_energy"), withinPercentage(1));
    }
}
