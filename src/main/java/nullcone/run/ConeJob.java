package nullcone.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nullcone.config.ConeSetup;
import nullcone.config.Keys;
import nullcone.config.Settings;
import nullcone.error.BreakdownException;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.figures.SeriesFigures;
import nullcone.figures.ShellFigure;
import nullcone.figures.SnapshotFigures;
import nullcone.grid.Grid;
import nullcone.io.ResultFolder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** An evolution on light cones. */
final class ConeJob extends Job {
    private static final Logger LOG = LogManager.getLogger();
    private static final int DEFAULT_ROWS = 4000;
    private static final int DEFAULT_SNAPSHOTS = 4;

    private final ConeSetup setup;
    private final Grid grid;
    private final Cadence rows;
    private final Cadence snapshots;
    private final String quantity;

    ConeJob(Settings settings) {
        super(settings);
        setup = ConeSetup.from(settings);
        grid = setup.problem().grid();
        double duration = setup.end().time();
        rows = new Cadence(settings.get(Keys.OUTPUT_INTERVAL, duration / DEFAULT_ROWS));
        snapshots = new Cadence(settings.get(Keys.SNAPSHOT_INTERVAL, duration > 0 ? duration / DEFAULT_SNAPSHOTS : 1));
        quantity = settings.get(Keys.CONVERGE_QUANTITY, Diagnostics.seesScri(grid) ? "ec" : "hawking_mass");
    }

    @Override
    public String resolution() {
        return grid.radial.cells + " x " + grid.rays;
    }

    @Override
    public List<String> coarsened(int factor, boolean alsoInAngle) {
        int rays = alsoInAngle && !grid.isSpherical() ? Math.max(4, grid.rays / factor) : grid.rays;
        return List.of(Keys.NR.name() + "=" + grid.radial.cells / factor, Keys.NY.name() + "=" + rays);
    }

    @Override
    public String convergenceQuantity() {
        return quantity;
    }

    @Override
    Summary evolve(ResultFolder folder, int threads) {
        if (!Diagnostics.seesScri(grid)) {
            LOG.warn("this grid ends before scri+, so it gives no Bondi time, Bondi mass, news, radiated energy or ec;"
                    + " those stay empty, and hawking_mass is the mass within the grid");
        }
        try (Evolution evolution = new Evolution(setup.problem(), threads);
                Recorder recorder = new Recorder(folder, evolution, setup, rows, snapshots)) {
            LOG.info("evolving {} cells on {} thread(s)", resolution(), evolution.threads());
            return loop(evolution, recorder);
        } catch (BreakdownException unsoundFromTheStart) {
            Summary summary = Summary.failed(unsoundFromTheStart);
            summary.put("steps", 0);
            return summary;
        }
    }

    private Summary loop(Evolution evolution, Recorder recorder) {
        EndTime end = setup.end();
        long nanos = 0;
        Summary summary = new Summary(Summary.Status.COMPLETED);
        recorder.observe();
        try (Progress progress = new Progress(resolution())) {
            while (!evolution.hasReached(end) && !hasCollapsed(evolution)) {
                long start = System.nanoTime();
                evolution.step(end);
                nanos += System.nanoTime() - start;
                recorder.observe();
                progress.show(evolution.time(end.clock()) / end.time(), evolution.time(end.clock()));
            }
            if (hasCollapsed(evolution)) {
                summary = new Summary(Summary.Status.BLACK_HOLE);
            }
        } catch (BreakdownException e) {
            summary = Summary.failed(e);
        }
        recorder.finish(summary);
        summary.put("steps", evolution.steps());
        summary.put("zone_stages_per_second", nanos == 0 ? 0 : evolution.system.zoneStages() * 1e9 / nanos);
        summary.put("threads", evolution.threads());
        summary.put("nr", grid.radial.cells);
        summary.put("ny", grid.rays);
        summary.put("repairs", evolution.system.repairs.byName());
        return summary;
    }

    private boolean hasCollapsed(Evolution evolution) {
        return evolution.system.fluid != null && evolution.system.frame.redshift() - 1 >= setup.highestRedshift();
    }

    @Override
    void draw(Path folder) {
        if (Files.exists(folder.resolve(ResultFolder.TIME_SERIES))) {
            SeriesFigures.draw(folder);
            SnapshotFigures.draw(folder);
            ShellFigure.draw(folder);
        }
    }
}
