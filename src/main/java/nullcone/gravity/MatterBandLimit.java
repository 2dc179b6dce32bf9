package nullcone.gravity;

import java.util.List;
import nullcone.grid.AngularGrid;
import nullcone.grid.AngularOperator;
import nullcone.grid.Grid;
import nullcone.grid.OriginFilter;
import nullcone.grid.Share;

/**
 * Gives the field equations the matter that they can answer to. Its multipoles are cut at two thirds of the highest,
 * or the noise of the fluid's limiters would reach scri+ as false news. Near the origin they are cut where the metric's
 * are: β and V would otherwise follow a multipole that γ and U may not have, and that mismatch radiates and grows.
 */
public final class MatterBandLimit {
    /** What the field equations see. */
    final Matter smooth;

    private final Matter raw;
    private final AngularOperator scalar;
    private final AngularOperator vector;
    private final AngularOperator tensor;
    private final List<OriginFilter> originFilters;

    /** The filters are the metric's, by spin. */
    MatterBandLimit(Grid grid, Matter raw, List<OriginFilter> originFilters) {
        this.raw = raw;
        this.originFilters = originFilters;
        smooth = grid.isSpherical() ? raw : new Matter(grid);
        int highest = highestMultipole(grid.angular);
        scalar = AngularOperator.projection(grid, 0, highest);
        vector = AngularOperator.projection(grid, 1, highest);
        tensor = AngularOperator.projection(grid, 2, highest);
    }

    public static int highestMultipole(AngularGrid sphere) {
        return 2 * sphere.rays / 3;
    }

    void apply(Share share, int end) {
        scalar.apply(raw.radialStress, smooth.radialStress, share, end);
        vector.apply(raw.angularMomentum, smooth.angularMomentum, share, end);
        scalar.apply(raw.energy, smooth.energy, share, end);
        tensor.apply(raw.angularStress, smooth.angularStress, share, end);
    }

    /** Follows {@link #apply}, in a task of its own. */
    void filterOrigin(Share share) {
        originFilters.get(0).apply(smooth.radialStress, share);
        originFilters.get(1).apply(smooth.angularMomentum, share);
        originFilters.get(0).apply(smooth.energy, share);
        originFilters.get(2).apply(smooth.angularStress, share);
    }
}
