package nullcone.evolution;

import java.util.function.DoubleBinaryOperator;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Everything that defines an evolution.
 *
 * @param shear g = γ / sin²θ on the first cone, as a function of r and y
 * @param fluid null in vacuum
 * @param shells how many mass shells to follow, in spherical symmetry
 * @param courant the share of a cell that the fastest signal crosses in one stage
 */
public record Problem(
        Grid grid, DoubleBinaryOperator shear, @Nullable Fluid fluid, double courant, int shells) {
    public Problem(Grid grid, DoubleBinaryOperator shear, @Nullable Fluid fluid, double courant) {
        this(grid, shear, fluid, courant, 0);
    }

    /** The matter, and how it is evolved. */
    public record Fluid(FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere) {}
}
