package nullcone.run;

import static nullcone.numerics.Rows.FIRST;

import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.Evolution;
import nullcone.evolution.Horizon;
import nullcone.fluid.Conserved;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.FluidProfile;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.initial.DustBall;

/** What the last cone of a run adds to its summary. */
final class Findings {
    /** The surface is where the density has fallen to this share of the first central density. */
    private static final double SURFACE_SHARE = 1e-6;

    private Findings() {}

    static void addBlackHole(Summary summary, CoupledSystem system) {
        Horizon horizon = Horizon.of(system);
        double total =
                Diagnostics.seesScri(system.grid) ? summary.number("bondi_mass") : summary.number("hawking_mass");
        summary.put("black_hole_mass", horizon.mass());
        summary.put("black_hole_mass_method", "the Hawking mass m inside the peak of 2m/r on the last cone");
        summary.put("horizon_radius", horizon.radius());
        summary.put("horizon_compactness", horizon.compactness());
        summary.put("horizon_mass_fraction", horizon.mass() / total);
    }

    /** The mean over the rays of g_uu = −e^{2β} V/r at the surface, with u the proper time of the centre. */
    static double surfaceGuu(CoupledSystem system, ConeFluid fluid, double firstCentralDensity) {
        Grid grid = system.grid;
        Metric metric = system.gravity.metric;
        double[] onRays = new double[grid.rays];
        for (int j = 0; j < grid.rays; j++) {
            int i = fluid.activeEnd() - 1;
            while (i > FIRST
                    && fluid.cells.thermal.density[grid.row(j) + i - 1] < SURFACE_SHARE * firstCentralDensity) {
                i--;
            }
            int k = grid.row(j) + Math.min(i, grid.radial.end - 1);
            onRays[j] = -metric.exp2Beta[k] * metric.potential[k] * grid.radial.inverseRadius[grid.columnOf(k)];
        }
        return grid.angular.mean(onRays);
    }

    static void addDustErrors(Summary summary, Evolution evolution, ConeFluid fluid, DustBall exact) {
        RadialGrid grid = evolution.system.grid.radial;
        double misplaced = 0;
        for (int i = FIRST; i < fluid.sink(); i++) {
            FluidProfile.Point point = exact.onCone(evolution.u(), grid.radius[i]);
            double mass = grid.radius[i] * grid.radius[i] * point.density() * point.w();
            misplaced += 4 * Math.PI * grid.width[i] * Math.abs(fluid.conserved.fields[Conserved.D][i] - mass);
        }
        summary.put("rest_mass_profile_error", misplaced / exact.restMass());
        summary.put(
                "central_density_error",
                fluid.centralDensity() / exact.onCone(evolution.u(), 0).density() - 1);
        summary.put("bondi_time_error", summary.number("bondi_time") / exact.bondiTime(evolution.u()) - 1);
    }
}
