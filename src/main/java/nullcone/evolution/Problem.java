package nullcone.evolution;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import nullcone.eos.Cooling;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.cone.Deleptonisation;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Everything that defines an evolution.
 *
 * @param waves those on the first cone
 * @param background what a rotating star adds to g and χ there, which reaches out to scri+ and is no wave
 * @param fluid null in vacuum
 * @param courant the share of a cell that the fastest signal crosses in one stage
 */
public record Problem(
        Grid grid, Shear waves, Shear background, @Nullable Fluid fluid, double courant) {
    public Problem(Grid grid, DoubleBinaryOperator wave, @Nullable Fluid fluid, double courant) {
        this(grid, new Shear(wave, Shear.NONE.chi), Shear.NONE, fluid, courant);
    }

    /** g = γ / sin²θ, and χ if the grid has twist, as functions of r and y. */
    public record Shear(DoubleBinaryOperator g, DoubleBinaryOperator chi) {
        public static final Shear NONE = new Shear((r, y) -> 0, (r, y) -> 0);

        public double size(double r, double y) {
            return Math.hypot(g.applyAsDouble(r, y), chi.applyAsDouble(r, y));
        }
    }

    /** The whole g on the first cone. */
    public DoubleBinaryOperator wave() {
        return (r, y) -> background.g.applyAsDouble(r, y) + waves.g.applyAsDouble(r, y);
    }

    /** The whole χ there. */
    public DoubleBinaryOperator crossWave() {
        return (r, y) -> background.chi.applyAsDouble(r, y) + waves.chi.applyAsDouble(r, y);
    }

    /** The matter, and how it is evolved. */
    public record Fluid(FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere, Extras extras) {
        public Fluid(FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere) {
            this(profile, scheme, atmosphere, Extras.NONE);
        }
    }

    /**
     * What a fluid may have besides.
     *
     * @param shells how many mass shells to follow, in spherical symmetry
     * @param regrids how the grid follows a collapse
     * @param cooling makes one for each thread
     * @param scalars those that ride on it, beside the electron fraction of hot matter
     * @param captures null unless hot matter captures its electrons
     */
    public record Extras(
            int shells,
            Regrids regrids,
            @Nullable Supplier<Cooling> cooling,
            List<PassiveScalar.Kind> scalars,
            Deleptonisation.@Nullable Scheme captures) {
        public static final Extras NONE = new Extras(0, new Regrids(0, false), null, List.of(), null);
    }

    /**
     * How the grid follows a collapse.
     *
     * @param coarseBelow the central density below which it is coarser than the problem's
     * @param goOn whether it goes on to finer ones
     */
    public record Regrids(double coarseBelow, boolean goOn) {}

    public Extras extras() {
        return fluid == null ? Extras.NONE : fluid.extras;
    }
}
