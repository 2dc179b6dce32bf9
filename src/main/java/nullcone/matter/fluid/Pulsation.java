package nullcone.matter.fluid;

import static nullcone.numerics.Rows.FIRST;

import java.util.List;
import java.util.Map;
import nullcone.diagnostics.Diagnostic;
import nullcone.diagnostics.Ending;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Evolution;
import nullcone.evolution.Problem;
import nullcone.fluid.cone.ConeFluid;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.initial.Star;

/** The energy that a perturbation has left in a star. */
final class Pulsation implements Diagnostic {
    private final Evolution evolution;
    private final Star star;
    private final FluidMatter matter;
    private final RadialGrid firstGrid;
    private final double firstMass;
    private final double firstRestMass;

    Pulsation(Evolution evolution, Star star, FluidMatter matter) {
        this.evolution = evolution;
        this.star = star;
        this.matter = matter;
        firstGrid = evolution.system().grid.radial;
        firstMass = evolution.system().bondiMass();
        firstRestMass = restMass(evolution.system());
    }

    @Override
    public void addFindings(Map<String, Object> summary, Ending ending) {
        summary.put(
                "pulsation_energy",
                energyAboveEquilibrium()
                        - evolution.system().frame.radiatedEnergy()
                        - evolution.system().escapedEnergy());
    }

    /**
     * The first Bondi mass less that of the undisturbed star on the same cells. By the first law, rest
     * mass added at the surface weighs √(1 − 2M/R) of itself.
     */
    private double energyAboveEquilibrium() {
        FluidMatter atRest = new FluidMatter(
                RestingStar.on(firstGrid, star, matter.scheme(), matter.atmosphere()),
                matter.scheme(),
                matter.atmosphere());
        try (Evolution undisturbed = new Evolution(
                new Problem(new Grid(firstGrid.map, firstGrid.cells, 1), (r, y) -> 0, List.of(atRest), 1), 1)) {
            return firstMass
                    - undisturbed.system().bondiMass()
                    - Math.sqrt(1 - 2 * star.mass() / star.radius()) * (firstRestMass - restMass(undisturbed.system()));
        }
    }

    private static double restMass(CoupledSystem system) {
        return system.model(ConeFluid.class).restMass(FIRST, system.grid.radial.end);
    }
}
