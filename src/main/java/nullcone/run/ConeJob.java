package nullcone.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import nullcone.config.ConeSetup;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.error.BreakdownException;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.evolution.SavedState;
import nullcone.figures.ConeFigures;
import nullcone.grid.Grid;
import nullcone.initial.DustBall;
import nullcone.io.ResultFolder;
import nullcone.verdict.Judge;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** An evolution on light cones. */
final class ConeJob extends Job {
    private static final Logger LOG = LogManager.getLogger();
    private static final int DEFAULT_ROWS = 4000;
    private static final int DEFAULT_SNAPSHOTS = 4;
    private static final int STEPS_BETWEEN_DOUBTS = 256;

    private final ConeSetup setup;
    private final SavedState start;
    private final boolean keepsCheckpoints;
    private final Grid grid;
    private final Cadence rows;
    private final Cadence snapshots;
    private final long checkpointNanos;
    private final String quantity;

    /** An empty state starts from the initial data. So does null, which also turns checkpoints off. */
    ConeJob(Settings settings, ConeSetup setup, @Nullable SavedState start) {
        super(settings);
        this.start = start == null ? new SavedState() : start;
        keepsCheckpoints = start != null;
        this.setup = setup;
        grid = setup.problem().grid();
        double duration = setup.end().time();
        rows = new Cadence(settings.get(Keys.OUTPUT_INTERVAL, duration / DEFAULT_ROWS));
        snapshots = new Cadence(settings.get(Keys.SNAPSHOT_INTERVAL, duration > 0 ? duration / DEFAULT_SNAPSHOTS : 1));
        checkpointNanos = (long) (1e9 * settings.get(Keys.CHECKPOINT_SECONDS));
        quantity = settings.get(Keys.CONVERGE_QUANTITY, Diagnostics.seesScri(grid) ? "ec" : "hawking_mass");
    }

    @Override
    public String resolution() {
        return grid.radial.cells + " x " + grid.angular.rays;
    }

    @Override
    public List<String> coarsened(int factor, boolean alsoInAngle) {
        int rays = alsoInAngle && !grid.isSpherical() ? Math.max(4, grid.angular.rays / factor) : grid.angular.rays;
        rays += grid.isMirrored ? rays % 2 : 0;
        return List.of(Keys.NR.name() + "=" + grid.radial.cells / factor, Keys.NY.name() + "=" + rays);
    }

    @Override
    public String convergenceQuantity() {
        return quantity;
    }

    void checkEndIsAhead() {
        boolean central = setup.end().clock() == EndTime.Clock.CENTRAL;
        double reached = start.has("u") ? start.number(central ? "u" : "bondi_time") : 0;
        if (setup.end().time() < reached * (1 - 1e-9)) {
            throw settings.error(
                    central ? Keys.END_U : Keys.END_BONDI_TIME, "lies before the checkpoint, which is at " + reached);
        }
    }

    @Override
    Summary evolve(ResultFolder folder, int threads) {
        if (!Diagnostics.seesScri(grid)) {
            LOG.warn("this grid ends before scri+, so it gives no Bondi time, Bondi mass, news, radiated energy or ec;"
                    + " those stay empty, and hawking_mass is the mass within the grid");
        }
        try (Evolution evolution = new Evolution(setup.problem(), threads)) {
            Diagnostics diagnostics = new Diagnostics(evolution);
            Findings findings = new Findings(evolution, diagnostics, setup);
            Judge judge =
                    new Judge(evolution, diagnostics, setup.star() != null && !(setup.star() instanceof DustBall));
            if (start.has("u")) {
                evolution.restore(start);
                judge.restore(start);
            }
            LOG.info("evolving {} cells on {} thread(s)", resolution(), evolution.threads());
            Loop loop;
            Summary summary;
            try (Recorder recorder = new Recorder(folder, evolution, diagnostics, setup, rows, snapshots)) {
                recorder.start(start);
                loop = new Loop(evolution, judge, recorder, new Checkpoints(folder.path()));
                summary = loop.run();
                recorder.finish();
            }
            findings.addTo(summary, folder.path());
            summary.put("steps", evolution.steps());
            summary.put("zone_stages_per_second", loop.nanos == 0 ? 0 : evolution.zoneStages() * 1e9 / loop.nanos);
            summary.put("threads", evolution.threads());
            summary.put("nr", grid.radial.cells);
            summary.put("ny", grid.angular.rays);
            summary.put("repairs", evolution.system().repairs.byName());
            return summary;
        } catch (BreakdownException unsoundFromTheStart) {
            Summary summary = Summary.failed(unsoundFromTheStart);
            summary.put("steps", 0);
            return summary;
        }
    }

