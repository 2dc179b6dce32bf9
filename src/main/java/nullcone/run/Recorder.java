package nullcone.run;

import java.util.Map;
import nullcone.config.ConeSetup;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.Evolution;
import nullcone.io.CsvLog;
import nullcone.io.ResultFolder;
import nullcone.io.Snapshot;

/** Writes the time series and the snapshots of an evolution as they fall due. */
final class Recorder implements AutoCloseable {
    private final ResultFolder folder;
    private final Evolution evolution;
    private final ConeSetup setup;
    private final Diagnostics diagnostics;
    private final Cadence rows;
    private final Cadence snapshots;
    private final CsvLog series;
    private final Map<String, Double> first;
    private double previousTime = -Double.MAX_VALUE;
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
        series = new CsvLog(folder.resolve(ResultFolder.TIME_SERIES), 0);
    }

    /** Looks at the present cone, once after each step. */
    void observe() {
        double time = evolution.time(setup.end().clock());
        if (rows.isDue(previousTime, time)) {
            writeRow();
        }
        if (snapshots.isDue(previousTime, time)) {
            writeSnapshot();
        }
        previousTime = time;
    }

    /** Records the last cone, and adds what it has to say to the summary. */
    void finish(Summary summary) {
        writeRow();
        writeSnapshot();
        summary.putAll(diagnostics.read());
        summary.put("initial_bondi_mass", diagnostics.initialBondiMass());
        summary.put("initial_rest_mass", first.getOrDefault("rest_mass", 0.0));
        summary.put("initial_central_density", first.getOrDefault("central_density", 0.0));
    }

    private void writeRow() {
        if (stepOfLastRow != evolution.steps()) {
            stepOfLastRow = evolution.steps();
            series.append(diagnostics.read());
        }
    }

    private void writeSnapshot() {
        if (snapshots.interval() > 0 && stepOfLastSnapshot != evolution.steps()) {
            stepOfLastSnapshot = evolution.steps();
            Snapshots.of(evolution, diagnostics).write(Snapshot.file(folder.path(), snapshotCount++));
        }
    }

    @Override
    public void close() {
        series.close();
    }
}
