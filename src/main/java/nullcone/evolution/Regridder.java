package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.fluid.Primitives;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.RadialGrid;
import nullcone.grid.RadialMap;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Roots;
import nullcone.numerics.Rows;

/**
 * Follows a spherical collapse with the grid. The cells stay as many and reach as far, but the map is
 * stretched so that the innermost ones halve each time the central density has grown eightfold.
 */
final class Regridder {
    static final double DENSITY_GROWTH = 8;

    private static final double LARGEST_STRETCH = 30;
    private static final int NODES = 6;

    private Regridder() {}

    /** The stretch that halves dr/dx at the origin, or the largest there is. */
    static double refinedStretch(RadialMap map) {
        DoubleUnaryOperator excess = stretch -> map.stretchedTo(stretch).slope(0) / map.slope(0) - 0.5;
        return Roots.between(excess, map.stretch(), LARGEST_STRETCH, 1e-12);
    }

    /** The fluid of a system as a function of r, to sixth order where it is smooth. */
    static FluidProfile profile(CoupledSystem system, ConeFluid fluid) {
        RadialGrid grid = system.grid.radial;
        Primitives cells = fluid.cells;
        return (r, y) -> {
            double place = Roots.between(x -> grid.map.radius(x) - r, 0, grid.x(fluid.sink()), 1e-15) * grid.cells
                    - 0.5
                    + FIRST;
            int below = Math.max(FIRST, Math.min((int) place, fluid.sink() - 1));
            double density = interpolate(cells.thermal.density, cells.thermal.density, below, place);
            if (!(density > 0) || below >= fluid.activeEnd()) {
                return FluidProfile.Point.EMPTY;
            }
            double pressure = interpolate(cells.thermal.pressure, cells.thermal.density, below, place);
            return new FluidProfile.Point(
                    density, pressure, Math.exp(-interpolate(cells.rapidity, cells.thermal.density, below, place)), 0);
        };
    }

    /** Falls back on a straight line where the density changes too fast for a polynomial. */
    private static double interpolate(double[] field, double[] density, int below, double place) {
        int first = Math.max(FIRST, below + 1 - NODES / 2);
        for (int i = first + 1; i < first + NODES - 1; i++) {
            if (!(Math.abs(density[i + 1] - 2 * density[i] + density[i - 1]) < 0.1 * density[i])) {
                return field[below] + Math.max(0, Math.min(place - below, 1)) * (field[below + 1] - field[below]);
            }
        }
        return Rows.dot(
                Lagrange.value(IntStream.range(0, NODES).asDoubleStream().toArray(), place - first), field, first);
    }

    /** Scales the fluid by the tiny factor that gives it exactly this rest mass. */
    static void restoreRestMass(ConeFluid fluid, double restMass) {
        double factor = restMass / fluid.restMass(FIRST, fluid.sink() + 1);
        for (double[] field : fluid.conserved.fields) {
            Arrays.setAll(field, k -> factor * field[k]);
        }
    }
}
