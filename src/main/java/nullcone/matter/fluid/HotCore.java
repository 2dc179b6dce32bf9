package nullcone.matter.fluid;

import java.util.Map;
import nullcone.diagnostics.Diagnostic;
import nullcone.diagnostics.Ending;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.fluid.cone.CollapsingCore;
import nullcone.fluid.cone.ConeFluid;
import nullcone.numerics.Units;

/** The centre of hot matter, and its bounce. */
record HotCore(Evolution evolution, FluidMatter matter) implements Diagnostic {
    @Override
    public Place place() {
        return Place.ROTATION;
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        CollapsingCore core = HotCore.of(evolution.system());
        row.put("central_ye", core.centralElectronFraction());
        row.put("central_entropy", core.centralEntropy());
        row.put("central_temperature_mev", core.centralTemperature());
        row.put("inner_core_mass", bounce().hasHappened() ? 0 : core.innerCoreMass());
        row.put("shock_radius_km", bounce().hasHappened() ? core.shockRadius() * Units.LENGTH_KM : 0);
        if (matter.hasNeutrinos(evolution.system())) {
            row.put("neutrino_energy", matter.neutrinoEnergy(evolution.system()));
        }
    }

    /** Its bounce is watched on every cone, and takes the place of the one that the time series shows. */
    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        if (matter.hasNeutrinos(evolution.system())) {
            summary.put("neutrino_energy_erg", matter.neutrinoEnergy(evolution.system()) * Units.ENERGY_ERG);
        }
        Bounce bounce = bounce();
        if (bounce.hasHappened()) {
            summary.put(
                    "bounce_time_ms", evolution.system().atScri(bounce.get(Bounce.Figure.BONDI_TIME)) * Units.TIME_MS);
            summary.put("bounce_density_g_cm3", bounce.get(Bounce.Figure.PEAK_CORE_DENSITY) * Units.DENSITY_G_CM3);
            summary.put("bounce_central_ye", bounce.get(Bounce.Figure.CENTRAL_YE));
            summary.put("bounce_central_entropy", bounce.get(Bounce.Figure.CENTRAL_ENTROPY));
            summary.put("bounce_inner_core_mass", bounce.get(Bounce.Figure.INNER_CORE_MASS));
        }
    }

    /** The core of any fluid. */
    static CollapsingCore of(CoupledSystem system) {
        return new CollapsingCore(system.grid, system.gravity.metric, system.model(ConeFluid.class));
    }

    private Bounce bounce() {
        return evolution.followers(Bounce.class).get(0);
    }
}
