package nullcone.analysis.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import nullcone.config.Study;
import nullcone.error.InputException;
import nullcone.io.Checksum;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.run.Job;

/** Hands the missing cases of a sweep to Slurm: each valid one once, in as many arrays as it takes. */
public final class Submission {
    private static final String FOLDER = "slurm";
    private static final String JOBS = FOLDER + "/jobs.json";

    /**
     * What the user asks of each job.
     *
     * @param command what runs one case once its name is appended
     * @param options further arguments of sbatch
     * @param megabytes 0 takes the estimate
     */
    public record Request(List<String> command, List<String> options, long megabytes) {
        private boolean namesMemory() {
            return options.stream().anyMatch(option -> option.matches("--mem(-per-\\w+)?\\b(?!-).*"));
        }
    }

    /** The jobs of this submission. */
    public final List<String> jobs = new ArrayList<>();

    /** Why each case that cannot be run was left out, by its name. */
    public final Map<String, String> invalid = new TreeMap<>();

    private final Sweep sweep;
    private final ResultFolder folder;
    private final Request request;
    private final Slurm slurm;

    /** The jobs that may be in the queue, each with the case of every task. */
    private final List<Map<?, ?>> active = new ArrayList<>();

    private int queued;
    private int submitted;

    public Submission(Sweep sweep, ResultFolder folder, Request request) {
        this(sweep, folder, request, Slurm::execute);
    }

    Submission(Sweep sweep, ResultFolder folder, Request request, Slurm.Shell shell) {
        this.sweep = sweep;
        this.folder = folder;
        this.request = request;
        if (!folder.files.has(JOBS)) {
            saveJobs();
        }
        slurm = new Slurm(shell, folder.resolve(FOLDER).toAbsolutePath());
    }

    /** The missing cases that an earlier submission has in the queue. */
    public int queued() {
        return queued;
    }

    public int submitted() {
        return submitted;
    }

    public void submit() {
        // In this order, a case that ends in between is not taken for one that needs a job.
        Set<String> inQueue = casesInQueue();
        List<Study.Case> missing = sweep.missing();
        List<Study.Case> wanted =
                missing.stream().filter(each -> !inQueue.contains(each.name())).toList();
        queued = missing.size() - wanted.size();

        // Cases within a factor of two in memory share their arrays.
        Map<Integer, Map<String, Long>> bySize = new TreeMap<>();
        for (Study.Case each : wanted) {
            try {
                long megabytes = megabytesFor(each);
                bySize.computeIfAbsent(Long.numberOfLeadingZeros(megabytes), unused -> new LinkedHashMap<>())
                        .put(each.name(), megabytes);
            } catch (InputException e) {
                invalid.put(each.name(), String.valueOf(e.getMessage()));
                sweep.cases.fail(each, e);
            }
        }
        for (Map<String, Long> group : bySize.values()) {
            List<String> names = List.copyOf(group.keySet());
            for (int from = 0; from < names.size(); from += slurm.largestArray()) {
                submitArray(
                        names.subList(from, Math.min(names.size(), from + slurm.largestArray())),
                        Collections.max(group.values()));
            }
        }
    }

    /** Sets the case up as its job will, so that it is checked. */
    private long megabytesFor(Study.Case each) {
        long given = request.megabytes;
        long needed = Job.of(each.settings().withMemory(Long.MAX_VALUE)).memory();
        if (given > 0 && needed > SlurmArray.heapBytesOf(given)) {
            throw new InputException("--memory is " + given + "M, which is too little; give "
                    + SlurmArray.megabytesFor(needed) + "M, or leave it out");
        }
        return given > 0 ? given : SlurmArray.megabytesFor(needed);
    }

    private Set<String> casesInQueue() {
        Set<String> names = new HashSet<>();
        for (Map<?, ?> job : Json.objects(Json.read(folder.resolve(JOBS)), "jobs")) {
            List<?> cases = job.get("cases") instanceof List<?> list ? list : List.of();
            Set<Integer> tasks = slurm.tasksInQueue(String.valueOf(job.get("job")), cases.size());
            tasks.stream()
                    .filter(task -> task < cases.size())
                    .forEach(task -> names.add(String.valueOf(cases.get(task))));
            if (!tasks.isEmpty()) {
                active.add(job);
            }
        }
        return names;
    }

    private void submitArray(List<String> names, long megabytes) {
        String text = SlurmArray.script(request.command, names);
        String script = FOLDER + "/sweep-" + Checksum.of(text).substring(0, 12) + ".sbatch";
        folder.files.writeText(script, text);
        List<String> memory = request.namesMemory() ? List.of() : List.of("--mem=" + megabytes + "M");
        Slurm.Answer answer = sbatch(names.size(), memory, script);
        if (!answer.succeeded()
                && request.megabytes == 0
                && slurm.ignoresMemory()
                && answer.message().contains("Memory specification")) {
            answer = sbatch(names.size(), List.of(), script);
        }
        if (!answer.succeeded()) {
            throw new InputException("Slurm refused the job: " + answer.message()
                    + (submitted == 0
                            ? ""
                            : ". It has taken " + submitted + " case(s); the same command submits the rest"));
        }
        String unnamed =
                "sbatch succeeded, but has named no job, and the queue shows none for " + folder.resolve(script)
                        + (answer.lines().isEmpty() ? "" : ". It said: " + answer.message())
                        + ". Look at squeue before you submit again, and leave out any --sbatch option that keeps it from submitting";
        String job = slurm.jobOf(answer, folder.resolve(script).toAbsolutePath())
                .orElseThrow(() -> new InputException(unnamed));
        jobs.add(job);
        submitted += names.size();
        active.add(new TreeMap<>(Map.of("job", job, "cases", names)));
        saveJobs();
    }

    private Slurm.Answer sbatch(int size, List<String> memory, String script) {
        return slurm.submit(Stream.of(
                        SlurmArray.options(size),
                        memory,
                        request.options,
                        List.of(folder.resolve(script).toAbsolutePath().toString()))
                .flatMap(List::stream)
                .toList());
    }

    private void saveJobs() {
        Json.write(folder.files, JOBS, Map.of("jobs", active));
    }
}
