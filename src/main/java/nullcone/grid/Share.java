package nullcone.grid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;

import java.util.stream.IntStream;

/**
 * One thread's part of a cone. It holds whole pairs of rays that mirror each other in the equator,
 * because the angular operators give both rays of a pair for the price of one.
 */
public final class Share {
    public final int index;

    /** The number of shares. */
    public final int count;

    /** The rays, rising. */
    public final int[] rays;

    /** A row that a kernel may use as it likes, until it returns. */
    public final double[] scratch;

    final int firstPair;
    final int endPair;

    /** For each pair of rays, a block of columns split into its two parts. */
    final double[][] even;

    final double[][] odd;

    /** Four such blocks, one after the other. */
    final double[] sums;

    /** A vector of columns for each multipole. */
    final double[] modes;

    Share(Grid grid, int index, int count) {
        this.index = index;
        this.count = count;
        int pairs = pairs(grid);
        firstPair = index * pairs / count;
        endPair = (index + 1) * pairs / count;
        rays = IntStream.range(firstPair, endPair)
                .flatMap(j -> IntStream.of(j, grid.angular.rays - 1 - j))
                .filter(j -> j < grid.rays)
                .distinct()
                .sorted()
                .toArray();
        scratch = grid.radial.newRow();
        even = new double[pairs][FIRST + AngularOperator.BLOCK * LANES];
        odd = new double[pairs][FIRST + AngularOperator.BLOCK * LANES];
        sums = new double[FIRST + 4 * AngularOperator.BLOCK * LANES];
        modes = new double[FIRST + (grid.angular.rays + 2) * LANES];
    }

    static int pairs(Grid grid) {
        return (grid.angular.rays + 1) / 2;
    }
}
