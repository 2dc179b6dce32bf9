package nullcone.fluid.riemann;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import nullcone.numerics.Roots;

/**
 * The exact solution of the special-relativistic Riemann problem for an ideal gas, with every wave
 * pattern, tangential velocities and vacuum. The left wave is solved as the mirror image of a right one.
 */
public final class ExactRiemann {
    private final WaveCurve left;
    private final WaveCurve right;
    private final double pressure;
    private final GasState leftMiddle;
    private final GasState rightMiddle;

    /** A state with density 0 is vacuum; any other needs a positive pressure. */
    public ExactRiemann(GasState leftState, GasState rightState, double gamma) {
        left = new WaveCurve(leftState.mirrored(), gamma);
        right = new WaveCurve(rightState, gamma);
        pressure = gap(0) >= 0 ? 0 : middlePressure(leftState.pressure(), rightState.pressure());
        leftMiddle = left.behind(pressure).mirrored();
        rightMiddle = right.behind(pressure);
    }

    /** The state between the left wave and the contact. Its pressure is 0 if a vacuum opens. */
    public GasState leftMiddle() {
        return leftMiddle;
    }

    public GasState rightMiddle() {
        return rightMiddle;
    }

    /** The rapidities, rising, at which the solution is not smooth. */
    public double[] edges() {
        return DoubleStream.of(
                        -left.head(pressure),
                        -left.tail(pressure),
                        leftMiddle.rapidity(),
                        right.tail(pressure),
                        right.head(pressure))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** The state on the line x/t = tanh(rapidity). */
    public GasState at(double rapidity) {
        if (rapidity < leftMiddle.rapidity()) {
            return sample(left, -rapidity, leftMiddle.mirrored()).mirrored();
        }
        return rapidity >= rightMiddle.rapidity() || pressure > 0
                ? sample(right, rapidity, rightMiddle)
                : new GasState(0, 0, 0, 0);
    }

    private GasState sample(WaveCurve wave, double rapidity, GasState middle) {
        if (rapidity >= wave.head(pressure)) {
            return wave.ahead();
        }
        return rapidity <= wave.tail(pressure) ? middle : wave.inFan(rapidity, pressure);
    }

    /** How fast, in rapidity, the two middle states would part at this pressure. It rises with it. */
    private double gap(double middle) {
        return right.behind(middle).rapidity() + left.behind(middle).rapidity();
    }

    private double middlePressure(double leftPressure, double rightPressure) {
        DoubleUnaryOperator ofLogarithm = logarithm -> gap(Math.exp(logarithm));
        double low = Math.log(Math.min(leftPressure, rightPressure));
        double high = Math.log(Math.max(leftPressure, rightPressure));
        for (double step = 0.01; ofLogarithm.applyAsDouble(low) > 0; step *= 4) {
            high = low;
            low -= step;
        }
        for (double step = 0.01; ofLogarithm.applyAsDouble(high) < 0; step *= 4) {
            low = high;
            high += step;
        }
        return Math.exp(Roots.between(ofLogarithm, low, high, 1e-15));
    }
}
