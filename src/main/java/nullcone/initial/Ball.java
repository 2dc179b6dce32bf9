package nullcone.initial;

import nullcone.fluid.cone.FluidProfile;

/** A ball of matter on the first cone. */
public interface Ball extends FluidProfile {
    /** The areal radius of the surface. */
    double radius();

    /** The gravitational mass. */
    double mass();

    /** Should it expand where it was meant to collapse: the cause and the remedy, as the rest of a sentence. */
    default String whyItMayExpand() {
        return "it is no core on the verge of collapse; take a star.profile, or set deleptonisation.fit = \"none\"";
    }
}
