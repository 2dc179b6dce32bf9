package nullcone.analysis.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.AtomicFile;

/** Submits the missing cases of a study as one job array. */
public final class SlurmArray {
    /** Slurm signals a case this long before its limit, which is time enough for a step and a checkpoint. */
    private static final int WARNING_SECONDS = 45;

    private SlurmArray() {}

    /**
     * Returns the job's number.
     *
     * @param command what runs one case once its name is appended
     * @param options further arguments of sbatch
     */
    public static String submit(Sweep sweep, List<String> command, List<String> options) {
        Path logs = sweep.folder.toAbsolutePath().resolve("slurm");
        List<String> names = sweep.missing().stream().map(Study.Case::name).toList();
        Path script = logs.resolve("sweep.sbatch");
        AtomicFile.writeText(script, script(command, names));
        List<String> sbatch = new ArrayList<>(
                List.of("sbatch", "--parsable", "--job-name=nullcone", "--array=0-" + (names.size() - 1)));
        // Without a folder in it, the name of the log cannot hold one of Slurm's own % patterns.
        sbatch.addAll(List.of("--signal=B:TERM@" + WARNING_SECONDS, "--output=%A_%a.log"));
        sbatch.addAll(options);
        sbatch.add(script.toString());
        try {
            Process process = new ProcessBuilder(sbatch)
                    .directory(logs.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            List<String> answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (process.onExit().join().exitValue() != 0 || answer.isEmpty()) {
                throw new InputException(
                        "Slurm refused the job: " + String.join("; ", answer).replace("sbatch: error: ", ""));
            }
            return answer.get(answer.size() - 1);
        } catch (IOException e) {
            throw new InputException("cannot run sbatch; put Slurm's commands on the PATH, or leave out --slurm", e);
        }
    }

    static String script(List<String> command, List<String> names) {
        return "#!/bin/bash\ncases=(" + String.join(" ", names) + ")\n"
                + "# With exec, Slurm's signal reaches nullcone itself.\n"
                + "exec " + command.stream().map(SlurmArray::quoted).collect(Collectors.joining(" "))
                + " \"${cases[$SLURM_ARRAY_TASK_ID]}\"\n";
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
