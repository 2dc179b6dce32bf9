package nullcone.fluid.cone;

import nullcone.fluid.Conserved;
import nullcone.grid.RadialGrid;

/** Rows that one thread works in. */
final class Workspace {
    /** One row for each component: fluxes before their correction, and later rates. */
    final double[][] plain;

    /** The flux of the Bondi mass before its correction, and later the work defect. */
    final double[] energy;

    final double[] diffusiveRate;
    final double[] cellRating;
    final double[] faceRating;
    final double[] faceExp2Beta;
    final double[] first;
    final double[] second;

    Workspace(RadialGrid grid) {
        plain = new double[Conserved.COMPONENTS][grid.rowLength];
        energy = grid.newRow();
        diffusiveRate = grid.newRow();
        cellRating = grid.newRow();
        faceRating = grid.newRow();
        faceExp2Beta = grid.newRow();
        first = grid.newRow();
        second = grid.newRow();
    }
}
