package nullcone.diagnostics;

import static nullcone.numerics.Rows.FIRST;

import java.util.Map;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.evolution.Problem;
import nullcone.evolution.RestingStar;
import nullcone.fluid.Conserved;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.initial.Ball;
import nullcone.initial.Star;
import nullcone.initial.rotating.StarOnCone;
import nullcone.scri.BondiFrame;
import nullcone.scri.QuadrupoleEstimate;
import org.jspecify.annotations.Nullable;

/** What a spacetime that is not spherical radiates. */
public final class Waves implements Diagnostic {
    private static final int HIGHEST_NEWS_MULTIPOLE = 4;

    private final Evolution evolution;
    private final @Nullable Ball star;
    private final RadialGrid firstGrid;
    private final double firstMass;
    private final double firstRestMass;
    private final double firstMomentum;

    Waves(Evolution evolution, @Nullable Ball star) {
        this.evolution = evolution;
        this.star = star;
        CoupledSystem system = evolution.system();
        firstGrid = system.grid.radial;
        firstMass = system.bondiMass();
        firstRestMass = star == null ? 0 : restMass(system);
        firstMomentum = system.frame.momentum(system.massAspect());
    }

    @Override
    public void addColumns(Map<String, Double> row) {
        CoupledSystem system = evolution.system();
        BondiFrame frame = system.frame;
        double momentum = frame.momentum(system.massAspect());
        row.put("bondi_momentum", system.atScri(momentum));
        row.put("radiated_momentum", system.atScri(frame.radiatedMomentum()));
        row.put("momentum_balance", system.atScri(firstMomentum - momentum - frame.radiatedMomentum()));
        row.put(QuadrupoleEstimate.MOMENT, quadrupoleMoment(system));
        row.put("luminosity", system.atScri(frame.luminosity()));
        double[] news = frame.multipoles(frame.news, HIGHEST_NEWS_MULTIPOLE);
        for (int l = 2; l <= HIGHEST_NEWS_MULTIPOLE; l++) {
            row.put("news_l" + l, system.atScri(news[l]));
        }
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        CoupledSystem system = evolution.system();
        if (!system.grid.seesScri()) {
            return;
        }
        summary.put("recoil_momentum", system.frame.momentum(system.massAspect()) - firstMomentum);
        Problem.Fluid fluid = evolution.problem().fluid();
        if (star instanceof Star resting && fluid != null && !(star instanceof StarOnCone) && !system.hasHotMatter()) {
            summary.put("pulsation_energy", energyAboveEquilibrium(resting, fluid) - system.frame.radiatedEnergy());
        }
    }

    /** ∫ r² P₂(cos θ) dM₀ over the cone. */
    public static double quadrupoleMoment(CoupledSystem system) {
        Grid grid = system.grid;
        double moment = 0;
        for (int j = 0; j < grid.rays && system.hasFluid(); j++) {
            double[] mass = system.fluid().conserved.fields[Conserved.D];
            double weight = Math.PI * grid.weight[j] * (2 - 3 * grid.angular.sinSquared[j]);
            for (int i = FIRST, sink = system.fluid().sink(); i < sink; i++) {
                double r = grid.radial.radius[i];
                moment += weight * r * r * grid.radial.width[i] * mass[grid.row(j) + i];
            }
        }
        return moment;
    }

    /**
     * The first Bondi mass less that of the undisturbed star on the same cells. By the first law, rest
     * mass added at the surface weighs √(1 − 2M/R) of itself.
     */
    private double energyAboveEquilibrium(Star star, Problem.Fluid fluid) {
        Problem.Fluid atRest = new Problem.Fluid(
                RestingStar.on(firstGrid, star, fluid.scheme(), fluid.atmosphere()),
                fluid.scheme(),
                fluid.atmosphere());
        try (Evolution undisturbed =
                new Evolution(new Problem(new Grid(firstGrid.map, firstGrid.cells, 1), (r, y) -> 0, atRest, 1), 1)) {
            return firstMass
                    - undisturbed.system().bondiMass()
                    - Math.sqrt(1 - 2 * star.mass() / star.radius()) * (firstRestMass - restMass(undisturbed.system()));
        }
    }

    private static double restMass(CoupledSystem system) {
        return system.fluid().restMass(FIRST, system.grid.radial.end);
    }
}
