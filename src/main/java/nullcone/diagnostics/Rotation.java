package nullcone.diagnostics;

import java.util.Map;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.gravity.MatterModel;
import nullcone.io.CsvLog;

/** The columns of a spacetime with twist. */
record Rotation(Evolution evolution) implements Diagnostic {
    private static final int HIGHEST_NEWS_MULTIPOLE = 3;

    @Override
    public Place place() {
        return Place.ROTATION;
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        CoupledSystem system = evolution.system();
        row.put("angular_momentum", system.total(MatterModel.Total.ANGULAR_MOMENTUM));
        row.put("radiated_energy_cross", system.atScri(system.frame.radiatedCrossEnergy()));
        double[] news = system.frame.multipoles(system.frame.crossNews, HIGHEST_NEWS_MULTIPOLE);
        for (int l = 2; l <= HIGHEST_NEWS_MULTIPOLE; l++) {
            row.put("cross_news_l" + l, system.atScri(news[l]));
        }
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        summary.put(
                "initial_angular_momentum",
                CsvLog.firstRow(ending.timeSeries()).getOrDefault("angular_momentum", Double.NaN));
    }
}
