package nullcone.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.cli.Main;

/** Runs other programs, and nullcone in a process of its own. */
public final class Processes {
    private Processes() {}

    /** A program of the JDK that runs the tests. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** The command that starts the classes under test. */
    public static List<String> nullcone(Object... args) {
        List<String> command = new ArrayList<>(List.of(
                jdkTool("java"),
                "@" + Path.of("src/main/jvm.options").toAbsolutePath(),
                // These processes are short: they start from Java's own archive of classes, and compile quickly.
                "-XX:ObjectAlignmentInBytes=8",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return command;
    }

    /** Both output streams come back as out. */
    public static Cli run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), output, output);
    }

    public static Cli run(Object... command) throws IOException, InterruptedException {
        return run(
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList()));
    }

    public static boolean works(Object... command) throws InterruptedException {
        try {
            return run(command).exitCode() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** A Python that has h5py. Without one the test is skipped. */
    public static String pythonWithH5py() throws InterruptedException {
        boolean onPath = works("python3", "-c", "import h5py");
        assumeTrue(onPath || works("/usr/bin/python3", "-c", "import h5py"), "h5py is not installed");
        return onPath ? "python3" : "/usr/bin/python3";
    }
}
