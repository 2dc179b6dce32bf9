package nullcone.run;

import java.util.function.Consumer;
import nullcone.config.ConeSetup;
import nullcone.evolution.Evolution;
import nullcone.evolution.SavedState;
import nullcone.verdict.Judge;
import org.jspecify.annotations.Nullable;

/**
 * Decides which cones of a run become checkpoints: the first, one now and then, and the last, however the run ends. A
 * state must be taken before its cone is solved, when it is not yet known to be the last, so near an end each one is.
 */
final class Checkpointer {
    /** No step raises 1 + z by this factor. */
    private static final double REDSHIFT_MARGIN = 2;

    private final Evolution evolution;
    private final ConeSetup setup;
    private final Judge judge;
    private final Observers observers;
    private final Consumer<SavedState> store;
    private final long intervalNanos;
    private long lastWritten = System.nanoTime();
    private boolean isInterrupted;
    private @Nullable SavedState unwritten;

    Checkpointer(
            Evolution evolution,
            ConeSetup setup,
            Judge judge,
            Observers observers,
            Consumer<SavedState> store,
            double seconds) {
        this.evolution = evolution;
        this.setup = setup;
        this.judge = judge;
        this.observers = observers;
        this.store = store;
        intervalNanos = (long) (1e9 * seconds);
    }

    /** Asked in each step. */
    boolean isStateWanted() {
        isInterrupted = Interruption.isRequested();
        return isInterrupted || isDue() || evolution.isNear(setup.end()) || mayCollapse() || observers.mayStop();
    }

    /** Whether the run is to stop, now that it has the state of its last step. */
    boolean isInterrupted() {
        return isInterrupted;
    }

    /** Takes what a step has returned, before its cone is recorded. */
    void take(@Nullable SavedState state) {
        if (evolution.hasCutStep()) {
            // A longer run goes on from the last cone that the end time has not touched.
            write();
            if (!evolution.hasReached(setup.end())) {
                return;
            }
        }
        unwritten = state;
        if (state != null) {
            state.put(Checkpoints.CUT_STEP, evolution.hasCutStep() ? 1 : 0);
            observers.save(state);
        }
        if (isDue()) {
            write();
        }
    }

    /** Writes the newest state, if there is one that is not on the disk. */
    void write() {
        if (unwritten != null) {
            observers.sync();
            store.accept(unwritten);
            unwritten = null;
            lastWritten = System.nanoTime();
        }
    }

    private boolean isDue() {
        return System.nanoTime() - lastWritten >= intervalNanos;
    }

    private boolean mayCollapse() {
        return judge.isCollapsing()
                || REDSHIFT_MARGIN * evolution.system().frame.redshift()
                        >= 1 + setup.end().redshift();
    }
}
