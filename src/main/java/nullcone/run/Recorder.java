package nullcone.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import nullcone.config.ConeSetup;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.evolution.SavedState;
import nullcone.fluid.cone.ConeFluid;
import nullcone.grid.Grid;
import nullcone.io.CsvLog;
import nullcone.io.ResultFolder;
import nullcone.io.Snapshot;
import nullcone.scri.ScriLog;

/** Writes the logs and the snapshots of an evolution as they fall due. */
final class Recorder implements AutoCloseable {
    // A collapse spends its last, short moments on orders of magnitude, so change is a clock of its own.
    private static final double ROW_DENSITY_FACTOR = 1.05;
    private static final double ROW_REDSHIFT_FACTOR = 1.02;
    private static final double SNAPSHOT_DENSITY_FACTOR = 30;

    private final ResultFolder folder;
    private final Evolution evolution;
    private final Diagnostics diagnostics;
    private final EndTime.Clock clock;
    private final Cadence rows;
    private final Cadence snapshots;

    /** The logs that get a line with each row of the time series, by file name, and what gives that line. */
    private final Map<String, Supplier<Map<String, Double>>> sources = new LinkedHashMap<>();

    private final Map<String, CsvLog> logs = new LinkedHashMap<>();
    private double previousU = -Double.MAX_VALUE;
    private double previousBondiTime = -Double.MAX_VALUE;
    private double densityOfLastChange;
    private double redshiftOfLastChange;
    private double densityOfLastSnapshot;
    private int snapshotCount;
    private boolean hasRow;
    private boolean hasEmission;
    private boolean hasSnapshot;

    /** It writes nothing until it has been started. */
    Recorder(
            ResultFolder folder,
            Evolution evolution,
            Diagnostics diagnostics,
            ConeSetup setup,
            Cadence rows,
            Cadence snapshots) {
        this.folder = folder;
        this.evolution = evolution;
        this.diagnostics = diagnostics;
        this.rows = rows;
        this.snapshots = snapshots;
        clock = setup.end().clock();
        Grid grid = evolution.system().grid;
        sources.put(ResultFolder.TIME_SERIES, diagnostics::read);
        if (evolution.shells != null) {
            sources.put(ResultFolder.SHELLS, diagnostics::readShells);
        }
        if (!grid.isSpherical() && Diagnostics.seesScri(grid)) {
            ScriLog scri = new ScriLog(grid.angular);
            sources.put(ResultFolder.SCRI, () -> scri.row(evolution.system().frame));
        }
        if (evolution.system().losses != null && setup.star() != null) {
            EmissionLog emission = new EmissionLog(setup.star());
            sources.put(ResultFolder.EMISSION, () -> emission.row(evolution.system()));
        }
    }

    /** Starts afresh, or from a state that {@link #save} has added to. Whatever was written after that goes. */
    void start(SavedState state) {
        boolean resumes = state.has("previous_u");
        for (String name : sources.keySet()) {
            logs.put(name, new CsvLog(folder.resolve(name), resumes ? (long) state.number("bytes_of_" + name) : 0));
        }
        if (resumes) {
            diagnostics.continueFrom(CsvLog.firstRow(folder.resolve(ResultFolder.TIME_SERIES)));
            previousU = state.number("previous_u");
            previousBondiTime = state.number("previous_bondi_time");
            densityOfLastChange = state.number("density_of_last_change");
            redshiftOfLastChange = state.number("redshift_of_last_change");
            densityOfLastSnapshot = state.number("density_of_last_snapshot");
            snapshotCount = (int) state.number("snapshot_count");
        }
        ResultFolder.list(folder.resolve(ResultFolder.SNAPSHOTS), Pattern.compile("snapshot-.*")).stream()
                .filter(file -> file.compareTo(Snapshot.file(folder.path(), snapshotCount)) >= 0)
                .forEach(ResultFolder::delete);
    }

    /** Puts the logs on the disk, and adds what it takes to go on from here, before the present cone is observed. */
    void save(SavedState state) {
        logs.forEach((name, log) -> state.put("bytes_of_" + name, (double) log.sync()));
        state.put("previous_u", previousU);
        state.put("previous_bondi_time", previousBondiTime);
        state.put("density_of_last_change", densityOfLastChange);
        state.put("redshift_of_last_change", redshiftOfLastChange);
        state.put("density_of_last_snapshot", densityOfLastSnapshot);
        state.put("snapshot_count", snapshotCount);
    }

    /** Looks at the present cone, once after each step. */
    void observe() {
        double before = clock == EndTime.Clock.CENTRAL ? previousU : previousBondiTime;
        double now = evolution.time(clock);
        double density = centralDensity();
        double redshift = evolution.system().frame.redshift();
        hasRow = false;
        hasEmission = false;
        hasSnapshot = false;
        if (differs(density, densityOfLastChange, ROW_DENSITY_FACTOR)
                || differs(redshift, redshiftOfLastChange, ROW_REDSHIFT_FACTOR)) {
            densityOfLastChange = density;
            redshiftOfLastChange = redshift;
            writeRow();
            writeEmission();
        } else if (rows.isDue(before, now)) {
            writeRow();
        }
        if (snapshots.isDue(before, now) || density > SNAPSHOT_DENSITY_FACTOR * densityOfLastSnapshot) {
            writeSnapshot();
        }
        previousU = evolution.u();
        previousBondiTime = evolution.time(EndTime.Clock.BONDI);
    }

    /** Records the last cone, whether or not it is due. */
    void finish() {
        writeRow();
        writeEmission();
        writeSnapshot();
        logs.values().forEach(CsvLog::sync);
    }

    private double centralDensity() {
        ConeFluid fluid = evolution.system().fluid;
        return fluid == null ? 0 : fluid.centralDensity();
    }

    private static boolean differs(double now, double before, double factor) {
        return now > factor * before || before > factor * now;
    }

    private void writeRow() {
        if (!hasRow) {
            sources.keySet().stream()
                    .filter(name -> !name.equals(ResultFolder.EMISSION))
                    .forEach(this::append);
        }
        hasRow = true;
    }

    // Its lines are long, so it follows change alone.
    private void writeEmission() {
        if (!hasEmission && logs.containsKey(ResultFolder.EMISSION)) {
            append(ResultFolder.EMISSION);
        }
        hasEmission = true;
    }

    private void append(String name) {
        Objects.requireNonNull(logs.get(name))
                .append(Objects.requireNonNull(sources.get(name)).get());
    }

    private void writeSnapshot() {
        if (!hasSnapshot && snapshots.interval() > 0) {
            densityOfLastSnapshot = centralDensity();
            Snapshots.of(evolution, diagnostics).write(Snapshot.file(folder.path(), snapshotCount++));
        }
        hasSnapshot = true;
    }

    @Override
    public void close() {
        logs.values().forEach(CsvLog::close);
    }
}
