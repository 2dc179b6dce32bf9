package nullcone.diagnostics;

import java.util.Map;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;

/** The hole in which a collapse has ended. */
final class BlackHole implements Diagnostic {
    private final Evolution evolution;
    private final double firstMass;

    BlackHole(Evolution evolution) {
        this.evolution = evolution;
        CoupledSystem system = evolution.system();
        firstMass = system.grid.seesScri() ? system.bondiMass() : system.grid.angular.mean(system.massAspect());
    }

    @Override
    public Place place() {
        return Place.WAVES;
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        if (ending.isBlackHole()) {
            Horizon horizon = Horizon.of(evolution.system());
            summary.put("black_hole_mass", horizon.mass());
            summary.put("black_hole_mass_method", "the Hawking mass m inside the peak of 2m/r on the last cone");
            summary.put("horizon_radius", horizon.radius());
            summary.put("horizon_compactness", horizon.compactness());
            summary.put("horizon_mass_fraction", horizon.mass() / firstMass);
        }
    }
}
