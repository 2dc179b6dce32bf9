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
 * @param wave g = γ / sin²θ on the first cone, as a function of r and y
 * @param crossWave χ there, if the grid has twist
 * @param fluid null in vacuum
 * @param courant the share of a cell that the fastest signal crosses in one stage
 */
public record Problem(
        Grid grid,
        DoubleBinaryOperator wave,
        DoubleBinaryOperator crossWave,
        @Nullable Fluid fluid,
        double courant) {
    public Problem(Grid grid, DoubleBinaryOperator wave, @Nullable Fluid fluid, double courant) {
        this(grid, wave, (r, y) -> 0, fluid, courant);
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
