package nullcone.initial.stellar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import nullcone.eos.hot.CaptureFit;
import nullcone.eos.hot.HotState;
import nullcone.eos.hot.HotTable;
import nullcone.error.InputException;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;

/**
 * The built-in star: an iron core and its shells, in hydrostatic balance on whichever hot matter is in use. Its T and Ye are
 * functions of ρ, and it has begun to fall. The figures are round ones that are usual for a star of 15 M☉.
 */
public final class IronCore {
    private static final double CENTRAL_DENSITY = 1e10 / Units.DENSITY_G_CM3;
    private static final double LOWEST_DENSITY = 5e4 / Units.DENSITY_G_CM3;

    /** T is level in the degenerate core, and falls as ρ^{1/4} outside the knee. */
    private static final double CENTRAL_MEV = 8e9 / Units.MEV_K;

    private static final double KNEE_DENSITY = 3e8 / Units.DENSITY_G_CM3;

    /** The infall is homologous near the centre, and fastest at this radius. */
    private static final double FASTEST_INFALL = 1e8 / Units.LIGHT_SPEED_CM_S;

    private static final double RADIUS_OF_FASTEST = 1200 / Units.LENGTH_KM;

    /** The zones are this wide at the centre, and further out this share of their radius. */
    private static final double LEAST_WIDTH = 5 / Units.LENGTH_KM;

    private static final double RELATIVE_WIDTH = 0.005;
    private static final double LARGEST_RADIUS = 1e6 / Units.LENGTH_KM;

    private final HotState state;
    private final DoubleUnaryOperator electronFraction = CaptureFit.G15.curve();

    private IronCore(HotTable table) {
        state = new HotState(table);
    }

    public static StellarModel on(HotTable table) {
        IronCore core = new IronCore(table);
        if (!table.holds(
                CENTRAL_DENSITY,
                temperature(CENTRAL_DENSITY),
                core.electronFraction.applyAsDouble(Math.log(CENTRAL_DENSITY)))) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the built-in iron core has %.3g g/cm3 and %.2g MeV at its centre, and %s; take a table that reaches there, or name a star.profile",
                    CENTRAL_DENSITY * Units.DENSITY_G_CM3,
                    CENTRAL_MEV,
                    table.range()));
        }
        return StellarModel.built("the built-in iron core", core.zones());
    }

    private static double temperature(double density) {
        return CENTRAL_MEV * Math.pow(density / (density + KNEE_DENSITY), 0.25);
    }

    private HotState matter(double logDensity) {
        double density = Math.exp(logDensity);
        return state.at(density, electronFraction.applyAsDouble(logDensity)).withTemperature(temperature(density));
    }

    /** Each step takes the Tolman–Oppenheimer–Volkoff equation from the middle of one zone to that of the next. */
    private List<Zone> zones() {
        List<Zone> zones = new ArrayList<>();
        double logDensity = Math.log(CENTRAL_DENSITY);
        double inner = 0;
        double restMass = 0;
        double mass = 0;
        while (logDensity > Math.log(LOWEST_DENSITY) && inner < LARGEST_RADIUS) {
            double density = Math.exp(logDensity);
            double p = matter(logDensity).pressure();
            double energy = density * (1 + state.specificEnergy());
            double r = inner + width(inner);
            double volume = 4 * Math.PI / 3 * (Math.pow(r, 3) - Math.pow(inner, 3));
            restMass += volume * density;
            mass += volume * energy;
            double x = r / RADIUS_OF_FASTEST;
            zones.add(new Zone(
                    zones.size() + 1,
                    restMass * Units.MASS_G,
                    r * Units.LENGTH_CM,
                    -FASTEST_INFALL * 2 * x / (1 + x * x) * Units.LIGHT_SPEED_CM_S,
                    density * Units.DENSITY_G_CM3,
                    temperature(density) * Units.MEV_K,
                    p * Units.PRESSURE_DYN_CM2,
                    electronFraction.applyAsDouble(logDensity),
                    0));
            double pull =
                    (mass + 4 * Math.PI * Math.pow(r, 3) * p) / (r * (r - 2 * mass)) * (width(inner) + width(r)) / 2;
            double here = logDensity;
            logDensity = Roots.between(
                    next -> matter(next).pressure() - p + pull * (energy + p) * (1 + Math.exp(next - here)) / 2,
                    here - 1,
                    here,
                    1e-12);
            inner = r;
        }
        return zones;
    }

    private static double width(double radius) {
        return Math.hypot(LEAST_WIDTH, RELATIVE_WIDTH * radius);
    }
}
