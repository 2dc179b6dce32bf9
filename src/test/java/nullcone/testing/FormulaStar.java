package nullcone.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.numerics.Units;

/** An n = 3 polytrope of {@link FormulaMatter}, with a slow infall, as the three kinds of stellar model. */
public final class FormulaStar {
    public static final double CENTRAL_DENSITY = 1e10;
    public static final double YE = 0.46;

    private static final double CENTRAL_MEV = 0.1;
    private static final double SOLAR_RADIUS = 6.9598e10;
    private static final double WIDTH = 0.02;

    /** In cgs units and K. The mass, the radius and the velocity are those of its outer edge. */
    private record Zone(double mass, double radius, double velocity, double density, double temperature) {}

    private static final List<Zone> ZONES = zones();

    private FormulaStar() {}

    /** Integrates the Lane–Emden equation by the midpoint rule. */
    private static List<Zone> zones() {
        double pressure = FormulaMatter.PLAIN.pressure(CENTRAL_DENSITY, CENTRAL_MEV, YE);
        double length = Math.sqrt(pressure / (Math.PI * 6.6743e-8)) / CENTRAL_DENSITY;
        List<Zone> zones = new ArrayList<>();
        double mass = 0;
        double theta = 1 - WIDTH * WIDTH / 24;
        for (int n = 1; theta > 0.01; n++) {
            double xi = n * WIDTH;
            mass += Math.pow(theta, 3) * (Math.pow(xi, 3) - Math.pow(xi - WIDTH, 3)) / 3;
            zones.add(new Zone(
                    4 * Math.PI * Math.pow(length, 3) * CENTRAL_DENSITY * mass,
                    xi * length,
                    -1e8 * xi / (1 + xi * xi / 9),
                    CENTRAL_DENSITY * Math.pow(theta, 3),
                    CENTRAL_MEV * theta * Units.MEV_K));
            theta -= WIDTH * mass / (xi * xi);
        }
        return zones;
    }

    /** In M☉. */
    public static double restMass() {
        return ZONES.get(ZONES.size() - 1).mass / Units.MASS_G;
    }

    /** With that angular velocity in rad/s. */
    public static String asShort(double spin) {
        return ZONES.size() + "\n"
                + IntStream.range(0, ZONES.size())
                        .mapToObj(n -> {
                            Zone z = ZONES.get(n);
                            return line(n + 1, z.mass, z.radius, z.temperature, z.density, z.velocity, YE, spin);
                        })
                        .collect(Collectors.joining());
    }

    /** With that many times its pressure, and its temperature. */
    public static String asKepler(double pressure, double heat) {
        return "VERSION 10100 -- a polytrope\n grid cell outer total mass cell outer radius\n"
                + IntStream.range(0, ZONES.size())
                        .mapToObj(n -> {
                            Zone z = ZONES.get(n);
                            return line(
                                    (n + 1) + ":",
                                    z.mass,
                                    z.radius,
                                    z.velocity,
                                    z.density,
                                    heat * z.temperature,
                                    pressure * FormulaMatter.PLAIN.pressure(z.density, z.temperature / Units.MEV_K, YE),
                                    1e18,
                                    1.0,
                                    0.0,
                                    56.0,
                                    YE,
                                    "radiative",
                                    "NSE",
                                    "---",
                                    1.0);
                        })
                        .collect(Collectors.joining())
                + " wind: 1e33 --- --- ---\n";
    }

    public static String asMesa() {
        return "1 2 3\ncompiler num_zones date\n\"gfortran 9\" " + ZONES.size()
                + " \"1\"\n\n1 2 3 4 5 6 7\nzone logT ye logR velocity mass logRho\n"
                + IntStream.range(0, ZONES.size())
                        .mapToObj(n -> {
                            Zone z = ZONES.get(ZONES.size() - 1 - n);
                            return line(
                                    n + 1,
                                    Math.log10(z.temperature),
                                    YE,
                                    Math.log10(z.radius / SOLAR_RADIUS),
                                    z.velocity,
                                    z.mass / Units.MASS_G,
                                    Math.log10(z.density));
                        })
                        .collect(Collectors.joining());
    }

    private static String line(Object... fields) {
        return Arrays.stream(fields)
                .map(field ->
                        field instanceof Double number ? String.format(Locale.ROOT, "%.15E", number) : field.toString())
                .collect(Collectors.joining("  ", " ", "\n"));
    }
}
