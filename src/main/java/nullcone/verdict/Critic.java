package nullcone.verdict;

import java.util.List;
import nullcone.evolution.SavedState;
import org.jspecify.annotations.Nullable;

/** What can be doubted of one kind of matter. A doubt is a sentence that says what not to trust, and what to change. */
public interface Critic {
    /** Those that hold on the present cone, and that a later one may lift. */
    List<String> passing();

    /** Those that no later cone can take back. */
    default List<String> lasting() {
        return List.of();
    }

    /** Why the cone that a step has just reached must not be kept, or null. */
    default @Nullable String objection() {
        return null;
    }

    /** Takes in a cone that is kept. */
    default void observe() {}

    /** Whether it has left a finite grid, whose mass then falls without any fault. */
    default boolean hasLeftGrid() {
        return false;
    }

    /** What to change for a smaller ec, if it knows better than a finer grid; else null. */
    default @Nullable String remedyForEc() {
        return null;
    }

    /** What it has seen goes into the checkpoints, so that a resumed run is judged as a whole. */
    default void save(SavedState state) {}

    default void restore(SavedState state) {}
}
