package nullcone.scri;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Rows;

/** Calculus on a series whose times are not evenly spaced. */
public final class Samples {
    private Samples() {}

    /** All rows but those a sliver before the next, such as the last of a run, which would spoil an interpolation. */
    static int[] spacedRows(double[] time) {
        int last = time.length - 1;
        return IntStream.rangeClosed(0, last)
                .filter(n -> n == 0 || n == last || time[n + 1] - time[n] > 0.05 * (time[n] - time[n - 1]))
                .toArray();
    }

    static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(n -> values[n]).toArray();
    }

    /** At each time, from the polynomial through at most that many nodes. */
    static double[] rate(double[] times, double[] values, int most) {
        int[] rows = spacedRows(times);
        double[] nodes = pick(times, rows);
        double[] kept = pick(values, rows);
        int count = Math.min(most, rows.length);
        return Arrays.stream(times)
                .map(t -> {
                    int first = Lagrange.stencilStart(nodes, t, count);
                    return Rows.dot(
                            Lagrange.derivative(Arrays.copyOfRange(nodes, first, first + count), t), kept, first);
                })
                .toArray();
    }

    /** The cubics through the nearest four samples. */
    public static DoubleUnaryOperator curve(double[] times, double[] values) {
        int[] rows = spacedRows(times);
        double[] nodes = pick(times, rows);
        double[] kept = pick(values, rows);
        int count = Math.min(4, rows.length);
        return t -> {
            int first = Lagrange.stencilStart(nodes, t, count);
            return Rows.dot(Lagrange.value(Arrays.copyOfRange(nodes, first, first + count), t), kept, first);
        };
    }

    /** The shortest step, of those that are no sliver. */
    public static double shortestStep(double[] times) {
        double[] nodes = pick(times, spacedRows(times));
        return IntStream.range(1, nodes.length)
                .mapToDouble(n -> nodes[n] - nodes[n - 1])
                .min()
                .orElseThrow();
    }

    static double integral(double[] times, double[] values) {
        int[] rows = spacedRows(times);
        return Lagrange.runningIntegral(pick(times, rows), pick(values, rows), Math.min(Cut.NODES, rows.length))[
                rows.length - 1];
    }
}
