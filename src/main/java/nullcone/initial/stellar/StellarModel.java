package nullcone.initial.stellar;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.io.Table;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Units;

/** A star as a stellar evolution code has left it, as functions of r. T is in MeV, and all else in code units. */
public final class StellarModel {
    /** Its file, for messages. */
    public final String name;

    /** How it was read, in whole sentences, and what a user should know of it. */
    public final String reading;

    public final List<String> warnings;

    /** Whether the file says how it moves. */
    final boolean hasVelocity;

    private final String format;
    private final List<Zone> zones;
    private final double[] masses;

    /** The radii of the middles of the zones, and the values there. */
    final double[] middles;

    private final double[] logDensities;
    private final double[] logTemperatures;
    private final double[] logPressures;
    private final double[] electronFractions;
    private final double[] angularVelocities;

    /** Where the velocities stand, from the centre on. */
    private final double[] edges;

    private final double[] velocities;

    private StellarModel(
            String name,
            String format,
            List<Zone> zones,
            Zoning zoning,
            String reading,
            List<String> warnings,
            boolean hasVelocity) {
        this.name = name;
        this.format = format;
        this.zones = zones;
        this.reading = reading;
        this.warnings = warnings;
        this.hasVelocity = hasVelocity;
        masses = zoning.masses();
        edges = fromCentre(zone -> zone.radius() / Units.LENGTH_CM);
        velocities = fromCentre(zone -> zone.velocity() / Units.LIGHT_SPEED_CM_S);
        middles = IntStream.range(0, zones.size())
                .mapToDouble(n -> zoning.isAtEdges() ? (edges[n] + edges[n + 1]) / 2 : edges[n + 1])
                .toArray();
        logDensities = each(zone -> Math.log(zone.density() / Units.DENSITY_G_CM3));
        logTemperatures = each(zone -> Math.log(zone.temperature() / Units.MEV_K));
        logPressures = each(zone -> Math.log(zone.pressure() / Units.PRESSURE_DYN_CM2));
        electronFractions = each(Zone::electronFraction);
        angularVelocities = each(zone -> zone.angularVelocity() * Units.TIME_S);
    }

    /** The columns are a list such as "-,m:g,r:cm,T:K,rho:g/cm3,v:cm/s,ye". If it is empty, they are recognised. */
    public static StellarModel read(Path path, String columns) {
        ModelLayout layout = new ModelLayout(path, columns);
        ModelColumns read = new ModelColumns(layout);
        double inner = 0;
        for (Zone zone : read.zones) {
            if (!zone.fault(inner).isEmpty()) {
                throw new InputException(path + ", line " + zone.line() + ": " + zone.fault(inner)
                        + ". The file is damaged there, or misread. " + read.description() + " If that is wrong, "
                        + ModelLayout.HOW_TO_NAME);
            }
            inner = zone.radius();
        }
        Zoning zoning = new Zoning(path.toString(), read.zones, layout.isCentred(), read.hadCentre);
        return new StellarModel(
                path.toString(),
                layout.format,
                read.zones,
                zoning,
                path + ": read as " + layout.format + ". " + read.description() + " " + zoning.description(),
                Stream.concat(read.warnings.stream(), zoning.warnings.stream()).toList(),
                read.hasVelocity);
    }

    static StellarModel built(String name, List<Zone> zones) {
        return new StellarModel(
                name,
                "built-in",
                zones,
                new Zoning(name, zones, false, false),
                "The star is " + name + ", a stand-in for a real model; star.profile names one.",
                List.of(),
                true);
    }

    /** Its mass is in M☉, and the other names carry their units. */
    public Map<String, Object> headlines() {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("format", format);
        values.put("zones", zones.size());
        values.put("mass", masses[masses.length - 1] / Units.MASS_G);
        values.put("radius_km", edges[edges.length - 1] * Units.LENGTH_KM);
        values.put("central_density_g_cm3", zones.get(0).density());
        values.put("central_temperature_k", zones.get(0).temperature());
        values.put("central_ye", zones.get(0).electronFraction());
        values.put("fastest_infall_km_s", fastestInfall() * Units.LIGHT_SPEED_CM_S / 1e5);
        return values;
    }

    double fastestInfall() {
        return 0 - Arrays.stream(velocities).min().orElseThrow();
    }

    /** With labels by which {@link #read} takes them again. */
    public Table zones() {
        Table table = new Table()
                .with("radius_km", each(zone -> zone.radius() / 1e5))
                .with(
                        "mass_msun",
                        Arrays.stream(masses).map(mass -> mass / Units.MASS_G).toArray())
                .with("density_g_cm3", each(Zone::density))
                .with("temperature_K", each(Zone::temperature))
                .with("ye", electronFractions)
                .with("velocity_km_s", each(zone -> zone.velocity() / 1e5))
                .with("omega_rad_s", each(Zone::angularVelocity));
        return hasPressure() ? table.with("pressure_dyn_cm2", each(Zone::pressure)) : table;
    }

    private double[] fromCentre(ToDoubleFunction<Zone> value) {
        return DoubleStream.concat(DoubleStream.of(0), zones.stream().mapToDouble(value))
                .toArray();
    }

    private double[] each(ToDoubleFunction<Zone> value) {
        return zones.stream().mapToDouble(value).toArray();
    }

    double density(double r) {
        return Math.exp(inZones(logDensities, r));
    }

    double temperature(double r) {
        return Math.exp(inZones(logTemperatures, r));
    }

    public boolean hasPressure() {
        return Arrays.stream(logPressures).allMatch(Double::isFinite);
    }

    double pressure(double r) {
        return Math.exp(inZones(logPressures, r));
    }

    double electronFraction(double r) {
        return inZones(electronFractions, r);
    }

    public double angularVelocity(double r) {
        return inZones(angularVelocities, r);
    }

    public boolean rotates() {
        return Arrays.stream(angularVelocities).anyMatch(rate -> rate != 0);
    }

    double velocity(double r) {
        return Lagrange.linear(edges, velocities, r);
    }

    /** A straight line between the middles, and an even parabola through the centre. */
    private double inZones(double[] values, double r) {
        if (r < middles[1]) {
            return values[0]
                    + (values[1] - values[0])
                            * (r * r - middles[0] * middles[0])
                            / (middles[1] * middles[1] - middles[0] * middles[0]);
        }
        return Lagrange.linear(middles, values, r);
    }
}
