package nullcone.run;

import nullcone.diagnostics.Diagnostics;
import nullcone.diagnostics.Ending;
import nullcone.evolution.MassBalance;
import nullcone.evolution.SavedState;
import nullcone.io.CsvLog;
import nullcone.io.ResultFolder;

/** Puts the diagnostics into the summary, once the time series is whole. */
record FindingsOutput(ResultFolder folder, Diagnostics diagnostics, MassBalance balance) implements Observer {
    @Override
    public void start(SavedState state) {
        if (state.isUnderWay()) {
            balance.continueFrom(
                    CsvLog.firstRow(folder.resolve(ResultFolder.TIME_SERIES)).getOrDefault("bondi_mass", Double.NaN));
        }
    }

    @Override
    public void finish(Summary summary) {
        summary.putAll(diagnostics.findings(new Ending(folder, summary.status() == Summary.Status.BLACK_HOLE)));
    }
}
