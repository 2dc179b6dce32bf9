package nullcone.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nullcone.config.Study;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.testing.Cli;
import nullcone.testing.FormulaMatter;
import nullcone.testing.Processes;
import nullcone.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    @TempDir
    Path folder;

    private Path study(String text) throws IOException {
        String run = "run = '" + Path.of("runs/tov-stable.toml").toAbsolutePath() + "'\n";
        return Files.writeString(folder.resolve("study.toml"), run + text + "\n[set]\ngrid.nr = 60\ntime.end_u = 5\n");
    }

    @Test
    void runsOnlyWhatIsMissingAndGoesOnPastAFailure() throws IOException {
        Path out = folder.resolve("out");
        Cli first = Cli.run(
                "sweep",
                study("[vary]\nstar.mass = [1.2, 5]\ngrid.scale = { from = 10, to = 40, count = 3, spacing = 'log' }"),
                "--out",
                out);
        assertThat(first.exitCode()).isEqualTo(1);
        assertThat(first.err()).contains("the heaviest has");
        List<String> lines = Files.readAllLines(out.resolve("results.csv"));
        assertThat(lines)
                .hasSize(7)
                .filteredOn(line -> line.contains(",completed,"))
                .hasSize(3);
        assertThat(lines.get(0)).startsWith("case,star.mass,grid.scale,status,");
        assertThat(lines.get(2)).contains(",1.2,20,completed,");
        assertThat(out.resolve("figures/sweep.png")).isNotEmptyFile();

        Path kept = out.resolve(lines.get(2).substring(0, lines.get(2).indexOf(',')))
                .resolve("summary.json");
        var written = Files.getLastModifiedTime(kept);
        Cli.run("sweep", study("[vary]\ngrid.scale = [20.0]\nstar.mass = [1.3, 1.2]"), "--out", out)
                .succeeded();
        assertThat(Files.getLastModifiedTime(kept)).isEqualTo(written);
        assertThat(Files.readAllLines(out.resolve("results.csv"))).hasSize(3);
        assertThat(Files.readString(
                        Path.of(Cli.run("report", out).succeeded().out().strip())))
                .contains("2 of 2 cases", "data:image/png");
    }

    private List<Map<?, ?>> cases() {
        return Json.objects(Json.read(folder.resolve("out/sweep.json")), "cases");
    }

    @ParameterizedTest
    @CsvSource({"RNS, RNS", "CompOSE, eos.nb"})
    void aCaseFollowsTheContentOfItsTable(String format, String part) throws IOException {
        Path table = Tables.write(format, folder);
        Path file = format.equals("RNS") ? table : table.resolveSibling(part);
        Object[] sweep = {
            "sweep",
            study("[vary]\nstar.mass = [1.2]"),
            "--out",
            folder.resolve("out"),
            "--set",
            "eos.kind=table",
            "--set",
            "eos.table=" + table
        };
        String text = Files.readString(file);
        Files.delete(file);
        assertThat(Cli.run(sweep).exitCode()).isEqualTo(1);

        Files.writeString(file, text);
        Cli.run(sweep).succeeded();
        Object first = cases().get(0).get("case");
        Files.writeString(file, text + "\n");
        assertThat(Cli.run(sweep).succeeded().err()).contains("other tables");

        assertThat(cases().get(0).get("case")).isNotEqualTo(first);
        assertThat(folder.resolve("out/" + first + "/summary.json")).exists();
    }

    @Test
    void aCaseThatLackedMemoryRunsOnceItHasIt() throws IOException, InterruptedException {
        Object[] sweep = {
            "sweep", study("[vary]\ngrid.nr = [20000]"), "--out", folder.resolve("out"), "--set", "time.end_u=1e-3"
        };
        List<String> cramped = Processes.nullcone(sweep);
        cramped.add(1, "-Xmx100m");
        assertThat(Processes.run(new ProcessBuilder(cramped)).out()).contains("is failed", "allow more memory");
        Cli.run(sweep).succeeded();
    }

    @Test
    void aCaseThatWasResumedToAnotherEndIsNeitherServedNorReplaced() throws IOException {
        Object[] sweep = {"sweep", study("[vary]\nstar.mass = [1.2]"), "--out", folder.resolve("out")};
        Cli.run(sweep).succeeded();
        Path run = folder.resolve("out/" + cases().get(0).get("case"));
        Cli.run("resume", run, "--set", "time.end_u=9").succeeded();

        assertThat(Cli.run(sweep).err()).contains("another time.end_u");
        assertThat(cases().get(0).containsKey("u")).isFalse();
        assertThat(Cli.summary(run)).containsEntry("u", 9.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[vary];grid.rn = [1] | did you mean grid.nr?",
                "[vary];grid.nr = [100, 2] | grid.nr must be at least 16",
                "[vary];grid.nr = 100 | needs a list",
                "mode = true | did you mean modes?",
                "together = true;[vary];grid.nr = [50, 60];time.cfl = [0.1] | the same number of values",
                "[vary];grid.nr = {from=20,to=900,count=800};time.cfl = {from=0.1,to=0.4,count=800} | 640,000 cases"
            })
    void refusesABadStudyBeforeItRunsAnything(String lines, String message) throws IOException {
        Cli.run("sweep", study(lines.replace(';', '\n')), "--out", folder.resolve("out"))
                .refused("study.toml", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aCaseOfHotMatterIsNamedForItsHotTableAndNotForTheSliceBesideIt() throws IOException {
        Path table = FormulaMatter.PLAIN.writeCompose(folder.resolve("table"), FormulaMatter.Nodes.of(5, 3, 3));
        Path cold = Files.createDirectory(folder.resolve("cold"));
        Files.copy(Tables.write("CompOSE", cold), table.resolve("eos.thermo.ns"));
        Files.copy(cold.resolve("eos.nb"), table.resolve("eos.nb.ns"));
        Path file = Files.writeString(
                folder.resolve("study.toml"), "run = 'presupernova-collapse.toml'\n[vary]\ngrid.nr = [100]");
        Study.Case first = new Study(file, List.of("eos.table=" + table)).cases.get(0);
        assertThat(first.isCurrent()).isTrue();
        FormulaMatter.PLAIN.writeCompose(table, FormulaMatter.Nodes.of(6, 3, 3));
        assertThat(first.isCurrent()).isFalse();
    }

    @Test
    void theShippedStudiesAreValid() {
        assertThat(ResultFolder.list(Path.of("analysis"), Pattern.compile("(?!pyproject).*\\.toml")))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(new Study(file, List.of()).cases).hasSizeGreaterThan(2));
    }

    @Test
    void textStaysTextInCsvAndInTheBatchScript() throws IOException, InterruptedException {
        assertThat(SweepResults.field("=1+1,\"x\"")).isEqualTo("\"'=1+1,\"\"x\"\"\"");
        assertThat(SweepResults.field(-1.5)).isEqualTo("-1.5");
        String awkward = "it's $(echo a) `b` \"c\"\n; é";
        Path script = Files.writeString(
                folder.resolve("job"),
                SlurmArray.script(List.of("printf", "%s|", awkward), List.of("case-a", "case-b")));
        assertThat(Processes.run("env", "SLURM_ARRAY_TASK_ID=1", "bash", script).out())
                .isEqualTo(awkward + "|case-b|");
    }
}
