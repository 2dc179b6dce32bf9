package nullcone.run;

import java.util.Map;
import java.util.TreeMap;
import nullcone.io.Table;
import nullcone.numerics.Units;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;

/** What the central density of a whole run says. */
final class DensityHistory {
    private static final double DRIFT_WINDOW = 0.25;

    /** A peak counts as a bounce if the density has grown by at least this factor. */
    private static final double BOUNCE_GROWTH = 10;

    private static final double PEAK_TOP = 0.9;

    private DensityHistory() {}

    /** How far the mean of the last quarter is from the first value. A smooth window keeps oscillations out. */
    static double drift(Table series) {
        double[] u = series.column("u");
        double[] density = series.column("central_density");
        double end = u[u.length - 1];
        double sum = 0;
        double weights = 0;
        for (int n = 1; n < u.length - 1; n++) {
            double phase = Math.max(0, 1 - (end - u[n]) / (DRIFT_WINDOW * end));
            double weight = Math.pow(Math.sin(Math.PI * phase), 4) * (u[n + 1] - u[n - 1]);
            sum += weight * (density[n] / density[0] - 1);
            weights += weight;
        }
        return sum / weights;
    }

    /** The time and the height of the first peak of the core density after a collapse. Empty if there is none. */
    static Map<String, Double> firstBounce(Table series) {
        double[] time = series.column("bondi_time");
        double[] density = series.column("core_density_g_cm3");
        int peak = 0;
        for (int n = 1; n < density.length; n++) {
            peak = density[n] > density[peak] ? n : peak;
            if (density[peak] > BOUNCE_GROWTH * density[0]
                    && density[n] < PEAK_TOP * density[peak]
                    && Double.isFinite(time[n])) {
                return vertex(time, density, peak);
            }
        }
        return Map.of();
    }

    /** Fits a parabola to the whole top of the peak, so that the ripples on it do not pick the time. */
    private static Map<String, Double> vertex(double[] time, double[] density, int peak) {
        int from = peak - 1;
        int to = peak + 1;
        while (from > 0 && density[from] > PEAK_TOP * density[peak]) {
            from--;
        }
        while (density[to] > PEAK_TOP * density[peak]) {
            to++;
        }
        WeightedObservedPoints points = new WeightedObservedPoints();
        for (int n = from; n <= to; n++) {
            points.add(
                    time[Math.min(n + 1, to)] - time[Math.max(n - 1, from)],
                    time[n] - time[peak],
                    density[n] / density[peak]);
        }
        double[] c = PolynomialCurveFitter.create(2).fit(points.toList());
        double offset = -c[1] / (2 * c[2]);
        return new TreeMap<>(Map.of(
                "bounce_time_ms",
                (time[peak] + offset) * Units.TIME_MS,
                "bounce_density_g_cm3",
                density[peak] * (c[0] + c[1] * offset / 2)));
    }
}
