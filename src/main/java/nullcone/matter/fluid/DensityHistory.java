package nullcone.matter.fluid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nullcone.io.CsvRows;
import nullcone.numerics.Units;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.jspecify.annotations.Nullable;

/** What the central density of a whole run says. It passes over the time series, and keeps none of it. */
final class DensityHistory {
    private static final double DRIFT_WINDOW = 0.25;

    /** A peak counts as a bounce if the density has grown by at least this factor. */
    private static final double BOUNCE_GROWTH = 10;

    private static final double PEAK_TOP = 0.9;

    /** The half-width of the window in which a peak is fitted, in units of 1/√ρ. It spans the top tenth of a stiff bounce. */
    private static final double PEAK_WINDOW = 0.75;

    private static final int FIT_ITERATIONS = 30;
    private static final int FEWEST_FIT_ROWS = 5;

    private record Sample(double time, double density) {}

    private DensityHistory() {}

    /** How far the mean of the last quarter is from the first value. A smooth window keeps oscillations out. */
    static double drift(Path series, double end) {
        try (CsvRows rows = new CsvRows(series)) {
            Sample first = next(rows, "u", "central_density");
            double sum = 0;
            double weights = 0;
            Sample before = first;
            Sample here = next(rows, "u", "central_density");
            while (first != null && before != null && here != null) {
                Sample after = next(rows, "u", "central_density");
                double phase = Math.max(0, 1 - (end - here.time) / (DRIFT_WINDOW * end));
                double weight = after == null ? 0 : Math.pow(Math.sin(Math.PI * phase), 4) * (after.time - before.time);
                sum += weight * (here.density / first.density - 1);
                weights += weight;
                before = here;
                here = after;
            }
            return sum / weights;
        }
    }

    /** The time and the height of the first peak of the core density after a collapse. Empty if there is none. */
    static Map<String, Double> firstBounce(Path series) {
        try (CsvRows rows = new CsvRows(series)) {
            Sample first = nextOfCore(rows);
            Sample peak = first;
            for (Sample here = first; first != null && peak != null && here != null; here = nextOfCore(rows)) {
                peak = here.density > peak.density ? here : peak;
                if (peak.density > BOUNCE_GROWTH * first.density
                        && here.density < PEAK_TOP * peak.density
                        && Double.isFinite(here.time)) {
                    return vertex(series, peak);
                }
            }
            return Map.of();
        }
    }

    /**
     * Fits a parabola to the top of the peak, so that neither the ripples on it nor the rows pick the time. The window is
     * smooth and centred on the vertex, so the result is continuous in the data.
     */
    private static Map<String, Double> vertex(Path series, Sample highest) {
        List<Sample> near = new ArrayList<>();
        try (CsvRows rows = new CsvRows(series)) {
            for (Sample here = nextOfCore(rows); here != null; here = nextOfCore(rows)) {
                if (Math.abs(here.time - highest.time) < 3 * window(highest)) {
                    near.add(here);
                }
            }
        }
        Sample peak = highest;
        for (int n = 0; n < FIT_ITERATIONS; n++) {
            peak = refitted(peak, near);
        }
        return new TreeMap<>(Map.of("bounce_time_ms", peak.time * Units.TIME_MS, "bounce_density_g_cm3", peak.density));
    }

    private static double window(Sample peak) {
        return PEAK_WINDOW / Math.sqrt(peak.density / Units.DENSITY_G_CM3);
    }

    /** The peak stays as it is if too few rows lie in its window, or if they have no top there. */
    private static Sample refitted(Sample peak, List<Sample> near) {
        WeightedObservedPoints points = new WeightedObservedPoints();
        for (int n = 1; n < near.size() - 1; n++) {
            double x = (near.get(n).time - peak.time) / window(peak);
            double span = near.get(n + 1).time - near.get(n - 1).time;
            if (Math.abs(x) < 1) {
                points.add(Math.pow(1 - x * x, 2) * span, x, near.get(n).density / peak.density);
            }
        }
        if (points.toList().size() < FEWEST_FIT_ROWS) {
            return peak;
        }
        double[] c = PolynomialCurveFitter.create(2).fit(points.toList());
        double x = -c[1] / (2 * c[2]);
        // Half of the way, because ripples can make the whole overshoot.
        return c[2] < 0 && Math.abs(x) < 1
                ? new Sample(peak.time + x / 2 * window(peak), peak.density * (c[0] + c[1] * x / 2))
                : peak;
    }

    private static @Nullable Sample nextOfCore(CsvRows rows) {
        return next(rows, "bondi_time", "core_density_g_cm3");
    }

    private static @Nullable Sample next(CsvRows rows, String clock, String density) {
        return rows.next() ? new Sample(rows.get(rows.column(clock)), rows.get(rows.column(density))) : null;
    }
}
