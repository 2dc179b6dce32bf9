package nullcone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.io.Json;
import nullcone.testing.Cli;
import nullcone.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packed archive, used as a user would. */
class InstallationIT {
    @TempDir
    static Path installed;

    private static Path launcher;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path home = Files.createDirectory(installed.resolve("mes programmes à moi"));
        Processes.run("tar", "-xzf", System.getProperty("archive"), "-C", home, "--strip-components=1")
                .succeeded();
        launcher = Files.createSymbolicLink(installed.resolve("link"), home.resolve("nullcone"));
        // The first command makes the archive of classes, which each of the concurrent tests would otherwise do.
        nullconeIn(installed, Map.of(), "tov", "--mass", "1.4").succeeded();
    }

    private Cli nullcone(String... args) throws IOException, InterruptedException {
        return nullconeWith(Map.of(), args);
    }

    private Cli nullconeWith(Map<String, String> environment, String... args) throws IOException, InterruptedException {
        return nullconeIn(folder, environment, args);
    }

    private static Cli nullconeIn(Path folder, Map<String, String> environment, String... args)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(launcher.toString()), Stream.of(args)).toList());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("NULLCONE_CACHE", installed.resolve("cache").toString());
        builder.environment().putAll(environment);
        return Processes.run(builder.directory(folder.toFile()));
    }

    @Test
    void theArchiveRunsACopyOfAnExampleFromAnyFolder() throws IOException, InterruptedException {
        Files.copy(launcher.toRealPath().resolveSibling("runs/vacuum-wave.toml"), folder.resolve("onde é.toml"));
        assertThat(nullcone("run", "onde é.toml", "--set", "grid.nr=100")
                        .succeeded()
                        .out())
                .contains("completed");
        assertThat(folder.resolve("output/onde é/figures/news.png")).isNotEmptyFile();
        assertThat(nullcone("tov", "--mass", "1.4").succeeded().out()).contains("14.15");
    }

    private Cli tube(Map<String, String> environment) throws IOException, InterruptedException {
        return nullconeWith(environment, "run", "shock-tube", "--set", "output.figures=false", "--overwrite")
                .succeeded();
    }

    private double tubeError() {
        return Cli.number(Cli.summary(folder.resolve("output/shock-tube")), "l1_density");
    }

    /** Java's own archive does not suit our alignment, so any archived class comes from ours. */
    @Test
    void aRunStartsFromTheArchiveOfClassesOrWithoutIt() throws IOException, InterruptedException {
        assertThat(tube(Map.of("NULLCONE_JAVA_OPTS", "-Xlog:class+load")).out())
                .contains("java.lang.Object source: shared objects file");
        Path notAFolder = Files.writeString(folder.resolve("file"), "");
        assertThat(tube(Map.of("NULLCONE_CACHE", notAFolder.toString())).out()).contains("completed");
        assertThat(tube(Map.of("NULLCONE_JAVA_OPTS", "-XX:ObjectAlignmentInBytes=8"))
                        .out())
                .contains("completed")
                .doesNotContain("archive");
    }

    @Test
    void aProcessorThatCannotFuseIsNamedAndGivesTheSameAnswer() throws IOException, InterruptedException {
        tube(Map.of());
        double fused = tubeError();
        Cli run = tube(Map.of("NULLCONE_JAVA_OPTS", "-XX:-UseFMA"));
        assertThat(run.out() + run.err()).contains("fused multiply-adds");
        assertThat(tubeError()).isCloseTo(fused, withinPercentage(1e-3)).isNotEqualTo(fused);
    }

    @Test
    void theJavaApiFindsWhatACopyOfAnExampleIncludes() throws IOException, InterruptedException {
        Path home = launcher.toRealPath().getParent();
        Files.copy(home.resolve("runs/tov-stable.toml"), folder.resolve("copy.toml"));
        Files.writeString(folder.resolve("Mine.java"), """
import java.nio.file.Path;
public class Mine {
    public static void main(String[] args) {
        var simulation = new nullcone.Simulation(Path.of("copy.toml")).set("time.end_u", 0.01);
        System.out.println(simulation.set("output.figures", false).run(Path.of("out")).get("status"));
    }
}
""");
        assertThat(java("Mine.java")).contains("completed");
    }

    /** Compiles and runs a program against the installed jar and the test's folder alone. */
    private String java(Object source) throws IOException, InterruptedException {
        Path home = launcher.toRealPath().getParent();
        ProcessBuilder java = new ProcessBuilder(
                Processes.jdkTool("java"),
                "@" + home.resolve("jvm.options"),
                "-cp",
                home.resolve("nullcone.jar") + ":.",
                source.toString());
        java.environment().put("LC_ALL", "C.UTF-8");
        return Processes.run(java.directory(folder.toFile())).succeeded().out();
    }

    /** They share one process, in which Java compiles the kernels once. */
    @Test
    void theExamplesOfTheJavaApiRun() throws IOException, InterruptedException {
        Path home = launcher.toRealPath().getParent();
        List<String> names = List.of("Measure", "StopAndResume", "HeatAndPush", "QuarticField");
        List<Object> javac =
                new ArrayList<>(List.of(Processes.jdkTool("javac"), "-d", folder, "-cp", home.resolve("nullcone.jar")));
        names.forEach(name -> javac.add(home.resolve("examples/" + name + ".java")));
        String calls =
                names.stream().map(name -> "examples." + name + ".main(args);").collect(Collectors.joining());
        Files.writeString(
                folder.resolve("All.java"), "class All { public static void main(String[] args) {" + calls + "} }");
        Processes.run(javac.toArray()).succeeded();
        double[] printed = java("All.java")
                .lines()
                .filter(line -> line.contains(" = "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf('=') + 1)))
                .toArray();

        assertThat(printed).hasSize(8);
        assertThat(printed[0]).as("mean specific energy").isBetween(0.05, 0.08);
        assertThat(printed[1]).as("highest redshift").isBetween(0.49, 0.55);
        assertThat(printed[2]).as("first growth").isBetween(1.1, 1.101);
        assertThat(printed[3]).as("second growth").isBetween(1.2, 1.201);
        assertThat(Math.abs(printed[5])).as("ec with heat").isLessThan(1e-3 * printed[4]);
        assertThat(Math.abs(printed[7])).as("ec of the field").isLessThan(1e-3 * printed[6]);
    }

    /** One case ends, and the other meets its time limit, and goes on when it is submitted again. */
    @Test
    void aSweepRunsAsAJobArray() throws Exception {
        String partition = System.getenv("NULLCONE_TEST_PARTITION");
        assumeTrue(partition != null, "no test Slurm is running; .ci/with-slurm starts one");
        Files.writeString(
                folder.resolve("it's a study.toml"),
                "run = 'tov-stable.toml'\n[set]\ngrid.nr = 60\n[vary]\ntime.end_u = [10, 1e9]\n");
        String[] submit = {
            "sweep",
            "it's a study.toml",
            "--slurm",
            "--partition",
            partition,
            "--account",
            "stars",
            "--time-limit",
            "5",
            "--sbatch=--comment=mine",
            "--sbatch=--time=9"
        };
        Path out = folder.resolve("output/it's a study");
        assertThat(nullcone("sweep", submit[1], "--slurm", "--partition", "absent")
                        .err())
                .contains("Slurm refused", "partition");
        assertThat(nullcone(submit).succeeded().out()).contains("submitted 2 case(s)");
        assertThat(queue("%a %l %m %k")).contains("stars 9:00 640M mine");
        assertThat(nullcone(submit).succeeded().out())
                .contains("in the queue already")
                .doesNotContain("submitted");

        // Slurm looks at its limits twice a minute, so a short one from the start could strike either case at any time.
        List<Path> folders = Json.objects(Json.read(out.resolve("sweep.json")), "cases").stream()
                .map(each -> out.resolve(String.valueOf(each.get("case"))))
                .toList();
        Path unfinished = folders.get(1);
        await(() -> Files.exists(folders.get(0).resolve("summary.json")));
        await(() -> Files.exists(unfinished.resolve("timeseries.csv")));
        Processes.run(
                        "scontrol",
                        "update",
                        "JobId=" + queue("%F").lines().findFirst().orElseThrow() + "_1",
                        "TimeLimit=1")
                .succeeded();
        await(() -> queue("%i").isBlank());

        // Held, so that the case does not go on before the results are gathered.
        String[] submitHeld =
                Stream.concat(Stream.of(submit), Stream.of("--sbatch=--hold")).toArray(String[]::new);
        assertThat(nullcone(submitHeld).succeeded().out()).contains("submitted 1 case(s)");
        List<Map<?, ?>> cases = Json.objects(Json.read(out.resolve("sweep.json")), "cases");
        assertThat(cases.stream().map(each -> String.valueOf(each.get("status"))))
                .containsExactly("completed", "interrupted");
        Processes.run("scontrol", "release", queue("%F").strip()).succeeded();
        await(() -> !Files.exists(unfinished.resolve("summary.json")));
        Processes.run("scancel", "--batch", "--signal=TERM", "--name=nullcone", "--partition=" + partition)
                .succeeded();
        await(() -> queue("%i").isBlank());
        assertThat(Cli.number(Cli.summary(unfinished), "u")).isGreaterThan(Json.number(cases.get(1), "u"));
    }

    private static String queue(String format) throws IOException, InterruptedException {
        return Processes.run("squeue", "-h", "-o", format).succeeded().out();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int waited = 0; !condition.call(); waited++) {
            assertThat(waited).as("tenths of a second waited for Slurm").isLessThan(3000);
            Thread.sleep(100);
        }
    }
}
