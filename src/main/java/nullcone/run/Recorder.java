package nullcone.run;

import java.util.Map;
import nullcone.config.ConeSetup;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.Evolution;
import nullcone.fluid.cone.ConeFluid;
import nullcone.initial.DustBall;
import nullcone.io.CsvLog;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Snapshot;
import nullcone.io.Table;
import org.jspecify.annotations.Nullable;

/** Writes the time series, the mass shells and the snapshots of an evolution as they fall due. */
final class Recorder implements AutoCloseable {
    // A collapse spends its last, short moments on orders of magnitude, so change is a clock of its own.
    private static final double ROW_DENSITY_FACTOR = 1.05;
    private static final double ROW_REDSHIFT_FACTOR = 1.02;
    private static final double SNAPSHOT_DENSITY_FACTOR = 30;

    private final ResultFolder folder;
    private final Evolution evolution;
    private final ConeSetup setup;
    private final Diagnostics diagnostics;
    private final Cadence rows;
    private final Cadence snapshots;
    private final CsvLog series;
    private final @Nullable CsvLog shells;
    private final Map<String, Double> first;
    private final double firstSurfaceGuu;
    private double previousTime = -Double.MAX_VALUE;
    private double densityOfLastRow;
    private double redshiftOfLastRow;
    private double densityOfLastSnapshot;
    private long stepOfLastRow = -1;
    private long stepOfLastSnapshot = -1;
    private int snapshotCount;

    Recorder(ResultFolder folder, Evolution evolution, ConeSetup setup, Cadence rows, Cadence snapshots) {
        this.folder = folder;
        this.evolution = evolution;
        this.setup = setup;
        this.rows = rows;
        this.snapshots = snapshots;
        diagnostics = new Diagnostics(evolution);
        first = diagnostics.read();
        ConeFluid fluid = evolution.system.fluid;
        firstSurfaceGuu =
                fluid == null ? Double.NaN : Findings.surfaceGuu(evolution.system, fluid, fluid.centralDensity());
        series = new CsvLog(folder.resolve(ResultFolder.TIME_SERIES), 0);
        shells = evolution.shells == null ? null : new CsvLog(folder.resolve(ResultFolder.SHELLS), 0);
    }

    /** Looks at the present cone, once after each step. */
    void observe() {
        double time = evolution.time(setup.end().clock());
        double density = centralDensity();
        if (rows.isDue(previousTime, time)
                || differs(density, densityOfLastRow, ROW_DENSITY_FACTOR)
                || differs(evolution.system.frame.redshift(), redshiftOfLastRow, ROW_REDSHIFT_FACTOR)) {
            writeRow();
        }
        if (snapshots.isDue(previousTime, time) || density > SNAPSHOT_DENSITY_FACTOR * densityOfLastSnapshot) {
            writeSnapshot();
        }
        previousTime = time;
    }

    /** Records the last cone, and adds what it has to say to the summary. */
    void finish(Summary summary) {
        writeRow();
        writeSnapshot();
        series.sync();
        summary.putAll(diagnostics.read());
        summary.put("initial_bondi_mass", diagnostics.initialBondiMass());
        ConeFluid fluid = evolution.system.fluid;
        if (fluid == null) {
            return;
        }
        double firstDensity = Json.number(first, "central_density");
        summary.put("initial_rest_mass", Json.number(first, "rest_mass"));
        summary.put("initial_central_density", firstDensity);
        summary.put("central_density_growth", fluid.centralDensity() / firstDensity);
        summary.put("central_density_drift", DensityDrift.of(Table.read(folder.resolve(ResultFolder.TIME_SERIES))));
        summary.put("initial_surface_g_uu", firstSurfaceGuu);
        summary.put("surface_g_uu", Findings.surfaceGuu(evolution.system, fluid, firstDensity));
        if (summary.status() == Summary.Status.BLACK_HOLE) {
            Findings.addBlackHole(summary, evolution.system);
        }
        if (setup.star() instanceof DustBall ball && evolution.system.grid.isSpherical()) {
            Findings.addDustErrors(summary, evolution, fluid, ball);
        }
    }

    private double centralDensity() {
        return evolution.system.fluid == null ? 0 : evolution.system.fluid.centralDensity();
    }

    private static boolean differs(double now, double before, double factor) {
        return now > factor * before || before > factor * now;
    }

    private void writeRow() {
        if (stepOfLastRow == evolution.steps()) {
            return;
        }
        stepOfLastRow = evolution.steps();
        densityOfLastRow = centralDensity();
        redshiftOfLastRow = evolution.system.frame.redshift();
        series.append(diagnostics.read());
        if (shells != null) {
            shells.append(diagnostics.readShells());
        }
    }

    private void writeSnapshot() {
        if (snapshots.interval() > 0 && stepOfLastSnapshot != evolution.steps()) {
            stepOfLastSnapshot = evolution.steps();
            densityOfLastSnapshot = centralDensity();
            Snapshots.of(evolution, diagnostics).write(Snapshot.file(folder.path(), snapshotCount++));
        }
    }

    @Override
    public void close() {
        try (series) {
            if (shells != null) {
                shells.close();
            }
        }
    }
}
