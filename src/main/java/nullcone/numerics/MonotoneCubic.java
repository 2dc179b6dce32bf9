package nullcone.numerics;

import java.util.Arrays;

/** A cubic Hermite curve through rising points, with the slopes of Fritsch and Butland, which make it rise too. */
public final class MonotoneCubic {
    private final double[] x;
    private final double[] y;
    private final double[] slopes;

    public MonotoneCubic(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        int last = x.length - 1;
        slopes = new double[x.length];
        slopes[0] = secant(0);
        slopes[last] = secant(last - 1);
        for (int k = 1; k < last; k++) {
            double before = x[k] - x[k - 1];
            double after = x[k + 1] - x[k];
            slopes[k] =
                    3 * (before + after) / ((2 * after + before) / secant(k - 1) + (after + 2 * before) / secant(k));
        }
    }

    public double value(double at) {
        int found = Arrays.binarySearch(x, at);
        int k = Math.max(0, Math.min(found >= 0 ? found : -found - 2, x.length - 2));
        double width = x[k + 1] - x[k];
        double t = (at - x[k]) / width;
        double bulge = (1 - t) * (slopes[k] - secant(k)) - t * (slopes[k + 1] - secant(k));
        return y[k] + width * t * (secant(k) + (1 - t) * bulge);
    }

    private double secant(int k) {
        return (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
    }
}
