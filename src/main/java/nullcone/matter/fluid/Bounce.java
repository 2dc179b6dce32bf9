package nullcone.matter.fluid;

import nullcone.evolution.CoupledSystem;
import nullcone.evolution.Follower;
import nullcone.evolution.SavedState;
import nullcone.fluid.cone.CollapsingCore;
import nullcone.numerics.Units;

/** Watches each cone of hot matter for the birth of a shock, and keeps what the core was like then, between two cones. */
final class Bounce implements Follower {
    private static final String SAVED_NAME = "bounce";
    private static final String SAVED_BEFORE = "before_bounce";

    /** A shock is a bounce only if the central density has grown by this factor. */
    private static final double GROWTH = 10;

    /** The cone on which the shock is born has left the centre before the density there peaks, by much less than this. */
    private static final double PEAK_WINDOW = 1 / Units.TIME_MS;

    /** Their order is part of the checkpoints' format. */
    public enum Figure {
        U,
        BONDI_TIME,
        PEAK_CORE_DENSITY,
        CENTRAL_YE,
        CENTRAL_ENTROPY,
        INNER_CORE_MASS
    }

    /** They are 0 until then. */
    private final double[] figures = new double[Figure.values().length];

    /** The same of the last cone without a shock, and after them its {@link CollapsingCore#shockExcess}. */
    private final double[] before = new double[figures.length + 1];

    private final double firstDensity;

    Bounce(double firstDensity) {
        this.firstDensity = firstDensity;
    }

    public boolean hasHappened() {
        return get(Figure.U) > 0;
    }

    @SuppressWarnings("EnumOrdinal")
    public double get(Figure figure) {
        return figures[figure.ordinal()];
    }

    /** How long after a bounce a saved cone is, in Bondi time; 0 if there was none. */
    public static double timeSinceIn(SavedState state) {
        Bounce saved = new Bounce(0);
        if (state.has(SAVED_NAME)) {
            state.copyTo(SAVED_NAME, saved.figures);
        }
        return saved.hasHappened() ? state.number("bondi_time") - saved.get(Figure.BONDI_TIME) : 0;
    }

    @Override
    public double bounceTime() {
        return hasHappened() ? get(Figure.BONDI_TIME) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void save(SavedState state) {
        state.put(SAVED_NAME, figures);
        state.put(SAVED_BEFORE, before);
    }

    @Override
    public void restore(SavedState state) {
        state.copyTo(SAVED_NAME, figures);
        if (state.has(SAVED_BEFORE)) {
            state.copyTo(SAVED_BEFORE, before);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    @Override
    public void follow(CoupledSystem system, double u, double du) {
        if (system.centralDensity() < GROWTH * firstDensity
                || (hasHappened() && system.frame.meanTime() > get(Figure.BONDI_TIME) + PEAK_WINDOW)) {
            return;
        }
        CollapsingCore core = HotCore.of(system);
        double peak = Math.max(get(Figure.PEAK_CORE_DENSITY), core.density());
        if (!hasHappened()) {
            double excess = core.shockExcess();
            double[] now = {
                u,
                system.frame.meanTime(),
                peak,
                core.centralElectronFraction(),
                core.centralEntropy(),
                core.innerCoreMass(),
                excess
            };
            double lack = -before[figures.length];
            for (int n = 0; excess > 0 && n < figures.length; n++) {
                figures[n] = lack > 0 ? before[n] + (now[n] - before[n]) * lack / (lack + excess) : now[n];
            }
            System.arraycopy(now, 0, before, 0, now.length);
        }
        figures[Figure.PEAK_CORE_DENSITY.ordinal()] = peak;
    }
}
