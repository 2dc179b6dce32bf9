package nullcone.figures;

import java.util.Arrays;

/** The size of one code unit in the unit that a figure shows. */
record Scale(double factor, String unit) {
    double of(double value) {
        return value * factor;
    }

    double[] of(double[] values) {
        return SeriesFigures.map(values, this::of);
    }

    double[][] of(double[][] field) {
        return Arrays.stream(field).map(this::of).toArray(double[][]::new);
    }

    String label(String symbol) {
        return unit.isEmpty() ? symbol : symbol + " [" + unit + "]";
    }

    String text(double value) {
        return Typeset.number(of(value), 3) + " " + unit;
    }
}
