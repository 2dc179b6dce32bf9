package nullcone.matter.fluid;

import static nullcone.numerics.Rows.FIRST;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import nullcone.eos.plasma.Cgs;
import nullcone.evolution.CoupledSystem;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.RadiativeLosses;
import nullcone.gravity.Metric;
import nullcone.grid.RadialGrid;
import nullcone.grid.RayInterpolation;
import nullcone.initial.Ball;
import nullcone.numerics.Units;

/** The neutrino emission and the metric of a cone in fixed, logarithmic bins of radius, for the annihilation to be worked out from. */
final class EmissionLog {
    private static final double INNERMOST_IN_MASSES = 0.02;
    private static final double BIN_RATIO = 1.12;

    /** The energy-weighted mean energy of pair neutrinos is about m_e c² and this many kT. */
    private static final double THERMAL_ENERGY = 5.1;

    private final double[] radii;

    public EmissionLog(Ball star) {
        radii = DoubleStream.iterate(
                        INNERMOST_IN_MASSES * star.mass(), r -> r < 1.5 * star.radius(), r -> r * BIN_RATIO)
                .toArray();
    }

    /** For each bin its luminosity at infinity, that times the mean energy of a neutrino in MeV, and β, V/r and w. */
    public Map<String, Double> row(CoupledSystem system, double u) {
        ConeFluid fluid = system.model(ConeFluid.class);
        RadiativeLosses losses = system.model(RadiativeLosses.class);
        RadialGrid grid = system.grid.radial;
        double[] luminosity = new double[radii.length];
        double[] hardness = new double[radii.length];
        for (int j = 0; j < system.grid.rays; j++) {
            double[] byColumn = losses.luminosities(j);
            for (int i = FIRST; i < fluid.activeEnd(); i++) {
                int k = system.grid.row(j) + i;
                double energy =
                        Cgs.ELECTRON_ENERGY + THERMAL_ENERGY * Cgs.BOLTZMANN * fluid.cells.thermal.temperature[k];
                double inner = position(grid.faceRadius[i]);
                double outer = Math.max(position(grid.faceRadius[i + 1]), inner + 1e-9);

                for (int bin = (int) inner; bin < Math.min(outer, radii.length); bin++) {
                    double part = byColumn[i] * (Math.min(outer, bin + 1.0) - Math.max(inner, bin)) / (outer - inner);
                    luminosity[bin] += part;
                    hardness[bin] += part * energy * losses.energyShift(k) / Units.MEV_ERG;
                }
            }
        }
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("bondi_time", system.frame.meanTime());
        for (int bin = 0; bin < radii.length; bin++) {
            row.put(Annihilation.LUMINOSITY + radii[bin], luminosity[bin]);
            row.put(Annihilation.HARDNESS + radii[bin], hardness[bin]);
        }
        Metric metric = system.gravity.metric;
        row.put("u", u);
        row.put(Annihilation.REDSHIFT, system.frame.redshift());
        for (double r : radii) {
            row.put(Annihilation.BETA + r, meanAt(system, r, k -> metric.beta[k]));
            row.put(
                    Annihilation.POTENTIAL + r,
                    meanAt(system, r, k -> metric.reducedPotential[k] * metric.inverseR[k]));
            row.put(
                    Annihilation.W + r,
                    meanAt(system, r, k -> fluid.cells.thermal.density[k] > 0 ? fluid.cells.w(k, metric.f[k]) : 1));
        }
        return row;
    }

    /** Over the rays. */
    private static double meanAt(CoupledSystem system, double r, IntToDoubleFunction inCell) {
        int last = system.grid.radial.end - 1;
        double place = Math.max(FIRST, Math.min(RayInterpolation.columnAt(system.grid.radial, r, last), last));
        int below = Math.min((int) place, last - 1);
        double mean = 0;
        for (int j = 0; j < system.grid.rays; j++) {
            int k = system.grid.row(j) + below;
            mean += system.grid.weight[j]
                    / 2
                    * ((below + 1 - place) * inCell.applyAsDouble(k) + (place - below) * inCell.applyAsDouble(k + 1));
        }
        return mean;
    }

    /** Bin n reaches from n to n + 1. */
    private double position(double r) {
        return Math.max(0, Math.log(r / radii[0]) / Math.log(BIN_RATIO) + 0.5);
    }
}
