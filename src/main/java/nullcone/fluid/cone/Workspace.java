package nullcone.fluid.cone;

import nullcone.fluid.Conserved;
import nullcone.grid.RadialGrid;

/** Rows that one thread works in. */
final class Workspace {
    /** One row for each component: fluxes before their correction, and later rates. */
    final double[][] plain;

    final double[] cellRating;
    final double[] faceRating;
    final double[] faceExp2Beta;
    final double[] first;
    final double[] second;

    Workspace(RadialGrid grid) {
        plain = new double[Conserved.COMPONENTS][grid.rowLength];
        cellRating = grid.newRow();
        faceRating = grid.newRow();
        faceExp2Beta = grid.newRow();
        first = grid.newRow();
        second = grid.newRow();
    }
}
