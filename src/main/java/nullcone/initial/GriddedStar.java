package nullcone.initial;

import static nullcone.numerics.Rows.FIRST;

import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.RadialGrid;

/**
 * A spherical star as a grid can best hold it. Sampling at cell centres sums to the star's rest mass
 * to high order, except for the kink at the surface; what that misses is given to the outermost cell.
 */
public final class GriddedStar implements FluidProfile {
    private final Star star;
    private final double innerFace;
    private final double outerFace;
    private final Point outermost;

    /** The star must end inside the grid. */
    public GriddedStar(Star star, RadialGrid grid) {
        this.star = star;
        double missing = star.restMass();
        int last = FIRST;
        for (int i = FIRST; grid.radius[i] < star.radius(); i++) {
            missing -= restMass(star.at(grid.radius[i], 0), grid, i);
            last = i;
        }
        Point sample = star.at(grid.radius[last], 0);
        boolean spillsOver = missing > 0 && star.radius() > grid.faceRadius[last + 1];
        int cell = spillsOver ? last + 1 : last;
        double factor = (spillsOver ? 0 : 1) + missing / restMass(sample, grid, cell);
        // On a grid too coarse for the star, what is missing is not the surface's to make up.
        double inside = star.at(grid.radius[Math.max(last - 1, FIRST)], 0).density();
        double density = Math.max(0, Math.min(factor * sample.density(), Math.max(inside, sample.density())));
        outermost =
                density > 0 ? new Point(density, star.matter().pressure(density), sample.w(), sample.q()) : Point.EMPTY;
        innerFace = grid.faceRadius[cell];
        outerFace = grid.faceRadius[cell + 1];
    }

    private static double restMass(Point point, RadialGrid grid, int column) {
        return 4
                * Math.PI
                * grid.radius[column]
                * grid.radius[column]
                * grid.width[column]
                * point.density()
                * point.w();
    }

    @Override
    public Point at(double r, double y) {
        return r > innerFace && r < outerFace ? outermost : star.at(r, y);
    }
}
