package nullcone.eos.plasma;

import nullcone.numerics.Units;

/** Constants of nature (CODATA 2018). */
public final class Cgs {
    public static final double LIGHT_SPEED = Units.LIGHT_SPEED_CM_S;
    public static final double BOLTZMANN = 1.380649e-16;
    public static final double PLANCK = 6.62607015e-27;
    public static final double ATOMIC_MASS = 1.6605390666e-24;
    public static final double ELECTRON_MASS = 9.1093837015e-28;
    public static final double ELECTRON_ENERGY = ELECTRON_MASS * LIGHT_SPEED * LIGHT_SPEED;

    /** a of the energy density aT⁴. */
    public static final double RADIATION =
            8 * Math.pow(Math.PI, 5) * Math.pow(BOLTZMANN, 4) / (15 * Math.pow(PLANCK * LIGHT_SPEED, 3));

    private Cgs() {}

    /** The density of states of a spinless particle at 1 K, (2π m k / h²)^{3/2}. */
    static double quantumDensity(double mass) {
        return Math.pow(2 * Math.PI * mass * BOLTZMANN / (PLANCK * PLANCK), 1.5);
    }
}
