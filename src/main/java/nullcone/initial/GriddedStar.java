package nullcone.initial;

import static nullcone.numerics.Rows.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.eos.Isentrope;
import nullcone.fluid.cone.FluidProfile;
import nullcone.grid.RadialGrid;
import nullcone.numerics.Roots;

/**
 * A spherical star, or one ray of a rotating one, as a grid can best hold it, with its exact rest mass. Sampling at cell centres is of high order
 * until the pressure's scale height falls below one cell. From there on the cells are stacked so that each bears the
 * weight G of those above, as the fluid's hydrostatic edges have it:
 *
 * <pre>p + G/2 at the bottom of a cell, and p − G/2 at its top      G = (e + p) Δr (m + 4πr³p) / (r (r − 2m))</pre>
 *
 * A sampled crust would first fall into that balance, and its fall would ring the centre.
 */
public final class GriddedStar implements FluidProfile {
    /** Stacking starts at this G/p. */
    private static final double UNRESOLVED = 1;

    /** A share of the radius at which the star still has matter. */
    private static final double JUST_INSIDE = 1 - 1e-6;

    private static final int SLICES = 4000;

    private final Star star;
    private final List<Isentrope.Jump> jumps;
    private final RadialGrid grid;
    private final double[] restingW;

    /** The cells that hold two phases, by column. */
    private final Map<Integer, Point> mixed = new HashMap<>();

    private final int firstStacked;
    private final List<Point> stack;

    /** The star must end inside the grid. */
    public GriddedStar(Star star, RadialGrid grid) {
        this(star, grid, new double[0]);
    }

    /** With the w of matter at rest in each column, where the grid's metric differs from the star's. */
    public GriddedStar(Star star, RadialGrid grid, double[] restingW) {
        this.restingW = restingW.clone();
        this.star = star;
        this.grid = grid;
        jumps = star.jumps().transitions();
        boolean isDust = star.at(0, 0).pressure() == 0;
        double missing = star.restMass();
        int i = FIRST;
        for (; grid.faceRadius[i + 1] < star.radius(); i++) {
            Point sample = sample(grid.radius[i], i);
            if (!isDust && weight(sample, i) > UNRESOLVED * sample.pressure()) {
                break;
            }
            if (holdsJump(i)) {
                sample = mixture(i);
                mixed.put(i, sample);
            }
            missing -= restMass(sample, i);
        }
        firstStacked = i;
        stack = isDust ? List.of(holding(missing, i)) : stackHolding(missing);
    }

    private Point sample(double r, int column) {
        Point point = star.at(r, 0);
        return restingW.length == 0 ? point : new Point(point.density(), point.pressure(), restingW[column], 0);
    }

    private boolean holdsJump(int column) {
        double inner = star.at(grid.faceRadius[column], 0).density();
        double outer = star.at(grid.faceRadius[column + 1], 0).density();
        return jumps.stream().anyMatch(jump -> inner > jump.lower() && outer < jump.upper());
    }

    /** The mean density of the cell, which says where in it the two phases meet. */
    private Point mixture(int column) {
        double mass = 0;
        double volume = 0;
        for (int n = 0; n < SLICES; n++) {
            double r = grid.faceRadius[column]
                    + (n + 0.5) / SLICES * (grid.faceRadius[column + 1] - grid.faceRadius[column]);
            mass += r * r * star.at(r, 0).density();
            volume += r * r;
        }
        return point(mass / volume, column);
    }

    private List<Point> stackHolding(double mass) {
        if (!(mass > 0)) {
            return List.of();
        }
        // A stack presses on its base about as hard as one cell with all its mass would.
        double estimate = weight(holding(mass, firstStacked), firstStacked);
        DoubleUnaryOperator excess = logBase -> {
            List<Point> cells = stackOn(estimate * Math.exp(logBase));
            return IntStream.range(0, cells.size())
                            .mapToDouble(n -> restMass(cells.get(n), firstStacked + n))
                            .sum()
                    - mass;
        };
        return stackOn(estimate * Math.exp(Roots.between(excess, -10, 2, 1e-14)));
    }

    /** The cells that press on the first one's base with this pressure. The last has none at its top. */
    private List<Point> stackOn(double basePressure) {
        List<Point> cells = new ArrayList<>();
        double bottom = basePressure;
        for (int i = firstStacked; bottom > 0; i++) {
            int column = i;
            double borne = bottom;
            boolean isLast = grid.faceRadius[i + 1] >= star.radius();
            DoubleUnaryOperator excess = logDensity -> {
                Point cell = point(Math.exp(logDensity), column);
                double weight = weight(cell, column);
                return (isLast ? weight : Math.max(top(cell, weight), 0) + weight) / borne - 1;
            };
            // Without pressure or heat the cell would have to be densest.
            double densest = Math.log(borne / potentialStep(w(i), 0, i));
            Point cell = point(Math.exp(Roots.between(excess, densest - 60, densest + 1, 1e-14)), i);
            cells.add(cell);
            bottom = isLast ? 0 : top(cell, weight(cell, i));
        }
        return cells;
    }

    /** The pressure at the top of a cell, which is not positive in the last one. */
    private double top(Point cell, double weight) {
        double above = weight / 2;
        for (Isentrope.Jump jump : jumps) {
            above += jump.weightAbove(cell.density(), cell.pressure(), weight) - weight / 2;
        }
        return cell.pressure() - above;
    }

    private Point holding(double mass, int column) {
        return mass > 0 ? point(mass / restMass(new Point(1, 0, w(column), 0), column), column) : Point.EMPTY;
    }

    private Point point(double density, int column) {
        Point own = inside(column);
        return new Point(density, star.matter().pressure(density), own.w(), own.q(), own.k());
    }

    /** The star's own w, which at rest is 1/√(1 − 2m/r). */
    private double w(int column) {
        return inside(column).w();
    }

    /** Beyond the surface it is the matter on the surface. */
    private Point inside(int column) {
        return sample(Math.min(grid.radius[column], star.radius() * JUST_INSIDE), column);
    }

    private double weight(Point cell, int column) {
        return star.matter().inertia(cell.density()) * potentialStep(cell.w(), cell.pressure(), column);
    }

    private double potentialStep(double w, double pressure, int column) {
        return grid.width[column] * star.gravity(grid.radius[column], w, pressure);
    }

    private double restMass(Point cell, int column) {
        double r = grid.radius[column];
        return 4 * Math.PI * r * r * grid.width[column] * cell.density() * cell.w();
    }

    @Override
    public Point at(double r, double y) {
        int found = Arrays.binarySearch(grid.faceRadius, FIRST, grid.end + 1, r);
        int column = found >= 0 ? found : -found - 2;
        if (column < firstStacked) {
            return mixed.containsKey(column) ? mixed.get(column) : sample(r, column);
        }
        return column - firstStacked < stack.size() ? stack.get(column - firstStacked) : Point.EMPTY;
    }
}
