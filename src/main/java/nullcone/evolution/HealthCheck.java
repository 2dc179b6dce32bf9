package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.Locale;
import java.util.stream.Stream;
import nullcone.gravity.MatterModel;
import nullcone.gravity.Metric;
import nullcone.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Finds out whether a cone is still a cone, and if not, where and why. */
final class HealthCheck {
    /** β grows without bound at a caustic. A rise of this much in one cell is no longer a solution. */
    private static final double STEEPEST_BETA = 1;

    private HealthCheck() {}

    /** Returns null if the evaluated state is sound. */
    static @Nullable String diagnose(CoupledSystem system) {
        Grid grid = system.grid;
        Metric metric = system.gravity.metric;
        for (int j = 0; j < grid.rays; j++) {
            // The march carries anything that is not finite out to the edge.
            int last = grid.row(j) + grid.radial.end - 1;
            if (!Double.isFinite(
                    metric.potential[last] + metric.gU[last] + system.frame.news[j] + system.frame.crossNews[j])) {
                return notFinite(system);
            }
        }
        int k = system.gravity.steepestCell();
        if (system.gravity.betaStep(k) > STEEPEST_BETA) {
            return String.format(
                    Locale.ROOT,
                    "the light cone has a caustic, or comes too close to one for this grid, at %s: its"
                            + " expansion falls by a factor of %.3g in one cell. Bondi coordinates end where"
                            + " light is refocused; use a weaker wave or an earlier end, or a finer grid to"
                            + " come closer",
                    grid.describe(k),
                    Math.exp(2 * system.gravity.betaStep(k)));
        }
        return null;
    }

    private static String notFinite(CoupledSystem system) {
        Grid grid = system.grid;
        Metric metric = system.gravity.metric;
        for (int i = FIRST; i < grid.radial.end; i++) {
            for (int j = 0; j < grid.rays; j++) {
                int k = grid.row(j) + i;
                String what = "";
                for (MatterModel model : system.matter) {
                    if (Stream.concat(model.fields().stream(), model.guesses().stream())
                            .anyMatch(field -> !Double.isFinite(field.values[k]))) {
                        what = model.name();
                    }
                }
                if (what.isEmpty() && !Double.isFinite(metric.g[k] + metric.exp2Beta[k] + metric.potential[k])) {
                    what = "the metric";
                }
                if (!what.isEmpty()) {
                    return what + " is not finite (NaN) at " + grid.describe(k)
                            + ". The fields are too strong or too steep for this grid; use a finer grid or a smaller"
                            + " time.cfl";
                }
            }
        }
        return "the Bondi frame is not finite (NaN) at the outer edge. The wave is too strong for this grid";
    }
}
