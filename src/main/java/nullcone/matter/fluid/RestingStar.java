package nullcone.matter.fluid;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.List;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Problem;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.Repairs;
import nullcone.fluid.cone.FluidProfile;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.grid.Workers;
import nullcone.initial.GriddedStar;
import nullcone.initial.Star;

/**
 * Puts a star on a grid. Across a jump in density the grid's metric is only of first order, so the star's own w would
 * leave the cells there in motion, and the sound of that would focus on the centre. They get the w of rest in that metric.
 */
final class RestingStar {
    private static final int ITERATIONS = 3;

    private RestingStar() {}

    public static FluidProfile on(RadialGrid radial, Star star, FluidScheme scheme, Atmosphere atmosphere) {
        FluidProfile profile = new GriddedStar(star, radial);
        Grid grid = new Grid(radial.map, radial.cells, 1);
        for (int n = 0; n < ITERATIONS && scheme.jumps().exist(); n++) {
            try (Workers workers = new Workers(grid, 1)) {
                var system = CoupledSystem.start(
                        new Problem(grid, (r, y) -> 0, List.of(new FluidMatter(profile, scheme, atmosphere)), 1),
                        workers,
                        new Repairs());

                Metric metric = system.gravity.metric;
                double[] w = radial.newRow();
                Arrays.setAll(
                        w,
                        i -> Math.sqrt(radial.radius[i]
                                * metric.exp2Beta[grid.row(0) + i]
                                / metric.potential[grid.row(0) + i]));
                if (!Arrays.stream(w, FIRST, radial.end).allMatch(Double::isFinite)) {
                    // The evolution will say that this grid cannot hold the star.
                    break;
                }
                profile = new GriddedStar(star, radial, w);
            }
        }
        return profile;
    }
}
