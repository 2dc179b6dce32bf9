package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.LinkedHashMap;
import java.util.Map;
import nullcone.fluid.cone.ConeFluid;
import nullcone.grid.Grid;
import nullcone.numerics.Units;
import nullcone.scri.BondiFrame;

/** The numbers that describe the present cone, under the names that they have in the time series. */
public final class Diagnostics {
    private static final int HIGHEST_NEWS_MULTIPOLE = 4;

    private final Evolution evolution;
    private final CoupledSystem system;
    private final double[] aspect;
    private final double initialMass;

    public Diagnostics(Evolution evolution) {
        this.evolution = evolution;
        system = evolution.system;
        aspect = new double[system.grid.rays];
        initialMass = system.frame.mass(massAspect());
    }

    /** Outside a spherical star space is Schwarzschild's, so scri+ can be read off at any radius. */
    public static boolean seesScri(Grid grid) {
        return grid.radial.map.reachesScri() || grid.isSpherical();
    }

    /** The mass aspect at the outer edge, on each ray. The array is reused. */
    public double[] massAspect() {
        system.gravity.massAspect(aspect);
        return aspect;
    }

    /** NaN if the grid does not see scri+. */
    public double initialBondiMass() {
        return atScri(initialMass);
    }

    /** One row of the time series. NaN stands for what this grid cannot give. */
    public Map<String, Double> read() {
        BondiFrame frame = system.frame;
        ConeFluid fluid = system.fluid;
        double mass = frame.mass(massAspect());
        double centralDensity = fluid == null ? 0 : fluid.centralDensity();
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("u", evolution.u());
        row.put("bondi_time", atScri(frame.meanTime()));
        row.put("bondi_mass", atScri(mass));
        row.put("radiated_energy", atScri(frame.radiatedEnergy()));
        row.put("ec", atScri(initialMass - mass - frame.radiatedEnergy()));
        row.put("rest_mass", fluid == null ? 0 : fluid.restMass(FIRST, system.grid.radial.end));
        row.put("central_density", centralDensity);
        row.put("bondi_time_ms", atScri(frame.meanTime() * Units.TIME_MS));
        row.put("central_density_g_cm3", centralDensity * Units.DENSITY_G_CM3);
        row.put("redshift", atScri(frame.redshift() - 1));
        if (!system.grid.radial.map.reachesScri()) {
            row.put("hawking_mass", system.grid.angular.mean(aspect));
            row.put("escaped_rest_mass", fluid == null ? 0 : fluid.restMass(fluid.sink(), fluid.sink() + 1));
        }
        if (!system.grid.isSpherical()) {
            row.put("luminosity", atScri(frame.luminosity()));
            double[] news = frame.multipoles(frame.news, HIGHEST_NEWS_MULTIPOLE);
            for (int l = 2; l <= HIGHEST_NEWS_MULTIPOLE; l++) {
                row.put("news_l" + l, atScri(news[l]));
            }
        }
        return row;
    }

    /** One row of the mass shells' series. A shell is named by the per cent of the rest mass inside it. */
    public Map<String, Double> readShells() {
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("u", evolution.u());
        row.put("bondi_time", system.frame.meanTime());
        MassShells shells = evolution.shells;
        for (int n = 0; shells != null && n < shells.shares.length; n++) {
            long percent = Math.round(100 * shells.shares[n]);
            row.put("radius_" + percent, shells.radii[n]);
            row.put("proper_time_" + percent, shells.properTimes[n]);
        }
        return row;
    }

    private double atScri(double value) {
        return seesScri(system.grid) ? value : Double.NaN;
    }
}
