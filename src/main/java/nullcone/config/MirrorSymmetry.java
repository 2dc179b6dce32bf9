package nullcone.config;

import static nullcone.numerics.Rows.FIRST;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import nullcone.evolution.Problem;
import nullcone.grid.Grid;
import nullcone.grid.Parity;

/** Makes sure that evolving one hemisphere does not quietly change the initial data. */
final class MirrorSymmetry {

    private MirrorSymmetry() {}

    /** Only where the settings alone show that the data have it. */
    static boolean isTakenUnasked(Settings settings, List<MatterPlan> matter) {
        return settings.get(Keys.MIRROR_IF_POSSIBLE)
                && settings.get(Keys.NY) % 2 == 0
                && matter.stream().allMatch(MatterPlan::isSurelyMirrored)
                && Stream.of("wave", "cross_wave").noneMatch(settings::hasSection);
    }

    static void check(Settings settings, Problem problem) {
        Grid grid = problem.grid();
        for (int j = 0; grid.isMirrored && j < grid.rays; j++) {
            double y = grid.angular.y[j];
            for (int i = FIRST; i < grid.radial.end; i++) {
                double r = grid.radial.radius[i];
                if (!isMirrored(problem, r, y)) {
                    throw settings.error(
                            Keys.EQUATORIAL_SYMMETRY,
                            String.format(
                                    Locale.ROOT,
                                    "is true, but the initial data differ between the hemispheres at r = %.4g; set it to false, or use an even l, wave.y0 = 0 and blast.offset = 0, and for a cross_wave a multipole of odd l",
                                    r));
                }
            }
        }
    }

    private static boolean isMirrored(Problem problem, double r, double y) {
        return Parity.EVEN.holdsFor(problem.wave(), r, y)
                && Parity.ODD.holdsFor(problem.crossWave(), r, y)
                && problem.matter().stream().allMatch(each -> each.isMirrored(r, y));
    }
}
