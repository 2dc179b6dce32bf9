package examples;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import nullcone.Matter;
import nullcone.Ray;
import nullcone.Simulation;

/**
 * A spherical scalar field with the potential λφ⁴/4. It evolves ψ = (1 + r) φ, which is finite at scri+:
 *
 * <pre>2r (r Π)_r = V φ_r − e^{2β} r² λ φ³      φ_u = Π + V φ_r / (2r)      P = r² φ_r²      E = r² λ φ⁴ / 2</pre>
 */
public record QuarticField(double lambda) implements Matter {
    @Override
    public Map<String, Simulation.Field> fields() {
        return Map.of("psi", (r, y) -> (1 + r) * 2e-3 * r * r * Math.exp(-(r - 4) * (r - 4)));
    }

    @Override
    public void stress(Ray ray) {
        double[] r = ray.get("r");
        double[] phi = phi(ray);
        double[] slope = slope(ray);
        ray.addStress(Ray.Stress.RADIAL, each(r, i -> Math.pow(r[i] * slope[i], 2)));
        ray.addStress(Ray.Stress.ENERGY, each(r, i -> r[i] * r[i] * lambda * Math.pow(phi[i], 4) / 2));
    }

    @Override
    public double rates(Ray ray) {
        double[] r = ray.get("r");
        double[] v = ray.get("V");
        double[] beta = ray.get("beta");
        double[] phi = phi(ray);
        double[] slope = slope(ray);
        double[] rPi = ray.integral(each(
                r, i -> (v[i] * slope[i] / r[i] - Math.exp(2 * beta[i]) * r[i] * lambda * Math.pow(phi[i], 3)) / 2));
        ray.setRate("psi", each(r, i -> (1 + r[i]) * (rPi[i] + v[i] * slope[i] / 2) / r[i]));
        return Math.pow(rPi[r.length], 2);
    }

    private static double[] phi(Ray ray) {
        double[] r = ray.get("r");
        double[] psi = ray.get("psi");
        return each(r, i -> psi[i] / (1 + r[i]));
    }

    private static double[] slope(Ray ray) {
        double[] r = ray.get("r");
        double[] phi = phi(ray);
        double[] psiR = ray.get("psi_r");
        return each(r, i -> (psiR[i] - phi[i]) / (1 + r[i]));
    }

    private static double[] each(double[] cells, IntToDoubleFunction value) {
        double[] values = new double[cells.length];
        Arrays.setAll(values, value);
        return values;
    }

    public static void main(String[] args) {
        Map<String, Object> summary = new Simulation()
                .set("time.end_bondi_time", 25)
                .set("output.figures", false)
                .matter("quartic", 7, new QuarticField(20))
                .run(Path.of("output/quartic"));
        System.out.println("energy radiated = " + summary.get("quartic_energy"));
        System.out.println("ec = " + summary.get("ec"));
    }
}
