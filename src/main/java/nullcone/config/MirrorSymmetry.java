package nullcone.config;

import static nullcone.numerics.Rows.FIRST;

import java.util.Locale;
import java.util.stream.Stream;
import nullcone.evolution.Problem;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.Grid;
import nullcone.numerics.Simd;

/** Makes sure that evolving one hemisphere does not quietly change the initial data. */
final class MirrorSymmetry {
    private static final double ROUNDING = 1e-10;

    private MirrorSymmetry() {}

    /** Only where the settings alone show that the data have it. */
    static boolean isTakenUnasked(Settings settings) {
        return settings.get(Keys.MIRROR_IF_POSSIBLE)
                && settings.get(Keys.NY) % 2 == 0
                && (!settings.has(Keys.PERTURBATION_L) || settings.get(Keys.PERTURBATION_L) % 2 == 0)
                && Stream.of("wave", "cross_wave", "blast").noneMatch(settings::hasSection);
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
        boolean wave = agree(problem.wave().applyAsDouble(r, y), problem.wave().applyAsDouble(r, -y))
                && agree(
                        problem.crossWave().applyAsDouble(r, y),
                        -problem.crossWave().applyAsDouble(r, -y));
        Problem.Fluid fluid = problem.fluid();
        if (fluid == null) {
            return wave;
        }
        FluidProfile.Point north = fluid.profile().at(r, y);
        FluidProfile.Point south = fluid.profile().at(r, -y);
        return wave
                && agree(north.density(), south.density())
                && agree(north.pressure(), south.pressure())
                && agree(north.w(), south.w())
                && agree(north.q(), -south.q());
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(a) + Simd.TINY;
    }
}
