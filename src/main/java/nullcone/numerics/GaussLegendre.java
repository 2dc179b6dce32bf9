package nullcone.numerics;

import java.util.function.DoubleUnaryOperator;

/** The Gauss–Legendre rule on (−1, 1), with rising nodes that mirror each other to the last bit. */
public final class GaussLegendre {
    public static final GaussLegendre SIXTEEN_POINTS = new GaussLegendre(16);

    private static final int NEWTON_STEPS = 6;

    private final double[] nodes;
    private final double[] weights;

    public GaussLegendre(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int j = 0; 2 * j < size; j++) {
            double y = 2 * j + 1 == size ? 0 : approximateNode(size, j);
            for (int step = 0; step < NEWTON_STEPS; step++) {
                y -= Legendre.derivative(size, 0, y) / Legendre.derivative(size, 1, y);
            }
            double slope = Legendre.derivative(size, 1, y);
            nodes[size - 1 - j] = -y;
            nodes[j] = y;
            weights[j] = 2 / ((1 - y * y) * slope * slope);
            weights[size - 1 - j] = weights[j];
        }
    }

    /** Tricomi's estimate of node j, which is smooth in j and so continues the nodes past the ends. */
    public static double approximateNode(int size, double j) {
        double order = size + 0.5;
        return -Math.cos(Math.PI * (j + 0.75) / order) * (1 - 1 / (8 * order * order));
    }

    public int size() {
        return nodes.length;
    }

    public double node(int j) {
        return nodes[j];
    }

    public double weight(int j) {
        return weights[j];
    }

    /** ∫ f from a to b. */
    public double integrate(DoubleUnaryOperator f, double a, double b) {
        double sum = 0;
        for (int j = 0; j < nodes.length; j++) {
            sum += weights[j] * f.applyAsDouble((a + b + (b - a) * nodes[j]) / 2);
        }
        return sum * (b - a) / 2;
    }
}
