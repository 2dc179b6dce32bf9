package nullcone.initial.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.io.Table;
import nullcone.numerics.Units;

/** Random stars are written in every layout, and read back. */
class ModelLayoutsTest {
    private static final double SUN_G = 1.9892e33;
    private static final double SUN_CM = 6.9598e10;

    enum Layout {
        SHORT,
        OLD_KEPLER,
        KEPLER,
        MESA,
        MESA_MOD,
        FLASH,
        LABELLED,
        CSV,
        UNITS_BELOW,
        LISTED
    }

    /** A heading, its unit, its name in a list, and its value. */
    private record Field(String name, String unit, String listed, ToDoubleFunction<Zone> value) {}

    private static final List<List<Field>> CHOICES = List.of(
            List.of(
                    new Field("r", "cm", "r:cm", Zone::radius),
                    new Field("Radius", "km", "r:km", z -> z.radius() / 1e5),
                    new Field("log10(R)", "R_sun", "log-r:Rsun", z -> Math.log10(z.radius() / SUN_CM)),
                    new Field("lnR", "m", "ln-r:m", z -> Math.log(z.radius() / 100))),
            List.of(
                    new Field("mass", "g", "m:g", Zone::mass),
                    new Field("M(r)", "Msun", "m:Msun", z -> z.mass() / SUN_G)),
            List.of(
                    new Field("rho", "g/cm^3", "rho", Zone::density),
                    new Field("density", "kg/m3", "rho:kg/m3", z -> 1e3 * z.density()),
                    new Field("log_rho", "g/cc", "log-rho:g/cm3", z -> Math.log10(z.density()))),
            List.of(
                    new Field("T", "K", "T", Zone::temperature),
                    new Field("temp", "MeV", "T:MeV", z -> z.temperature() / Units.MEV_K),
                    new Field("Temperature", "1e9K", "T:GK", z -> z.temperature() / 1e9)),
            List.of(new Field("Y_e", "-", "ye", Zone::electronFraction)),
            List.of(
                    new Field("v_r", "cm/s", "v:cm/s", Zone::velocity),
                    new Field("velocity", "km/s", "v:km/s", z -> z.velocity() / 1e5),
                    new Field("u", "c", "v:c", z -> z.velocity() / Units.LIGHT_SPEED_CM_S)),
            List.of(new Field("entropy", "kB", "-", z -> 1.5)));

    private Random random = new Random(0);
    private List<Zone> zones = List.of();
    private String list = "";

