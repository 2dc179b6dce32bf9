package nullcone.initial;

import nullcone.fluid.cone.FluidProfile;

/** A ball of matter on the first cone. */
public interface Star extends FluidProfile {
    /** The areal radius of the surface. */
    double radius();

    /** The gravitational mass. */
    double mass();

    double restMass();

    /** The pressure that the star's matter has at this density. */
    double pressure(double density);
}
