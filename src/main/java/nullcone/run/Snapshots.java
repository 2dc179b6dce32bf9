package nullcone.run;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import nullcone.eos.Thermodynamics;
import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Diagnostics;
import nullcone.evolution.Evolution;
import nullcone.fluid.Primitives;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import nullcone.grid.Parity;
import nullcone.io.Snapshot;

/** Takes the picture of a cone that is stored. */
final class Snapshots {
    private Snapshots() {}

    static Snapshot of(Evolution evolution, Diagnostics diagnostics) {
        CoupledSystem system = evolution.system();
        Grid grid = system.grid;
        Snapshot snapshot = new Snapshot(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        snapshot.times().put("u", evolution.u());
        snapshot.vectors().put("r", Arrays.copyOfRange(grid.radial.radius, FIRST, grid.radial.end));
        snapshot.vectors().put("dr", Arrays.copyOfRange(grid.radial.width, FIRST, grid.radial.end));
        snapshot.vectors().put("y", grid.angular.y);
        snapshot.vectors().put("weight", grid.angular.weight);
        if (Diagnostics.seesScri(grid)) {
            snapshot.times().put("bondi_time", system.frame.meanTime());
            snapshot.vectors().put("scri_bondi_time", system.frame.time.clone());
            snapshot.vectors().put("scri_bondi_y", system.frame.direction.clone());
            snapshot.vectors().put("scri_news", system.frame.news.clone());
            snapshot.vectors().put("scri_conformal_factor", system.frame.conformalFactor.clone());
            snapshot.vectors().put("scri_mass_aspect", diagnostics.massAspect().clone());
        }
        addMetric(snapshot.fields(), grid, system.gravity.metric);
        if (system.fluid != null) {
            addFluid(snapshot.fields(), grid, system.gravity.metric, system.fluid.cells);
        }
        return snapshot;
    }

    private static void addMetric(Map<String, double[][]> fields, Grid grid, Metric metric) {
        double[] s = grid.angular.sinSquared;
        fields.put("gamma", grid.sample(Parity.EVEN, k -> s[grid.rayOf(k)] * metric.g[k]));
        fields.put("beta", grid.sample(Parity.EVEN, k -> metric.beta[k]));
        fields.put("U", grid.sample(Parity.ODD, k -> Math.sqrt(s[grid.rayOf(k)]) * metric.shift[k]));
        fields.put("V", grid.sample(Parity.EVEN, k -> metric.potential[k]));
    }

    private static void addFluid(Map<String, double[][]> fields, Grid grid, Metric metric, Primitives cells) {
        Thermodynamics thermal = cells.thermal;
        fields.put("density", grid.sample(Parity.EVEN, k -> thermal.density[k]));
        fields.put("pressure", grid.sample(Parity.EVEN, k -> thermal.pressure[k]));
        if (Arrays.stream(thermal.temperature).anyMatch(kelvin -> kelvin > 0)) {
            fields.put(
                    "temperature", grid.sample(Parity.EVEN, k -> thermal.density[k] > 0 ? thermal.temperature[k] : 0));
        }
        Map<String, IntToDoubleFunction> inMatter = Map.of(
                "specific_energy", k -> thermal.energyRatio[k] * thermal.pressure[k] / thermal.density[k],
                "w", k -> cells.w(k, metric.f[k]),
                "q", k -> cells.transverse[k] * grid.radial.radius[grid.columnOf(k)],
                "radial_velocity", k -> radialVelocity(grid, metric, cells, k));
        inMatter.forEach((name, value) -> fields.put(
                name,
                grid.sample(
                        name.equals("q") ? Parity.ODD : Parity.EVEN,
                        k -> thermal.density[k] > 0 ? value.applyAsDouble(k) : 0)));
    }

    /** uʳ = dr/dτ. */
    private static double radialVelocity(Grid grid, Metric metric, Primitives cells, int k) {
        double ingoing = metric.potential[k] * grid.radial.inverseRadius[grid.columnOf(k)] / metric.exp2Beta[k];
        return cells.w(k, metric.f[k]) * (Math.exp(2 * cells.rapidity[k]) - ingoing) / 2;
    }
}
