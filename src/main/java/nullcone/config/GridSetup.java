package nullcone.config;

import static nullcone.numerics.Rows.FIRST;

import java.util.Locale;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.grid.RadialMap;

/** The grid that the settings describe, checked against the star and the memory. */
final class GridSetup {
    private static final double DEFAULT_SCALE = 15;
    private static final int FEWEST_CELLS_IN_STAR = 6;
    private static final int FEWEST_CELLS_OUTSIDE_STAR = 8;
    private static final long MOST_CELLS = 1L << 26;

    private GridSetup() {}

    /** The star's radius is 0 in vacuum. */
    static Grid from(Settings settings, double starRadius) {
        int cells = settings.get(Keys.NR);
        int rays = settings.get(Keys.NY);
        if (rays == 2 || rays == 3) {
            throw settings.error(Keys.NY, "must be 1, for spherical symmetry, or at least 4, but is " + rays);
        }
        boolean isMirrored =
                rays > 1 && settings.get(Keys.EQUATORIAL_SYMMETRY, MirrorSymmetry.isTakenUnasked(settings));
        if (isMirrored && rays % 2 == 1) {
            throw settings.error(Keys.NY, "must be even with grid.equatorial_symmetry, but is " + rays);
        }
        boolean hasTwist = hasTwist(settings);
        checkSize(settings, cells, rays, hasTwist);
        Grid grid = new Grid(map(settings, starRadius), cells, rays, isMirrored, hasTwist);
        if (starRadius > 0) {
            checkStarFits(settings, grid.radial, starRadius);
        }
        return grid;
    }

    /** A spin or an amplitude of 0 counts too, so that all cases of a study have the same columns. */
    static boolean hasTwist(Settings settings) {
        return settings.get(Keys.NY) > 1
                && (SpinSetup.isGiven(settings) || settings.hasSection(Keys.CROSS_WAVE.section()));
    }

    private static RadialMap map(Settings settings, double starRadius) {
        double stretch = settings.get(Keys.STRETCH);
        if (settings.has(Keys.OUTER_RADIUS)) {
            return new RadialMap.Finite(settings.get(Keys.OUTER_RADIUS), stretch);
        }
        double scale = Math.max(DEFAULT_SCALE, 1.5 * starRadius) * (stretch == 0 ? 1 : stretch / Math.sinh(stretch));
        return new RadialMap.Compactified(settings.get(Keys.SCALE, scale), settings.get(Keys.POWER), stretch);
    }

    private static void checkSize(Settings settings, int cells, int rays, boolean hasTwist) {
        long total = HeapEstimate.storedCells(cells, rays);
        long needed = HeapEstimate.ofCones(cells, rays, hasTwist);
        long available = settings.availableMemory();
        if (total > MOST_CELLS || needed > available) {
            throw settings.error(
                    Keys.NR,
                    String.format(
                            Locale.ROOT,
                            "= %d with grid.ny = %d needs about %.2f GB, and %.2f GB are available, for at most %,d cells;"
                                    + " use a smaller grid, or allow more memory with NULLCONE_JAVA_OPTS=-Xmx...",
                            cells,
                            rays,
                            needed / 1e9,
                            available / 1e9,
                            MOST_CELLS));
        }
    }

    private static void checkStarFits(Settings settings, RadialGrid grid, double starRadius) {
        Key<Double> extent = grid.map.reachesScri() ? Keys.SCALE : Keys.OUTER_RADIUS;
        int spare = grid.map.reachesScri() ? FEWEST_CELLS_OUTSIDE_STAR : 2;
        String star = String.format(Locale.ROOT, "the star, whose radius is %.5g", starRadius);
        if (grid.faceRadius[grid.end - spare] < starRadius) {
            throw settings.error(
                    extent, "leaves fewer than " + spare + " cells outside " + star + "; raise it or grid.nr");
        }
        if (grid.faceRadius[FIRST + FEWEST_CELLS_IN_STAR] > starRadius) {
            throw settings.error(
                    Keys.NR,
                    "gives fewer than " + FEWEST_CELLS_IN_STAR + " cells inside " + star + "; raise it, or lower "
                            + extent.name());
        }
    }
}
