package nullcone.eos;

import java.util.List;

/** Matter at one entropy, of which equilibrium stars are built. */
public interface Isentrope {
    double pressure(double density);

    /** ε. */
    double specificEnergy(double density);

    /** e + p. */
    default double inertia(double density) {
        return density * Math.exp(logEnthalpy(density));
    }

    /** ln h, which rises with the density and is 0 at the surface of a star. */
    default double logEnthalpy(double density) {
        return Math.log1p(specificEnergy(density) + pressure(density) / density);
    }

    /** The inverse of {@link #logEnthalpy}, for a positive argument. */
    double density(double logEnthalpy);

    /** The density at which the pressure vanishes. It is above 0 only for self-bound matter. */
    default double surfaceDensity() {
        return 0;
    }

    /** Whether its stiffness may change so abruptly that a sequence of stars has narrow branches. */
    default boolean hasKinks() {
        return false;
    }

    /** Its first-order transitions, by rising density. */
    default List<Jump> jumps() {
        return List.of();
    }

    /** The densities of two phases that meet, and their pressures, which are as good as equal. */
    record Jump(double lower, double upper, double lowerPressure, double upperPressure) {
        /**
         * In a layer at rest that has this mean density, cold pressure and weight, the weight above the place that has that
         * pressure. That is the middle, unless the layer holds the boundary or would reach past it.
         */
        public double weightAbove(double density, double pressure, double weight) {
            if (density >= upper) {
                return Math.min(weight / 2, pressure - upperPressure);
            } else if (density <= lower) {
                return weight - Math.min(weight / 2, lowerPressure - pressure);
            }
            return weight * lower / density * (upper - density) / (upper - lower);
        }
    }

    /** How closely it pays to integrate a star. Matter with many small kinks would make a tight one crawl. */
    default double tolerance() {
        return hasKinks() ? 1e-9 : 1e-12;
    }
}
