package nullcone.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * Ketcheson's ten-stage, fourth-order method. It is a convex mix of forward Euler steps, so a step
 * keeps whatever each of those keeps, such as a positive density.
 */
public final class SspRungeKutta {
    public static final int STAGES = 10;

    /** A step is as long as this many of its Euler stages. */
    public static final double STAGES_PER_STEP_LENGTH = 6;

    /** A system of ordinary differential equations that takes its own Euler steps. */
    public interface Dynamics {
        /** The evolved numbers. The arrays stay the same and are changed in place. */
        List<double[]> state();

        /** Computes the rates of the present state. */
        void evaluate();

        /** Adds dt times the rates, and returns false if the result cannot be used. */
        boolean advance(double dt);
    }

    private final Dynamics dynamics;
    private final double[][] state;
    private final double[][] start;
    private final double[][] middle;

    public SspRungeKutta(Dynamics dynamics) {
        this.dynamics = dynamics;
        state = dynamics.state().toArray(double[][]::new);
        start = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
        middle = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Takes one step from a state that has been evaluated. After a failure, which returns false, the
     * caller can {@link #undo} it.
     */
    public boolean step(double dt) {
        copy(state, start);
        for (int stage = 0; stage < STAGES; stage++) {
            if (stage == STAGES / 2) {
                copy(state, middle);
                mix(3.0 / 5, 0);
            }
            if (stage > 0) {
                dynamics.evaluate();
            }
            if (!dynamics.advance(dt / STAGES_PER_STEP_LENGTH)) {
                return false;
            }
        }
        mix(1.0 / 25, 9.0 / 25);
        return true;
    }

    /** Goes back to the start of the last step, ready for another. */
    public void undo() {
        copy(start, state);
        dynamics.evaluate();
    }

    // Written in differences, so that rounding the weights cannot drain a conserved total.
    private void mix(double startWeight, double middleWeight) {
        for (int a = 0; a < state.length; a++) {
            double[] now = state[a];
            double[] first = start[a];
            double[] second = middle[a];
            for (int k = 0; k < now.length; k++) {
                now[k] += startWeight * (first[k] - now[k]) + middleWeight * (second[k] - now[k]);
            }
        }
    }

    private static void copy(double[][] from, double[][] to) {
        for (int a = 0; a < from.length; a++) {
            System.arraycopy(from[a], 0, to[a], 0, from[a].length);
        }
    }
}
