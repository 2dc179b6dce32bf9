package nullcone.gravity;

import nullcone.grid.AngularOperator;
import nullcone.grid.Grid;
import nullcone.grid.Share;

/**
 * Cuts the matter sources at two thirds of the highest multipole. The noise of the fluid's limiters
 * would otherwise reach scri+ as false news.
 */
final class MatterBandLimit {
    /** What the field equations see. */
    final Matter smooth;

    private final Matter raw;
    private final AngularOperator scalar;
    private final AngularOperator vector;
    private final AngularOperator tensor;

    MatterBandLimit(Grid grid, Matter raw) {
        this.raw = raw;
        smooth = grid.isSpherical() ? raw : new Matter(grid);
        int highest = Math.min(2 * grid.angular.rays / 3, grid.angular.highestMultipole());
        scalar = AngularOperator.projection(grid, 0, highest);
        vector = AngularOperator.projection(grid, 1, highest);
        tensor = AngularOperator.projection(grid, 2, highest);
    }

    void apply(Share share, int end) {
        scalar.apply(raw.radialStress, smooth.radialStress, share, end);
        vector.apply(raw.angularMomentum, smooth.angularMomentum, share, end);
        scalar.apply(raw.energy, smooth.energy, share, end);
        tensor.apply(raw.angularStress, smooth.angularStress, share, end);
    }
}
