package nullcone.config;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import nullcone.eos.hot.HotEos;
import nullcone.error.InputException;
import nullcone.evolution.EndTime;
import nullcone.evolution.Problem;
import nullcone.grid.Grid;
import nullcone.initial.Ball;
import nullcone.initial.rotating.StarOnCone;
import org.jspecify.annotations.Nullable;

/**
 * The evolution on light cones that the settings describe.
 *
 * @param isUndisturbed whether it is a rotating star as it was solved, which has nothing to radiate while it stays so
 */
public record ConeSetup(
        Problem problem,
        EndTime end,
        @Nullable Ball star,
        boolean isUndisturbed,
        boolean hasWave,
        boolean balancesStrain) {
    public static ConeSetup from(Settings settings) {
        if (Stream.of("star", "wave", "cross_wave", "dust", "blast").noneMatch(settings::hasSection)
                && !HotSetup.isWanted(settings)) {
            throw new InputException(settings.source() + ": there is nothing to evolve; add a [star] or a [wave]");
        }
        return of(settings, FluidSetup.from(settings), null);
    }

    /** With this matter, and with this g on the first cone unless it is null. */
    public static ConeSetup of(Settings settings, FluidSetup matter, @Nullable DoubleBinaryOperator wave) {
        if (wave != null && matter.grid().isSpherical()) {
            throw settings.error(Keys.NY, "is 1, and spherical symmetry has no waves; raise it");
        }
        Grid grid = matter.grid();

        DoubleBinaryOperator plus = wave != null ? wave : WaveSetup.from(settings, Keys.WAVE, grid);
        DoubleBinaryOperator cross = WaveSetup.from(settings, Keys.CROSS_WAVE, grid);
        double courant = settings.get(Keys.CFL);
        Problem.Shear background =
                matter.star() instanceof StarOnCone star ? new Problem.Shear(star::g, star::chi) : Problem.Shear.NONE;
        Problem problem = new Problem(grid, new Problem.Shear(plus, cross), background, matter.fluid(), courant);
        MirrorSymmetry.check(settings, problem);
        boolean rotates = matter.star() instanceof StarOnCone;
        boolean hasWave =
                wave != null || WaveSetup.isGiven(settings, Keys.WAVE) || WaveSetup.isGiven(settings, Keys.CROSS_WAVE);
        boolean isUndisturbed = rotates
                && !hasWave
                && Stream.of(Keys.PERTURBATION_DENSITY, Keys.PERTURBATION_PRESSURE, Keys.PERTURBATION_VELOCITY)
                        .allMatch(key -> !settings.has(key) || settings.get(key) == 0);
        boolean balancesStrain = !grid.isSpherical()
                && grid.seesScri()
                && settings.get(
                        Keys.BALANCE_STRAIN,
                        rotates || SpinSetup.isOfModel(settings) || (matter.fluid() != null && !hasWave));
        return new ConeSetup(
                problem, end(settings, grid, isHot(problem)), matter.star(), isUndisturbed, hasWave, balancesStrain);
    }

    public boolean hasHotMatter() {
        return isHot(problem);
    }

    private static boolean isHot(Problem problem) {
        return problem.fluid() != null && problem.fluid().scheme().eos() instanceof HotEos;
    }

    private static EndTime end(Settings settings, Grid grid, boolean canBounce) {
        double afterBounce = canBounce && settings.has(Keys.AFTER_BOUNCE)
                ? settings.get(Keys.AFTER_BOUNCE)
                : Double.POSITIVE_INFINITY;
        double redshift = settings.get(Keys.HIGHEST_REDSHIFT);
        if (!settings.has(Keys.END_BONDI_TIME)) {
            return new EndTime(EndTime.Clock.CENTRAL, settings.get(Keys.END_U), afterBounce, redshift);
        }
        if (!grid.seesScri()) {
            throw settings.error(Keys.END_BONDI_TIME, "needs scri+; use time.end_u, or drop grid.outer_radius");
        }
        return new EndTime(EndTime.Clock.BONDI, settings.get(Keys.END_BONDI_TIME), afterBounce, redshift);
    }
}