    @Override
    void draw(Path folder) {
        ConeFigures.draw(folder);
    }

    /** Steps until the run ends, with a checkpoint at the start, at intervals, on a signal, and at the end. */
    private final class Loop {
        private final Evolution evolution;
        private final Judge judge;
        private final Recorder recorder;
        private final Checkpoints checkpoints;
        private final BooleanSupplier checkpointIsDue = this::isCheckpointDue;
        private long lastCheckpoint = System.nanoTime();
        private long nanos;
        private boolean isInterrupted;
        private int doubtsLogged;

        Loop(Evolution evolution, Judge judge, Recorder recorder, Checkpoints checkpoints) {
            this.judge = judge;
            this.evolution = evolution;
            this.recorder = recorder;
            this.checkpoints = checkpoints;
        }

        Summary run() {
            EndTime end = setup.end();
            checkpoint(start);
            recorder.observe();
            double firstRedshift = evolution.system().frame.redshift();
            try (Progress progress = new Progress(resolution())) {
                while (!evolution.hasReached(end) && !hasCollapsed() && !isInterrupted) {
                    long before = System.nanoTime();
                    SavedState state = evolution.step(end, checkpointIsDue, judge::objection);
                    nanos += System.nanoTime() - before;
                    if (state != null) {
                        recorder.save(state);
                        judge.save(state);
                        checkpoint(state);
                    }
                    recorder.observe();
                    logNewDoubts();
                    double collapse = Math.log(evolution.system().frame.redshift() / firstRedshift)
                            / Math.log((1 + setup.highestRedshift()) / firstRedshift);
                    progress.show(
                            Math.max(evolution.time(end.clock()) / end.time(), collapse), evolution.time(end.clock()));
                }
            } catch (BreakdownException e) {
                return judge.isCollapsing() ? outrun(e) : Summary.failed(e, judge.verdict());
            }
            if (hasCollapsed() || evolution.hasReached(end)) {
                return new Summary(
                        hasCollapsed() ? Summary.Status.BLACK_HOLE : Summary.Status.COMPLETED, judge.verdict());
            }
            Summary summary = new Summary(Summary.Status.INTERRUPTED, judge.verdict());
            summary.put("message", "it was interrupted, and 'nullcone resume' goes on from here");
            return summary;
        }

        private Summary outrun(BreakdownException why) {
            return new Summary(
                    Summary.Status.BLACK_HOLE,
                    judge.verdict()
                            .withWarning(String.format(
                                    Locale.ROOT,
                                    "The collapse outran the grid, and ends on the last cone that it resolves, at z = %.4g and not at time.max_redshift (%s). The hole may still have been growing; raise grid.nr to follow it further.",
                                    evolution.system().frame.redshift() - 1,
                                    why.getMessage())));
        }

        /** So that a long run can be stopped as soon as it goes wrong. */
        private void logNewDoubts() {
            List<String> doubts = evolution.steps() % STEPS_BETWEEN_DOUBTS == 0 ? judge.lastingDoubts() : List.of();
            if (doubts.size() > doubtsLogged) {
                LOG.warn("the run has become doubtful. {}", String.join(" ", doubts));
                doubtsLogged = doubts.size();
            }
        }

        private boolean isCheckpointDue() {
            isInterrupted = Interruption.isRequested();
            return isInterrupted
                    || evolution.hasReached(setup.end())
                    || System.nanoTime() - lastCheckpoint >= checkpointNanos;
        }

        private void checkpoint(SavedState state) {
            if (keepsCheckpoints) {
                checkpoints.write(
                        evolution.steps(), settings.toToml(), provenance().dataChecksums(), state);
            }
            lastCheckpoint = System.nanoTime();
        }

        private boolean hasCollapsed() {
            return evolution.system().fluid != null
                    && evolution.system().frame.redshift() - 1 >= setup.highestRedshift();
        }
    }
}
