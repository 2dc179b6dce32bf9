package examples;

import java.nio.file.Path;
import java.util.Map;
import nullcone.Cone;
import nullcone.Simulation;

/** Adds a column and a summary key to the run of an oscillating star, and watches its cones go by. */
public final class Measure {
    private Measure() {}

    /** 2π ∫∫ r² ρ w ε dr dy. Without the ε it would be the rest mass. */
    private static double internalEnergy(Cone cone) {
        double[] r = cone.radii();
        double[] dr = cone.widths();
        double[] dy = cone.weights();
        double[][] density = cone.field("density");
        double[][] w = cone.field("w");
        double[][] energy = cone.field("specific_energy");
        double sum = 0;
        for (int j = 0; j < dy.length; j++) {
            for (int i = 0; i < r.length; i++) {
                sum += r[i] * r[i] * density[j][i] * w[j][i] * energy[j][i] * dr[i] * dy[j];
            }
        }
        return 2 * Math.PI * sum;
    }

    public static void main(String[] args) {
        double[] highestRedshift = {0};
        Map<String, Object> summary = new Simulation()
                .set("eos.K", 100)
                .set("eos.gamma", 2)
                .set("star.central_density", 1.28e-3)
                .set("perturbation.velocity", -0.01)
                .set("grid.nr", 200)
                .set("time.end_u", 50)
                .set("output.figures", false)
                .column("internal_energy", Measure::internalEnergy)
                .summary("mean_specific_energy", last -> last.column("internal_energy") / last.column("rest_mass"))
                .watch(cone -> highestRedshift[0] = Math.max(highestRedshift[0], cone.column("redshift")))
                .run(Path.of("output/measure"));
        System.out.println("mean specific energy = " + summary.get("mean_specific_energy"));
        System.out.println("highest redshift = " + highestRedshift[0]);
    }
}
