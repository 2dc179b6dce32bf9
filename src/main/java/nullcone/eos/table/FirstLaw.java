package nullcone.eos.table;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the first law asks of the further columns of a table, if two of them are e and p. Each method gives the share by
 * which a column misses that, or infinity. The arrays are in the order of rising density.
 *
 * <pre>d ln(e/ρ) = p/(e + p) d ln e      d ln h = dp/(e + p)      c_s² = dp/de</pre>
 */
final class FirstLaw {
    /** From this p/e on, it tells the energy from the rest mass. */
    private static final double TELLING = 1e-3;

    /** The two readings of a density differ in c_s² by far more than in the integrals, so its misfit counts this many times. */
    private static final double WEIGHT_OF_SOUND = 5;

    /** The misfit of c_s² is the one that this share of the rows stays within. */
    private static final double MOST_ROWS = 0.7;

    private final double[] e;
    private final double[] p;

    /** The dense rows, and how far ln(e/ρ) and ln h have grown at each. */
    private final int[] rows;

    private final double[] logEnergy;
    private final double[] logEnthalpy;

    FirstLaw(double[] e, double[] p) {
        this.e = e;
        this.p = p;
        rows = IntStream.range(0, e.length)
                .filter(n -> e[n] > 0 && p[n] > TELLING * e[n])
                .toArray();
        logEnergy = new double[rows.length];
        logEnthalpy = new double[rows.length];
        for (int k = 1; k < rows.length; k++) {
            int a = rows[k - 1];
            int b = rows[k];
            logEnergy[k] = logEnergy[k - 1] + (p[a] / (e[a] + p[a]) + p[b] / (e[b] + p[b])) / 2 * Math.log(e[b] / e[a]);
            logEnthalpy[k] = logEnthalpy[k - 1] + 2 * (p[b] - p[a]) / (e[a] + p[a] + e[b] + p[b]);
        }
    }

    /** As whichever fits best of the rest-mass density, the enthalpy and the sound speed, in any usual form. */
    double misfit(double[] x) {
        double least = Math.min(misfit(logEnergy, n -> Math.log(e[n] / x[n])), asSound(x));
        least = Math.min(least, asEnthalpy(x));
        least = Math.min(least, inAnyUnit(logEnthalpy, x, Math::log1p));
        return Math.min(least, inAnyUnit(logEnthalpy, x, logarithm -> logarithm));
    }

    /** As h, or as the chemical potential in any unit. */
    double asEnthalpy(double[] x) {
        return misfit(logEnthalpy, n -> Math.log(x[n]));
    }

    /** As ε, in e = ρ (1 + ε). */
    double asSpecificEnergy(double[] x) {
        return inAnyUnit(logEnergy, x, Math::log1p);
    }

    private double inAnyUnit(double[] expected, double[] x, DoubleUnaryOperator form) {
        return ColdUnits.OF_SPECIFIC_ENERGY.stream()
                .mapToDouble(unit -> misfit(expected, n -> form.applyAsDouble(unit.size() * x[n])))
                .min()
                .orElseThrow();
    }

    /** As c_s², or as c_s. */
    private double asSound(double[] x) {
        int[] stiff = Arrays.stream(rows)
                .filter(n -> n > 0 && p[n] > 30 * TELLING * e[n])
                .toArray();
        return WEIGHT_OF_SOUND
                * DoubleStream.of(1, 2)
                        .flatMap(power -> Arrays.stream(stiff)
                                .mapToDouble(n -> Math.abs((p[n] - p[n - 1])
                                                / (e[n] - e[n - 1])
                                                / Math.pow((x[n] + x[n - 1]) / 2, power)
                                        - 1))
                                .sorted()
                                .skip((long) (MOST_ROWS * stiff.length))
                                .limit(1))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** Of the growth of a quantity, both to the middle of the dense rows and to their end. */
    private double misfit(double[] expected, IntToDoubleFunction quantity) {
        int last = rows.length - 1;
        if (last < 2) {
            return Double.POSITIVE_INFINITY;
        }
        int middle = IntStream.range(0, last)
                .filter(k -> expected[k] > expected[last] / 2)
                .findFirst()
                .orElse(last);
        double worst = IntStream.of(middle, last)
                .mapToDouble(k ->
                        Math.abs((quantity.applyAsDouble(rows[k]) - quantity.applyAsDouble(rows[0])) / expected[k] - 1))
                .max()
                .orElseThrow();
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
