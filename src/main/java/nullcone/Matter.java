package nullcone;

import java.util.Map;

/**
 * Matter of your own, given by its equations on one outgoing light ray. Its fields are smooth scalars on the sphere, which stay
 * finite out to scri+, and which obey wave equations or move with the ingoing light. nullcone differentiates, upwinds, filters,
 * integrates, saves and shows them. The methods are called for several rays at once, so they must keep no state.
 */
public interface Matter {
    /** {@return the name of each evolved field, with its values on the first cone} */
    Map<String, Simulation.Field> fields();

    /**
     * Gives the stress-energy, by {@link Ray#addStress}. Of the metric only {@code f} is known yet.
     *
     * @param ray the fields and their derivatives
     */
    void stress(Ray ray);

    /**
     * Gives ∂/∂u of every field, by {@link Ray#setRate}.
     *
     * @param ray the fields, their derivatives, and the metric
     * @return the limit at scri+ of r² T(n, n), with n = ∂_u − (V/2r) ∂_r + Uʸ ∂_y. It is the flux of energy, which ec counts
     */
    double rates(Ray ray);
}
