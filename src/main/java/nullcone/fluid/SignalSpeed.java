package nullcone.fluid;

/** The fastest signals of a cell on a cone, in the units of {@link Frame}, for the size of a step. */
public final class SignalSpeed {
    /**
     * On a cone an outgoing signal of speed c moves at c / (1 − c), so an acausal equation of state
     * would stop the clock. The cap enters only the solvers' viscosity and the step.
     */
    public static final double HIGHEST_SOUND_SQUARED = 0.99;

    private SignalSpeed() {}

    /** The largest |λ − faceSpeed| along the ray. */
    public static double radial(Primitives cells, int k, double f, double faceSpeed) {
        double drift = Math.exp(2 * cells.rapidity[k]);
        double sound = soundFactor(cells, k) / transverseFactor(cells, k, f);
        double centre = drift * (1 + 2 * sound);
        return Math.abs(centre - faceSpeed) + 2 * drift * Math.sqrt(sound * (1 + sound));
    }

    /** The largest |λ − faceSpeed| across the rays. */
    public static double angular(Primitives cells, int k, double f, double faceSpeed) {
        double inverseW = Math.exp(cells.rapidity[k]) / Math.sqrt(transverseFactor(cells, k, f));
        double drift = cells.transverse[k] * Math.sqrt(f) * inverseW;
        return Math.abs(drift - faceSpeed) + Math.sqrt(soundFactor(cells, k)) * inverseW;
    }

    private static double soundFactor(Primitives cells, int k) {
        double c2 = Math.min(cells.thermal.soundSpeedSquared(k), HIGHEST_SOUND_SQUARED);
        return c2 / (1 - c2);
    }

    private static double transverseFactor(Primitives cells, int k, double f) {
        return 1 + f * cells.transverse[k] * cells.transverse[k];
    }
}
