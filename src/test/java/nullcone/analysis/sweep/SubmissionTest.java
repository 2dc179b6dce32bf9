package nullcone.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.config.HeapEstimate;
import nullcone.config.Study;
import nullcone.io.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in for Slurm that has its default limits. InstallationIT uses the real one. */
class SubmissionTest {
    @TempDir
    Path folder;

    private final List<List<String>> batches = new ArrayList<>();
    private final List<String> queue = new ArrayList<>();
    private String configuration = "MaxArraySize = 1001\nSelectTypeParameters = CR_CORE_MEMORY";
    private boolean isControllerUp = true;
    private boolean nodesDeclareMemory = true;
    private boolean namesJobs = true;
    private int mostBatches = Integer.MAX_VALUE;

    private Slurm.Answer slurm(Path where, List<String> command) {
        if (command.get(0).equals("scontrol")) {
            return new Slurm.Answer(true, configuration.lines().toList());
        } else if (command.contains("--format=%F %o")) {
            return new Slurm.Answer(
                    true,
                    IntStream.range(0, batches.size())
                            .mapToObj(n -> (n + 1) + " "
                                    + batches.get(n).get(batches.get(n).size() - 1))
                            .toList());
        } else if (command.contains("--test-only")) {
            return new Slurm.Answer(true, List.of("sbatch: Job 7 to start at noon"));
        } else if (command.get(0).equals("squeue")) {
            return new Slurm.Answer(
                    isControllerUp, isControllerUp ? queue : List.of("Unable to contact slurm controller"));
        }
        int last = Integer.parseInt(option(command, "--array=0-"));
        if (last > 1000 || batches.size() >= mostBatches) {
            return new Slurm.Answer(false, List.of("sbatch: error: Invalid job array specification"));
        } else if (!nodesDeclareMemory && !option(command, "--mem=").isEmpty()) {
            return new Slurm.Answer(false, List.of("sbatch: error: Memory specification can not be satisfied"));
        }
        batches.add(command);
        IntStream.rangeClosed(0, last).forEach(task -> queue.add(batches.size() + "_" + task));
        boolean isQuiet = !namesJobs || command.contains("--quiet");
        return new Slurm.Answer(
                true, List.of(isQuiet ? "" : String.valueOf(batches.size()), "sbatch: a site's own remark"));
    }

    private static String option(List<String> command, String start) {
        return command.stream()
                .filter(word -> word.startsWith(start))
                .map(word -> word.substring(start.length()))
                .findFirst()
                .orElse("");
    }

    private Submission submit(String run, String varied, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), "run = '" + run + ".toml'\n[vary]\n" + varied);
        Sweep sweep = new Sweep(new Study(file, List.of()), folder.resolve("out"));
        try (ResultFolder held = sweep.tryToTakeFolder()) {
            var submission = new Submission(
                    sweep, held, new Submission.Request(List.of("nullcone"), List.of(options), 0), this::slurm);
            submission.submit();
            return submission;
        }
    }

    @Test
    void aLargeSweepIsSplitAndGoesOnAfterARefusal() throws IOException {
        String varied = "left.pressure = { from = 10, to = 1000, count = 1002 }";
        mostBatches = 1;
        assertThatThrownBy(() -> submit("shock-tube", varied))
                .hasMessageContainingAll("Slurm refused", "has taken 1001");
        mostBatches = 2;

        assertThat(submit("shock-tube", varied).queued()).isEqualTo(1001);
        assertThat(batches.stream().map(batch -> option(batch, "--array="))).containsExactly("0-1000", "0-0");
    }

    @Test
    void onlyValidCasesThatAreNotInTheQueueAreSubmitted() throws IOException {
        String varied = "star.mass = [1.2, 5, 1.3]";
        Submission first = submit("tov-stable", varied);
        assertThat(first.submitted()).isEqualTo(2);
        assertThat(first.invalid.values()).singleElement().asString().contains("the heaviest has");
        assertThat(submit("tov-stable", varied).submitted()).isZero();

        isControllerUp = false;
        assertThatThrownBy(() -> submit("tov-stable", varied)).hasMessageContaining("still queued");
        isControllerUp = true;
        queue.remove("1_1");
        assertThat(submit("tov-stable", varied).submitted()).isEqualTo(1);
        assertThat(submit("tov-stable", varied).queued()).isEqualTo(2);
    }

    @Test
    void aJobThatSbatchDoesNotNameIsSubmittedOnce() throws IOException {
        assertThat(submit("shock-tube", "grid.nx = [100]", "--quiet").jobs).containsExactly("1");
        namesJobs = false;
        assertThat(submit("shock-tube", "grid.nx = [100, 200]").jobs).containsExactly("2");
        assertThat(submit("shock-tube", "grid.nx = [100, 200]").queued()).isEqualTo(2);
        assertThatThrownBy(() -> submit("shock-tube", "grid.nx = [300]", "--test-only"))
                .hasMessageContainingAll("has named no job", "to start at noon");
    }

    @Test
    void eachCaseAsksForItsOwnMemoryEvenBeyondThatOfThisMachine() throws IOException {
        submit("vacuum-wave", "grid.nr = [100, 200, 500000]\ngrid.ny = [100]");
        List<Long> megabytes = batches.stream()
                .map(batch -> Long.valueOf(option(batch, "--mem=").replace("M", "")))
                .sorted()
                .toList();

        assertThat(megabytes).hasSize(2);
        assertThat(megabytes.get(0)).isLessThan(1024);
        assertThat(SlurmArray.heapBytesOf(megabytes.get(1))).isGreaterThan(HeapEstimate.ofCones(500_000, 100, false));
    }

    @Test
    void noMemoryIsAskedForWhereTheUserOrTheClusterHasAnotherWay() throws IOException {
        submit("shock-tube", "grid.nx = [100]", "--mem-per-cpu=2G", "--qos=debug");
        assertThat(batches.get(0))
                .contains("--mem-per-cpu=2G", "--qos=debug")
                .noneMatch(word -> word.startsWith("--mem="));

        nodesDeclareMemory = false;
        assertThatThrownBy(() -> submit("shock-tube", "grid.nx = [200]")).hasMessageContaining("Memory specification");
        configuration = "SelectTypeParameters = CR_CPU";
        assertThat(submit("shock-tube", "grid.nx = [200]").submitted()).isEqualTo(1);
    }
}
