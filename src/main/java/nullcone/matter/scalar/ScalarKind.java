package nullcone.matter.scalar;

import static nullcone.numerics.Rows.FIRST;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.config.Key;
import nullcone.config.Keys;
import nullcone.config.MatterKind;
import nullcone.config.MatterPlan;
import nullcone.config.Range;
import nullcone.config.Settings;
import nullcone.gravity.MatterBandLimit;
import nullcone.grid.Grid;
import nullcone.grid.RadialGrid;
import nullcone.matter.SmoothMatter;
import nullcone.numerics.Legendre;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;

/** The section [scalar] of a run file. */
public final class ScalarKind implements MatterKind {
    private static final Key<Double> AMPLITUDE = Key.number(
            "scalar.amplitude",
            Range.from(-100, 100),
            "A scalar field is amplitude r^2 exp(-radial_falloff (r - center)^2) on the first cone.");
    private static final Key<Double> CENTER = Key.quantity(
                    "scalar.center", Units.Dimension.LENGTH, Range.NOT_NEGATIVE, "The radius of that pulse.")
            .byDefault(4.0);
    private static final Key<Double> FALLOFF = Key.number(
                    "scalar.radial_falloff", Range.POSITIVE, "One over the square of its width.")
            .byDefault(1.0);
    private static final Key<Double> DEFORMATION = Key.number(
                    "scalar.deformation",
                    Range.from(-1e6, 1e6),
                    "The pulse is multiplied by 1 + deformation P_l(cos theta).")
            .byDefault(0.0);
    private static final Key<Integer> MULTIPOLE =
            Key.integer("scalar.l", 1, 64, "The multipole of that deformation.").byDefault(2);
    private static final Key<Double> MASS = Key.number(
                    "scalar.mass", Range.NOT_NEGATIVE, "The m of the potential m^2 phi^2 / 2, as an inverse length.")
            .byDefault(0.0);
    private static final Key<Double> REACH = Key.quantity(
            "scalar.mass_radius",
            Units.Dimension.LENGTH,
            Range.POSITIVE,
            "The radius beyond which that mass fades. By default it is where a cell is half of 1/m wide.");

    /** The pulse ends this many of its widths from its centre, and a width needs that many cells. */
    private static final double WIDTHS = 3;

    private static final double FEWEST_CELLS_IN_WIDTH = 2;

    /** In units of 1/m. */
    private static final double WIDEST_CELL = 0.5;

    /** The cells in which the mass must have faded before scri+. */
    private static final int CELLS_TO_FADE = 12;

    @Override
    public List<Key<?>> keys() {
        return List.of(AMPLITUDE, CENTER, FALLOFF, DEFORMATION, MULTIPOLE, MASS, REACH);
    }

    @Override
    public @Nullable MatterPlan plan(Settings settings) {
        if (!settings.hasSection("scalar")) {
            return null;
        } else if (settings.has(Keys.OUTER_RADIUS)) {
            throw settings.error(Keys.OUTER_RADIUS, "cannot be used with a scalar field, which reaches scri+; drop it");
        }
        double radius = settings.get(CENTER) + WIDTHS / Math.sqrt(settings.get(FALLOFF));
        boolean isEven = settings.get(DEFORMATION) == 0 || settings.get(MULTIPOLE) % 2 == 0;
        return new MatterPlan(
                "the scalar pulse",
                radius,
                SmoothMatter.SCALE_OVER_RADIUS * radius,
                false,
                isEven,
                grid -> pulse(settings, grid, radius));
    }

    private static ScalarMatter pulse(Settings settings, Grid grid, double radius) {
        double amplitude = settings.get(AMPLITUDE);
        double center = settings.get(CENTER);
        double falloff = settings.get(FALLOFF);
        double deformation = settings.get(DEFORMATION);
        int l = settings.get(MULTIPOLE);
        if (deformation != 0 && l > MatterBandLimit.highestMultipole(grid.angular)) {
            throw settings.error(DEFORMATION, "needs a grid.ny of at least 1.5 times scalar.l, and 4");
        } else if (reachOfCells(grid.radial, 1 / (FEWEST_CELLS_IN_WIDTH * Math.sqrt(falloff)))
                < center + Math.sqrt(1 / falloff)) {
            throw settings.error(FALLOFF, "makes the pulse narrower than two cells; lower it, or raise grid.nr");
        }
        double mass = settings.get(MASS);
        double reach = mass == 0
                ? Double.POSITIVE_INFINITY
                : settings.get(REACH, reachOfCells(grid.radial, WIDEST_CELL / mass));
        if (reach < radius) {
            throw settings.error(
                    MASS,
                    String.format(
                            Locale.ROOT,
                            "fades from r = %.3g, and the pulse reaches to %.3g; raise grid.nr, or any scalar.mass_radius",
                            reach,
                            radius));
        }
        return new ScalarMatter(
                (r, y) -> amplitude
                        * r
                        * r
                        * Math.exp(-falloff * (r - center) * (r - center))
                        * (1 + deformation * Legendre.derivatives(l, 0, -y)[l]),
                radius,
                mass,
                reach);
    }

    /** The radius out to which the cells are no wider than this. */
    private static double reachOfCells(RadialGrid grid, double width) {
        return grid.faceRadius[
                IntStream.range(FIRST, grid.end - CELLS_TO_FADE)
                        .filter(i -> grid.width[i] > width)
                        .findFirst()
                        .orElse(grid.end - CELLS_TO_FADE)];
    }

    @Override
    public Map<String, String> energies() {
        return Map.of("scalar_energy", "Scalar energy radiated", "scalar_distant_energy", "Scalar energy far out");
    }

    @Override
    public List<Drawn> drawn() {
        return List.of(
                new Drawn("scalar_at_centre", "Scalar field at the centre", "φ"),
                new Drawn("scalar_at_scri", "Scalar field at scri+", "rφ [M☉]"),
                new Drawn("scalar", "Scalar field", "φ"));
    }
}
