package nullcone.initial.stellar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nullcone.eos.hot.HotEos;
import nullcone.eos.hot.HotState;
import nullcone.error.InputException;
import nullcone.fluid.PassiveScalar;
import nullcone.initial.Ball;
import nullcone.numerics.Units;

/**
 * A stellar model on the first cone, as far as a hot table holds it. It has the model's ρ, Ye and velocity, and its T
 * or its p. The table gives the rest. Any rotation is laid on the spherical star, whose metric it hardly changes.
 */
public final class ModelStar implements Ball {
    private static final int SLICES_PER_ZONE = 8;

    /** The share by which a table's pressure may miss a model's without a warning, and the share that can hold up a core. */
    private static final double DOUBTFUL_PRESSURE = 0.1;

    private static final double TELLING_PRESSURE = 0.005;
    private static final double SAME_PRESSURE = 1e-6;

    private final StellarModel model;
    private final HotEos eos;
    private final boolean keepsPressure;
    private final DoubleBinaryOperator angularVelocity;

    /** The mass within each of many radii, the last of which is the surface. */
    private final double[] radii;

    private final double[] masses;

    /**
     * It ends where the model leaves the table, or turns thinner than the cut.
     *
     * @param angularVelocity as a function of r and the distance from the axis
     */
    public ModelStar(
            StellarModel model,
            HotEos eos,
            double cutDensity,
            boolean keepsPressure,
            DoubleBinaryOperator angularVelocity) {
        this.keepsPressure = keepsPressure;
        this.model = model;
        this.eos = eos;
        this.angularVelocity = angularVelocity;
        DoublePredicate isKept = r -> model.density(r) >= cutDensity
                && eos.table.holds(model.density(r), model.temperature(r), model.electronFraction(r));
        double[] zones = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(model.middles))
                .distinct()
                .toArray();
        radii = IntStream.range(0, (zones.length - 1) * SLICES_PER_ZONE)
                .mapToDouble(n -> zones[n / SLICES_PER_ZONE]
                        + (zones[n / SLICES_PER_ZONE + 1] - zones[n / SLICES_PER_ZONE])
                                * (n % SLICES_PER_ZONE)
                                / SLICES_PER_ZONE)
                .takeWhile(isKept)
                .toArray();
        if (radii.length < 2 * SLICES_PER_ZONE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "its centre has %.4g g/cm3, %.4g MeV and Ye = %.4g, and that is thinner than star.cut_density, or outside the table: %s",
                    model.density(0) * Units.DENSITY_G_CM3,
                    model.temperature(0),
                    model.electronFraction(0),
                    eos.table.range()));
        }
        masses = new double[radii.length];
        for (int n = 1; n < radii.length; n++) {
            double r = (radii[n - 1] + radii[n]) / 2;
            HotState state = state(r);
            // On a cone m_r = 4πr² (ρh / (1 + v) − p).
            double energy =
                    (model.density(r) * (1 + state.specificEnergy()) + state.pressure()) / (1 + model.velocity(r))
                            - state.pressure();
            masses[n] = masses[n - 1] + 4 * Math.PI / 3 * (Math.pow(radii[n], 3) - Math.pow(radii[n - 1], 3)) * energy;
            if (2 * masses[n] >= radii[n]) {
                throw new InputException("it lies within its own horizon; check its units");
            }
        }
    }

    @Override
    public double radius() {
        return radii[radii.length - 1];
    }

    @Override
    public double mass() {
        return masses[masses.length - 1];
    }

    /** The largest share of gravity that the centrifugal force takes on the equator. */
    public double largestLift() {
        return IntStream.range(1, radii.length)
                .mapToDouble(n -> Math.pow(angularVelocity.applyAsDouble(radii[n], radii[n]), 2)
                        * Math.pow(radii[n], 3)
                        / masses[n])
                .max()
                .orElse(0);
    }

    /** Where it was cut, and how the table's pressure compares with its own. */
    public String description() {
        String cut = String.format(
                Locale.ROOT,
                "It is cut at %.4g km and %.3g g/cm3, within which it has %.4g Msun.",
                radius() * Units.LENGTH_KM,
                model.density(radius()) * Units.DENSITY_G_CM3,
                mass());
        return cut + (model.hasPressure() ? " At its temperatures " + comparison() + "." : "");
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (model.hasPressure() && Math.abs(excessOverModel()) > DOUBTFUL_PRESSURE) {
            warnings.add(
                    model.name + ": " + comparison()
                            + ", which is more than their nuclei can explain; check the units of its pressure, temperature and density with nullcone profile");
        }
        double excess = keepsPressure
                ? Arrays.stream(radii)
                        .map(r -> state(r).pressure() / model.pressure(r) - 1)
                        .max()
                        .orElse(0)
                : 0;
        if (excess > SAME_PRESSURE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "in some zones even the table's coldest matter has up to %.2g %% more pressure than the model, and they start with that",
                    100 * excess));
        }
        return warnings;
    }

    @Override
    public String whyItMayExpand() {
        if (model.fastestInfall() == 0) {
            return model.hasVelocity
                    ? "no zone of its model falls, so it started at rest; take a later model, from a run with hydrodynamics"
                    : "its model has no column velocity, so it started at rest; write the model again with that column";
        } else if (!keepsPressure && model.hasPressure() && excessOverModel() > TELLING_PRESSURE) {
            return comparison() + "; set star.keep = \"pressure\", or take a later model";
        } else if (excessOverWeight() > TELLING_PRESSURE) {
            return String.format(
                    Locale.ROOT,
                    "on this table its pressure exceeds what its weight needs by %.2g %%; take a later model%s",
                    100 * excessOverWeight(),
                    model.hasPressure() ? "" : ", or one with its own pressure, for star.keep = \"pressure\"");
        }
        return String.format(
                Locale.ROOT,
                "its model is in balance and falls at only %.3g km/s, and it captures too few electrons; take a later model, or let the captures start at a lower density",
                model.fastestInfall() * Units.LIGHT_SPEED_CM_S / 1e5);
    }

    private String comparison() {
        double excess = excessOverModel();
        return String.format(
                Locale.ROOT,
                "the table has %.3g %% %s pressure than the model",
                100 * Math.abs(excess),
                excess > 0 ? "more" : "less");
    }

    /** Of ∫ p dV, with the model's temperature. */
    private double excessOverModel() {
        return overVolume(r -> atModelTemperature(r).pressure()) / overVolume(model::pressure) - 1;
    }

    /** By the virial theorem a star in balance has 3 ∫ (p − p_surface) dV = ∫ (m/r) ρ dV, to within its compactness. */
    private double excessOverWeight() {
        double surface = state(radius()).pressure();
        return 3
                        * overVolume(r -> state(r).pressure() - surface)
                        / overVolume(r -> compactness(r) / 2 * model.density(r))
                - 1;
    }

    private double overVolume(DoubleUnaryOperator integrand) {
        return IntStream.range(1, radii.length)
                .mapToDouble(n -> (Math.pow(radii[n], 3) - Math.pow(radii[n - 1], 3))
                        * integrand.applyAsDouble((radii[n - 1] + radii[n]) / 2))
                .sum();
    }

    @Override
    public Point at(double r, double y) {
        if (r > radius()) {
            return Point.EMPTY;
        }
        double v = model.velocity(r);
        double s = 1 - y * y;
        double k = r * r * angularVelocity.applyAsDouble(r, r * Math.sqrt(s));
        double n = r > 0 ? 1 + s * k * k / (r * r) : 1;
        return new Point(
                model.density(r), state(r).pressure(), Math.sqrt(n * (1 - v) / (1 + v) / (1 - compactness(r))), 0, k);
    }

    @Override
    public double temperature(double r, double y) {
        return keepsPressure ? state(r).temperature() * Units.MEV_K : model.temperature(r) * Units.MEV_K;
    }

    @Override
    public double fraction(PassiveScalar.Kind kind, double r, double y) {
        return kind.equals(PassiveScalar.Kind.electronsOf(eos)) ? model.electronFraction(r) : kind.lowest();
    }

    private HotState state(double r) {
        return keepsPressure ? atModelTemperature(r).withPressure(model.pressure(r)) : atModelTemperature(r);
    }

    private HotState atModelTemperature(double r) {
        return new HotState(eos.table)
                .at(model.density(r), model.electronFraction(r))
                .withTemperature(model.temperature(r));
    }

    /** 2m/r. */
    private double compactness(double r) {
        int found = Arrays.binarySearch(radii, r);
        int n = Math.min(found >= 0 ? found : -found - 2, radii.length - 2);
        double share = (Math.pow(r, 3) - Math.pow(radii[n], 3)) / (Math.pow(radii[n + 1], 3) - Math.pow(radii[n], 3));
        return r > 0 ? 2 * (masses[n] + share * (masses[n + 1] - masses[n])) / r : 0;
    }
}
