package nullcone.initial.stellar;

import nullcone.numerics.Units;

/**
 * One zone of a stellar model, in cgs units and K. The radius and the velocity belong to one place in it, which {@link Zoning} finds.
 *
 * @param mass within it, or NaN if the file has none
 * @param pressure NaN if the file has none
 */
record Zone(
        int line,
        double mass,
        double radius,
        double velocity,
        double density,
        double temperature,
        double pressure,
        double electronFraction,
        double angularVelocity) {
    /** What no star can have here, if the zone before ends at that radius. Empty if there is nothing. */
    String fault(double inner) {
        // The last digit of MESA's radii does not part its thinnest zones.
        if (!(radius >= inner && radius > 0 && radius < 1e20)) {
            return "the radius does not rise from the centre";
        } else if (!(density > 0 && density < 1e20 && temperature > 0 && temperature < 1e20)) {
            return "the density or the temperature is not that of a star";
        } else if (!(electronFraction > 0 && electronFraction < 1.01)) {
            return "Ye is not between 0 and 1";
        }
        return Math.abs(velocity) < Units.LIGHT_SPEED_CM_S ? "" : "the velocity is that of light, or more";
    }
}
