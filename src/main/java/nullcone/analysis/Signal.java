package nullcone.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** Evenly spaced samples of a time series. */
public final class Signal {
    public static final int FEWEST_SAMPLES = 16;

    public final double start;
    public final double step;
    public final double[] values;

    private Signal(double start, double step, double[] values) {
        this.start = start;
        this.step = step;
        this.values = values;
    }

    /** Resamples the stretch between two times, as finely as it is given but with at most that many samples. */
    public static Signal of(double[] time, double[] values, double from, double to, int mostSamples) {
        int[] rows = IntStream.range(0, time.length)
                .filter(n -> Double.isFinite(time[n] + values[n]) && time[n] >= from && time[n] <= to)
                .toArray();
        if (rows.length < FEWEST_SAMPLES) {
            throw new InputException(
                    "only " + rows.length + " rows of the time series have a value and a time in range, and a"
                            + " spectrum needs " + FEWEST_SAMPLES + "; run for longer, or lower output.interval");
        }
        if (IntStream.range(1, rows.length).anyMatch(n -> time[rows[n]] <= time[rows[n - 1]])) {
            throw new InputException("the times of the series do not rise from row to row; the file is damaged");
        }
        double[] x = Arrays.stream(rows).mapToDouble(n -> time[n]).toArray();
        var spline = new SplineInterpolator()
                .interpolate(x, Arrays.stream(rows).mapToDouble(n -> values[n]).toArray());
        int count = Math.min(rows.length, mostSamples);
        double last = x[x.length - 1];
        double step = (last - x[0]) / (count - 1);
        return new Signal(
                x[0],
                step,
                IntStream.range(0, count)
                        .mapToDouble(n -> spline.value(Math.min(x[0] + n * step, last)))
                        .toArray());
    }

    public double duration() {
        return step * (values.length - 1);
    }

    public double[] times() {
        return IntStream.range(0, values.length)
                .mapToDouble(n -> start + n * step)
                .toArray();
    }
}
