package nullcone.grid;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One cone. A field on it is a flat array of rows, one for each ray, indexed by {@code row(ray) + column}. */
public final class Grid {
    /** Rows kept beyond each pole, for stencils across the rays. */
    public static final int GHOST_RAYS = 2;

    public final RadialGrid radial;
    public final AngularGrid angular;
    public final int rays;

    /** The distance in a field from a cell to its neighbour on the next ray. */
    public final int stride;

    private final int ghostRays;

    public Grid(RadialMap map, int cells, int rays) {
        radial = new RadialGrid(map, cells);
        angular = new AngularGrid(rays);
        this.rays = rays;
        stride = radial.rowLength;
        ghostRays = rays == 1 ? 0 : GHOST_RAYS;
    }

    public boolean isSpherical() {
        return rays == 1;
    }

    public int row(int ray) {
        return (ray + ghostRays) * stride;
    }

    public int rayOf(int index) {
        return index / stride - ghostRays;
    }

    public int columnOf(int index) {
        return index % stride;
    }

    public int fieldLength() {
        return (rays + 2 * ghostRays) * stride;
    }

    public double[] newField() {
        return new double[fieldLength()];
    }

    /** A function of the index in a field, on all cells, as [ray][cell]. */
    public double[][] sample(IntToDoubleFunction value) {
        double[][] cells = new double[rays][];
        Arrays.setAll(
                cells,
                j -> IntStream.range(row(j) + FIRST, row(j) + radial.end)
                        .mapToDouble(value)
                        .toArray());
        return cells;
    }

    /** Where a cell is, for a message. */
    public String describe(int index) {
        String where = String.format(Locale.ROOT, "r = %.5g", radial.radius[columnOf(index)]);
        double degrees = Math.toDegrees(Math.acos(-angular.y[rayOf(index)]));
        return isSpherical() ? where : where + String.format(Locale.ROOT, ", theta = %.1f deg", degrees);
    }
}
