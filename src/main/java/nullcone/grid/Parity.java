package nullcone.grid;

import java.util.function.DoubleBinaryOperator;
import nullcone.numerics.Simd;

/** How a field behaves under the mirror in the equator, if the spacetime has that symmetry. */
public enum Parity {
    EVEN(1),
    ODD(-1);

    private static final double ROUNDING = 1e-10;

    public final int sign;

    Parity(int sign) {
        this.sign = sign;
    }

    /** Whether a function of r and y has this parity at that place. */
    public boolean holdsFor(DoubleBinaryOperator function, double r, double y) {
        return relates(function.applyAsDouble(r, y), function.applyAsDouble(r, -y));
    }

    public boolean relates(double value, double image) {
        return Math.abs(value - sign * image) <= ROUNDING * Math.abs(value) + Simd.TINY;
    }

    /** That of the field's derivative in y, and of its flux across the rays. */
    public Parity opposite() {
        return this == EVEN ? ODD : EVEN;
    }
}
