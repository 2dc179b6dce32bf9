package nullcone.diagnostics;

import java.util.Map;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.gravity.MatterModel;
import nullcone.scri.BondiFrame;
import nullcone.scri.QuadrupoleEstimate;

/** What a spacetime that is not spherical radiates. */
final class Waves implements Diagnostic {
    private static final int HIGHEST_NEWS_MULTIPOLE = 4;

    private final Evolution evolution;
    private final double firstMomentum;

    Waves(Evolution evolution) {
        this.evolution = evolution;
        CoupledSystem system = evolution.system();
        firstMomentum = system.frame.momentum(system.massAspect());
    }

    @Override
    public Place place() {
        return Place.WAVES;
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        CoupledSystem system = evolution.system();
        BondiFrame frame = system.frame;
        double momentum = frame.momentum(system.massAspect());
        row.put("bondi_momentum", system.atScri(momentum));
        row.put("radiated_momentum", system.atScri(frame.radiatedMomentum()));
        row.put(
                "momentum_balance",
                system.atScri(firstMomentum
                        - momentum
                        - frame.radiatedMomentum()
                        - system.total(MatterModel.Total.ESCAPED_MOMENTUM)));
        row.put(QuadrupoleEstimate.MOMENT, system.total(MatterModel.Total.QUADRUPOLE_MOMENT));
        row.put("luminosity", system.atScri(frame.luminosity()));
        double[] news = frame.multipoles(frame.news, HIGHEST_NEWS_MULTIPOLE);
        for (int l = 2; l <= HIGHEST_NEWS_MULTIPOLE; l++) {
            row.put("news_l" + l, system.atScri(news[l]));
        }
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        CoupledSystem system = evolution.system();
        if (system.grid.seesScri()) {
            summary.put("recoil_momentum", system.frame.momentum(system.massAspect()) - firstMomentum);
        }
    }
}
