package nullcone.evolution;

import java.util.function.DoubleBinaryOperator;
import nullcone.eos.Cooling;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.Grid;
import nullcone.grid.RadialMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that defines an evolution.
 *
 * @param shear g = γ / sin²θ on the first cone, as a function of r and y
 * @param fluid null in vacuum
 * @param courant the share of a cell that the fastest signal crosses in one stage
 */
public record Problem(
        Grid grid, DoubleBinaryOperator shear, @Nullable Fluid fluid, double courant) {
    /** The matter, and how it is evolved. */
    public record Fluid(FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere, Spherical extras) {
        public Fluid(FluidProfile profile, FluidScheme scheme, Atmosphere atmosphere) {
            this(profile, scheme, atmosphere, Spherical.NOTHING);
        }
    }

    /**
     * What only spherical symmetry offers.
     *
     * @param shells how many mass shells to follow
     * @param regrids whether the grid follows a collapse
     */
    public record Spherical(
            int shells, boolean regrids, @Nullable Cooling cooling) {
        public static final Spherical NOTHING = new Spherical(0, false, null);
    }

    /** The same physics on another map, from another state. */
    Problem movedTo(RadialMap map, FluidProfile profile) {
        Fluid moved = fluid == null ? null : new Fluid(profile, fluid.scheme, fluid.atmosphere, fluid.extras);
        return new Problem(new Grid(map, grid.radial.cells, grid.angular.rays, grid.isMirrored), shear, moved, courant);
    }

    Spherical extras() {
        return fluid == null ? Spherical.NOTHING : fluid.extras;
    }
}
