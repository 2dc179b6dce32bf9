package nullcone.gravity;

import nullcone.grid.Grid;

/** The projections of the stress tensor that source the field equations. */
public final class Matter {
    /** P = r² ρh w². */
    public final double[] radialStress;

    /** Q = r² ρh w q. */
    public final double[] angularMomentum;

    /** E = r² (ρh n − 2p). */
    public final double[] energy;

    /** ρh q². */
    public final double[] angularStress;

    public Matter(Grid grid) {
        radialStress = grid.newField();
        angularMomentum = grid.newField();
        energy = grid.newField();
        angularStress = grid.newField();
    }
}
