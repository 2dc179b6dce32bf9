package nullcone.initial;

import nullcone.fluid.cone.FluidProfile;

/**
 * A ball of uniform gas at rest with a hot sphere in it, centred on the axis: a test of shocks that
 * cross the axis and the origin.
 *
 * @param offset r cos θ of the hot sphere's centre
 */
public record Blast(double density, double pressure, double radius, double hotPressure, double hotRadius, double offset)
        implements FluidProfile {
    @Override
    public Point at(double r, double y) {
        if (r >= radius) {
            return Point.EMPTY;
        }
        boolean isHot = r * r + 2 * r * y * offset + offset * offset < hotRadius * hotRadius;
        return new Point(density, isHot ? hotPressure : pressure, 1, 0);
    }
}
