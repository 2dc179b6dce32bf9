package nullcone.tube;

import nullcone.fluid.Frame;
import org.apache.commons.math3.util.FastMath;

/** The surfaces on which a tube is evolved. Both pass through the interface at time 0. */
public enum Slicing {
    /** Slices of constant t. */
    CAUCHY(Frame.CONSTANT_TIME, 0, 1),

    /** Slices of constant u = t − x: a cone far from its vertex, with V/r = e^{2β} = 1. */
    NULL(Frame.CONE_RADIAL, 1, 0.5);

    final Frame frame;
    final double faceSpeed;
    final double speedUnit;

    Slicing(Frame frame, double faceSpeed, double speedUnit) {
        this.frame = frame;
        this.faceSpeed = faceSpeed;
        this.speedUnit = speedUnit;
    }

    /** How far a signal of this rapidity gets in a unit of the slices' time. */
    public double speed(double rapidity) {
        return this == CAUCHY ? Math.tanh(rapidity) : Math.expm1(2 * rapidity) / 2;
    }

    /** The inverse of {@link #speed}, which is infinite where no signal can get. */
    public double rapidity(double speed) {
        return this == CAUCHY
                ? FastMath.atanh(Math.max(-1, Math.min(speed, 1)))
                : Math.log1p(Math.max(2 * speed, -1)) / 2;
    }
}
