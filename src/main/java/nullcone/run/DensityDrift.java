package nullcone.run;

import nullcone.io.Table;

/**
 * How far the mean central density of the last quarter of a run is from its first value. A smooth
 * window keeps oscillations out of the mean.
 */
final class DensityDrift {
    private static final double WINDOW = 0.25;

    private DensityDrift() {}

    static double of(Table series) {
        double[] u = series.column("u");
        double[] density = series.column("central_density");
        double end = u[u.length - 1];
        double sum = 0;
        double weights = 0;
        for (int n = 1; n < u.length - 1; n++) {
            double phase = Math.max(0, 1 - (end - u[n]) / (WINDOW * end));
            double weight = Math.pow(Math.sin(Math.PI * phase), 4) * (u[n + 1] - u[n - 1]);
            sum += weight * (density[n] / density[0] - 1);
            weights += weight;
        }
        return sum / weights;
    }
}
