package nullcone.eos;

/**
 * Matter whose density follows from its cold pressure. Where the stiffness jumps, the density has a kink that no
 * polynomial follows, while the pressure has none. So the cold pressure is reconstructed in place of the density, and
 * the edges of cold matter lie on its equation of state.
 */
public interface ColdCurve {
    /** Finds the density and the energy of a row of edges from their two pressures. */
    void completeEdges(Thermodynamics edges, LinkRows links, int end);
}
