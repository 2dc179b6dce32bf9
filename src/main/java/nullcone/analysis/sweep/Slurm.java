package nullcone.analysis.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.error.InputException;

/** The commands of Slurm that a sweep uses. */
final class Slurm {
    /** One below Slurm's default MaxArraySize, for a cluster that does not tell its own. */
    private static final int DEFAULT_ARRAY_SIZE = 1000;

    /** What a command printed, and whether it succeeded. */
    record Answer(boolean succeeded, List<String> lines) {
        String message() {
            return String.join("; ", lines).replaceAll("\\w+: error: ", "");
        }
    }

    /** Runs a command in a folder. */
    @FunctionalInterface
    interface Shell {
        Answer run(Path folder, List<String> command) throws IOException;
    }

    private final Shell shell;
    private final Path folder;
    private final String configuration;

    /** The commands run in that folder. */
    Slurm(Shell shell, Path folder) {
        this.shell = shell;
        this.folder = folder;
        configuration = configuration(shell, folder);
    }

    static Answer execute(Path folder, List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // A user's defaults for squeue would hide jobs.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        Process process = builder.start();
        process.getOutputStream().close();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        return new Answer(process.onExit().join().exitValue() == 0, lines);
    }

    private static String configuration(Shell shell, Path folder) {
        try {
            return String.join("\n", shell.run(folder, List.of("scontrol", "show", "config")).lines);
        } catch (IOException notInstalled) {
            return "";
        }
    }

    /** The most tasks that one array may have. */
    int largestArray() {
        return Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([1-9]\\d{0,8})")
                .matcher(configuration)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(DEFAULT_ARRAY_SIZE);
    }

    /** Where memory is not scheduled, nodes often declare none, and any request for it is refused. */
    boolean ignoresMemory() {
        return Pattern.compile("(?m)^SelectTypeParameters(?!.*MEMORY)")
                .matcher(configuration)
                .find();
    }

    /** What sbatch prints is read and never shown, and --quiet would only hide the job's number. */
    Answer submit(List<String> arguments) {
        return run(
                "sbatch",
                arguments.stream()
                        .filter(word -> !word.matches("-Q|--qui(et?)?"))
                        .toList());
    }

    /** The job that sbatch has taken, as its number or as number;cluster. If it has not named it, the queue is asked for that script. */
    Optional<String> jobOf(Answer answer, Path script) {
        return answer.lines.stream()
                .map(line ->
                        line.strip().replaceFirst("^Submitted batch job ", "").replace(" on cluster ", ";"))
                .filter(line -> line.matches("\\d+(;\\S+)?"))
                .findFirst()
                .or(() -> run("squeue", List.of("--noheader", "--format=%F %o")).lines.stream()
                        .map(String::strip)
                        .filter(line -> line.matches("\\d{1,18} " + Pattern.quote(script.toString())))
                        .map(line -> Long.valueOf(line.substring(0, line.indexOf(' '))))
                        .max(Long::compare)
                        .map(String::valueOf));
    }

    /** The tasks of an array of that size that are waiting or running. */
    Set<Integer> tasksInQueue(String job, int size) {
        String[] parts = job.split(";", -1);
        List<String> arguments = new ArrayList<>(List.of("--noheader", "--array", "--format=%i", "--jobs=" + parts[0]));
        if (parts.length > 1) {
            arguments.add("--clusters=" + parts[1]);
        }
        Answer answer = run("squeue", arguments);
        if (!answer.succeeded && !answer.message().contains("Invalid job id")) {
            throw new InputException("cannot tell which cases of job " + job + " are still queued: " + answer.message()
                    + "; try again later");
        }
        Set<Integer> tasks = new HashSet<>();
        for (String line : answer.lines) {
            if (line.strip().matches(parts[0] + "_\\d{1,9}")) {
                tasks.add(Integer.parseInt(line.strip().substring(parts[0].length() + 1)));
            } else if (line.strip().matches(parts[0] + "(_\\[.*)?")) {
                IntStream.range(0, size).forEach(tasks::add);
            }
        }
        return tasks;
    }

    private Answer run(String program, List<String> arguments) {
        try {
            return shell.run(
                    folder,
                    Stream.concat(Stream.of(program), arguments.stream()).toList());
        } catch (IOException e) {
            throw new InputException(
                    "cannot run " + program + "; put Slurm's commands on the PATH, or leave out --slurm", e);
        }
    }
}