    @Property(seed = "25", tries = 400)
    void aModelComesBackFromEveryLayout(@ForAll long seed, @ForAll Layout layout, @ForAll boolean isPacked)
            throws IOException {
        random = new Random(seed);
        zones = star();
        list = "";
        String text = written(layout);
        Path file = Files.createTempFile("model", "");
        try {
            try (OutputStream out =
                    isPacked ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            StellarModel model = StellarModel.read(file, list);
            Table read = model.zones();
            assertThat(model.warnings).isEmpty();
            assertThat(read.rows()).isEqualTo(zones.size());
            for (int n = 0; n < zones.size(); n++) {
                Zone zone = zones.get(n);
                double middle = middle(n) / Units.LENGTH_CM;
                assertThat(model.density(middle) * Units.DENSITY_G_CM3 / zone.density())
                        .as(model.reading)
                        .isCloseTo(1, within(1e-8));
                assertThat(model.temperature(middle) * Units.MEV_K / zone.temperature())
                        .isCloseTo(1, within(1e-8));
                assertThat(model.electronFraction(middle)).isCloseTo(zone.electronFraction(), within(1e-8));
                assertThat(read.column("velocity_km_s")[n] * 1e5 / zone.velocity())
                        .isCloseTo(1, within(1e-8));
            }
        } finally {
            Files.delete(file);
        }
    }

    private List<Zone> star() {
        int count = random.nextInt(30, 90);
        double central = Math.pow(10, random.nextDouble(9, 10.5));
        double scale = 3e7 * Math.cbrt(5e9 / central);
        double growth = random.nextDouble(1, 1.03);
        double infall = random.nextDouble(1e6, 1e8);
        List<Zone> made = new ArrayList<>();
        double inner = 0;
        double mass = 0;
        for (int n = 0; n < count; n++) {
            double outer = inner + 4 * scale / count * Math.pow(growth, n);
            double x = (inner + outer) / 2 / scale;
            double theta = 1 / (1 + x * x / 3);
            mass += 4 * Math.PI / 3 * (Math.pow(outer, 3) - Math.pow(inner, 3)) * central * Math.pow(theta, 3);
            made.add(new Zone(
                    n + 1,
                    mass,
                    outer,
                    -infall * x * theta,
                    central * Math.pow(theta, 3),
                    8e9 * theta,
                    1e25,
                    0.5 - 0.06 * theta,
                    0));
            inner = outer;
        }
        return made;
    }

    private double middle(int n) {
        return (zones.get(n).radius() + (n > 0 ? zones.get(n - 1).radius() : 0)) / 2;
    }

    private double own(Zone zone) {
        return zone.mass() - (zone.line() > 1 ? zones.get(zone.line() - 2).mass() : 0);
    }

    private String written(Layout layout) {
        int count = zones.size();
        double total = zones.get(count - 1).mass();
        return switch (layout) {
            case SHORT ->
                count + "\n"
                        + rows(
                                false,
                                z -> z.line()
                                        + numbers(
                                                z.mass() / SUN_G,
                                                z.radius(),
                                                z.temperature(),
                                                z.density(),
                                                z.velocity(),
                                                z.electronFraction(),
                                                1e-120));
            case OLD_KEPLER ->
                "VERSION 10100\n" + rows(false, z -> z.line() + ":" + kepler(z)) + " wind: 1.0E+33 --- ---\n";
            case KEPLER ->
                "# VERSION 10202\n# grid  cell mass  cell outer total mass  cell outer radius  cell outer velocity  cell density  cell temperature"
                        + "  cell pressure  cell spec. int. energy  cell specific entropy  cell angular velocity  cell A_bar  cell Y_e  stability  NETWORK  nt1  h1\n"
                        + "# unit  g  g  cm  cm/sec  g/cm**3  K  dyn/cm**2  erg/g  kb/baryon  rad/sec  amu  e/baryon\n"
                        + rows(false, z -> z.line() + ":" + numbers(own(z)) + kepler(z));
            case MESA ->
                "1 2 3\nnum_zones compiler rsun\n" + count
                        + " \"gfortran 9\" 6.957E+010\n\n1 2 3 4 5 6 7 8 9\nzone logT radius logRho v_div_r abar zbar log_omega mass\n"
                        + rows(
                                random.nextBoolean(),
                                z -> count
                                        + 1
                                        - z.line()
                                        + numbers(
                                                Math.log10(z.temperature()),
                                                z.radius() / 6.957e10,
                                                Math.log10(z.density()),
                                                z.velocity() / z.radius(),
                                                40,
                                                40 * z.electronFraction(),
                                                -99,
                                                z.mass() / SUN_G));
            case MESA_MOD ->
                "! note\n!\n  8 -- model for mesa/star, cell boundary velocities (v). cgs units. lnd=ln(density), lnT=ln(temperature), lnR=ln(radius)\n\n"
                        + " version_number 'r24.08.1'\n M/Msun" + numbers(total / SUN_G) + "\n n_shells " + count
                        + "\n net_name 'approx21.net'\n species 4\n\n"
                        + "   lnd   lnT   lnR   L   dq   v   mlt_vc   neut   prot   he4   cr60\n"
                        + rows(
                                true,
                                z -> count
                                        + 1
                                        - z.line()
                                        + numbers(
                                                        Math.log(z.density()),
                                                        Math.log(z.temperature()),
                                                        Math.log(z.radius()),
                                                        1e38,
                                                        own(z) / total,
                                                        z.velocity(),
                                                        0,
                                                        0.001,
                                                        0.001,
                                                        10 * z.electronFraction() - 4.002,
                                                        5 - 10 * z.electronFraction())
                                                .replace('E', 'D'))
                        + "\n previous model\n\n previous n_shells " + count + "\n timestep (seconds) 1.0D-03\n";
            case FLASH ->
                "# a star\nnumber of variables = 5\ndens\ntemp\nsumy\nvelx\nye\n"
                        + rows(
                                false,
                                z -> numbers(
                                        middle(z.line() - 1),
                                        z.density(),
                                        z.temperature(),
                                        0.02,
                                        z.velocity(),
                                        z.electronFraction()));
            default -> anyColumns(layout);
        };
    }

    private static String kepler(Zone z) {
        return numbers(z.mass(), z.radius(), z.velocity(), z.density(), z.temperature(), z.pressure(), 1e18, 1) + " ---"
                + numbers(56, z.electronFraction()) + " radiative NSE --- ---";
    }

    /** In any order, units and direction. */
    private String anyColumns(Layout layout) {
        List<Field> fields = new ArrayList<>(CHOICES.stream()
                .map(kinds -> kinds.get(random.nextInt(kinds.size())))
                .toList());
        Collections.shuffle(fields, random);
        String body = rows(
                random.nextBoolean(),
                z -> numbers(fields.stream()
                        .mapToDouble(field -> field.value.applyAsDouble(z))
                        .toArray()));
        Function<Field, String> labelled = field -> field.name + " [" + field.unit + "]";
        list = layout == Layout.LISTED ? joined(fields, Field::listed, ",") : "";
        return switch (layout) {
            case LABELLED -> "# a star\n# " + joined(fields, labelled, " ") + "\n" + body;
            case CSV ->
                joined(fields, labelled, ",") + "\n"
                        + body.replaceAll("(?m)^ ", "").replace(' ', ',');
            case UNITS_BELOW ->
                joined(fields, Field::name, " ") + "\n" + joined(fields, Field::unit, " ") + "\n" + body;
            // Fortran fills its fields.
            default -> body.replace(" -", "-");
        };
    }

    private static String joined(List<Field> fields, Function<Field, String> part, String between) {
        return fields.stream().map(part).collect(Collectors.joining(between));
    }

    private String rows(boolean fromSurface, Function<Zone, String> row) {
        return IntStream.range(0, zones.size())
                .mapToObj(n -> row.apply(zones.get(fromSurface ? zones.size() - 1 - n : n)) + "\n")
                .collect(Collectors.joining());
    }

    /** Fortran drops the letter before an exponent of three digits. */
    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, " %.13E", value).replaceFirst("E(?=.\\d{3})", ""))
                .collect(Collectors.joining());
    }
}
