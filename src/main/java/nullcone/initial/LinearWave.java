package nullcone.initial;

import java.util.function.DoubleBinaryOperator;
import nullcone.numerics.Legendre;
import org.apache.commons.math3.complex.Complex;

/**
 * An exact solution of the linearised vacuum equations: one multipole that comes in, passes the origin
 * and leaves. With a = u − focus + i · width and s = r / (a + 2r), it is the real part of
 *
 * <pre>
 * g = C P″ℓ(y) sˡ a^{−ℓ−1} [ 1 / (a + 2r) + 2 / (ℓa) ]
 * r h₊ = 2C S P″ℓ(y) (2a)^{−ℓ−1}      N = ½ d(r h₊)/du
 * </pre>
 *
 * C makes |r h₊| / (S P″ℓ) peak at amplitude, when u = focus.
 */
public record LinearWave(int multipole, double amplitude, double focus, double width) implements DoubleBinaryOperator {
    /** g on the first cone. */
    @Override
    public double applyAsDouble(double r, double y) {
        return shear(0, r, y);
    }

    /** g = γ / sin²θ. */
    public double shear(double u, double r, double y) {
        Complex a = time(u);
        Complex inverse = a.add(2 * r).reciprocal();
        Complex bracket = inverse.add(a.reciprocal().multiply(2.0 / multipole));
        Complex radial =
                inverse.multiply(2 * r).pow(multipole).multiply(bracket).multiply(profile(u));
        return radial.getReal() * Legendre.derivative(multipole, 2, y);
    }

    /** r h₊ at scri+. */
    public double strain(double u, double y) {
        return profile(u).getReal() * angular(y);
    }

    public double news(double u, double y) {
        return -(multipole + 1) * profile(u).divide(time(u)).getReal() * angular(y) / 2;
    }

    private Complex time(double u) {
        return new Complex(u - focus, width);
    }

    private Complex profile(double u) {
        return new Complex(0, width).divide(time(u)).pow(multipole + 1).multiply(amplitude);
    }

    private double angular(double y) {
        return (1 - y * y) * Legendre.derivative(multipole, 2, y);
    }
}
