package nullcone.initial.stellar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import nullcone.io.columns.Column;
import nullcone.io.columns.Line;
import nullcone.io.columns.Unit;
import nullcone.numerics.Units;

/** Turns the columns of a stellar model into zones. It derives what is missing, and keeps account of all that it takes. */
final class ModelColumns {
    private static final int FEWEST_ZONES = 10;

    /** A first row whose radius is below this share of the next is the centre itself. */
    private static final double CENTRE = 0.02;

    /** In M☉. The units that a radius may have without a label give masses that lie 15 decades apart. */
    private static final double LIGHTEST = 1e-3;

    private static final double HEAVIEST = 1e8;

    /** Without a unit, a mass below this is not in g, a central T below this is not in K, and a speed below this may be in km/s. */
    private static final double FEWEST_GRAMS = 1e15;

    private static final double FEWEST_KELVIN = 1e6;
    private static final double LIGHT_SPEED_KM_S = Units.LIGHT_SPEED_CM_S / 1e5;

    /** MESA fills a column that it has not used with 0, or with a logarithm of −99. */
    private static final double UNUSED = 1e-90;

    final List<Zone> zones;
    final List<String> warnings = new ArrayList<>();
    final boolean hasVelocity;

    /** Whether a row stood for the centre itself. It is no zone, and is left out. */
    final boolean hadCentre;

    private final ModelLayout layout;
    private final Path path;
    private final List<Line> rows;
    private final List<Column<ModelRole>> taken = new ArrayList<>();
    private final List<String> unitless = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    ModelColumns(ModelLayout layout) {
        this.layout = layout;
        path = layout.text.file();
        rows = new ArrayList<>(layout.text.rows());
        if (rows.size() < FEWEST_ZONES) {
            throw new InputException(
                    path + ": it has " + rows.size() + " zone(s), and a stellar model needs at least " + FEWEST_ZONES);
        }
        hadCentre = startAtInnermostZone();
        double[] density = read(ModelRole.DENSITY).orElseThrow(() -> lacks(ModelRole.DENSITY, ""));
        double[] radius = radius(density);
        double[] temperature = temperature();
        double[] mass = mass();
        double[] ye = electronFraction();
        Optional<double[]> moving = velocity(radius);
        hasVelocity = moving.isPresent();
        double[] velocity = moving.orElse(new double[rows.size()]);
        double[] pressure = read(ModelRole.PRESSURE).orElse(unknown());
        double[] spin = read(ModelRole.ANGULAR_VELOCITY).orElse(new double[rows.size()]);
        zones = IntStream.range(0, rows.size())
                .mapToObj(n -> new Zone(
                        rows.get(n).number,
                        mass[n],
                        radius[n],
                        velocity[n],
                        density[n],
                        temperature[n],
                        pressure[n],
                        ye[n],
                        spin[n]))
                .toList();
    }

    /** What was taken for what, in whole sentences. */
    String description() {
        return "It took "
                + taken.stream()
                        .sorted(Comparator.comparingInt(Column::index))
                        .map(Column::described)
                        .collect(Collectors.joining(", "))
                + "."
                + (unitless.isEmpty()
                        ? ""
                        : " Where it gives no unit (" + String.join(", ", unitless)
                                + "), cgs is taken unless the values are far too small for that.")
                + remarks.stream().map(remark -> " " + remark).collect(Collectors.joining());
    }

    private boolean startAtInnermostZone() {
        Column<ModelRole> radius = column(ModelRole.RADIUS).orElseThrow(() -> lacks(ModelRole.RADIUS, ""));
        if (value(radius, rows.get(1)) > value(radius, rows.get(rows.size() - 2))) {
            Collections.reverse(rows);
            remarks.add("Its rows run from the surface inwards.");
        }
        Line first = rows.get(0);
        boolean isCentre = first.text.toLowerCase(Locale.ROOT).contains("-inf")
                || Math.abs(value(radius, first)) <= CENTRE * value(radius, rows.get(1))
                || column(ModelRole.MASS)
                        .filter(mass -> value(mass, first) == 0 && value(mass, rows.get(1)) > 0)
                        .isPresent();
        if (isCentre) {
            remarks.add("Line " + rows.remove(0).number + " is the centre itself, and no zone.");
        }
        return isCentre;
    }

    private double[] radius(double[] density) {
        double[] radius = read(ModelRole.RADIUS).orElseThrow();
        if (!lacksUnit(ModelRole.RADIUS)) {
            return radius;
        }
        double mass = Arrays.stream(Zoning.massesWithin(radius, density)).max().orElseThrow() / Units.MASS_G;
        Predicate<Unit> givesStar =
                unit -> mass * Math.pow(unit.size(), 3) > LIGHTEST && mass * Math.pow(unit.size(), 3) < HEAVIEST;
        return inUnit(
                ModelRole.RADIUS,
                List.of(ModelRole.CENTIMETRE, ModelRole.KILOMETRE, ModelRole.SOLAR_RADIUS).stream()
                        .filter(givesStar)
                        .findFirst()
                        .orElseThrow(
                                () -> ask(
                                        "its radius has no unit, and neither cm, km nor Rsun gives these densities the mass of a star")));
    }

    private double[] temperature() {
        double[] temperature = read(ModelRole.TEMPERATURE).orElseThrow(() -> lacks(ModelRole.TEMPERATURE, ""));
        if (!lacksUnit(ModelRole.TEMPERATURE) || temperature[0] > FEWEST_KELVIN) {
            return temperature;
        } else if (layout.labels
                .get(column(ModelRole.TEMPERATURE).orElseThrow().index())
                .text()
                .endsWith("9")) {
            return inUnit(ModelRole.TEMPERATURE, ModelRole.GIGAKELVIN);
        }
        throw ask("its temperature has no unit, and " + temperature[0] + " at the centre is too low for K");
    }

    private double[] mass() {
        return grams(ModelRole.MASS)
                .or(() -> grams(ModelRole.ZONE_MASS).map(ModelColumns::summed))
                .or(() -> Optional.ofNullable(layout.properties.get("M/Msun"))
                        .flatMap(total -> read(ModelRole.MASS_SHARE)
                                .map(shares -> Arrays.stream(summed(shares))
                                        .map(share -> share * total * ModelRole.SOLAR_MASS.size())
                                        .toArray())))
                .orElse(unknown());
    }

    private Optional<double[]> grams(ModelRole role) {
        return read(role)
                .map(mass -> lacksUnit(role) && mass[mass.length - 1] < FEWEST_GRAMS
                        ? inUnit(role, ModelRole.SOLAR_MASS)
                        : mass);
    }

    private static double[] summed(double[] values) {
        Arrays.parallelPrefix(values, Double::sum);
        return values;
    }

    private double[] electronFraction() {
        return read(ModelRole.ELECTRON_FRACTION)
                .or(() -> derived("Ye is zbar/abar.", ModelRole.CHARGE, ModelRole.MASS_NUMBER, (z, a) -> z / a))
                .orElseGet(() -> {
                    Isotopes isotopes = new Isotopes(layout.labels);
                    if (isotopes.count() == 0) {
                        throw lacks(ModelRole.ELECTRON_FRACTION, ", nor zbar with abar, nor mass fractions");
                    }
                    remarks.add("Ye follows from the mass fractions of " + isotopes.count() + " isotopes.");
                    return rows.stream()
                            .mapToDouble(row -> isotopes.electronFraction(row, path))
                            .toArray();
                });
    }

    private Optional<double[]> velocity(double[] radius) {
        Optional<double[]> velocity = read(ModelRole.VELOCITY)
                .or(() -> derived(
                        "The velocity is v/c_s times c_s.",
                        ModelRole.MACH_NUMBER,
                        ModelRole.SOUND_SPEED,
                        (mach, sound) -> mach * sound))
                .or(() -> read(ModelRole.EXPANSION_RATE).map(rate -> {
                    remarks.add("The velocity is v/r times r.");
                    return combined(rate, radius, (a, b) -> a * b);
                }));
        double fastest = velocity.stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (velocity.isEmpty()) {
            warnings.add(path + ": it has no column velocity"
                    + (ModelRole.MACH_NUMBER.isAmong(layout.labels) ? ", and its v/c_s needs a column csound" : "")
                    + ", so the star starts at rest, and may not collapse; " + remedy());
        } else if (fastest == 0) {
            warnings.add(
                    path
                            + ": its velocity is 0 in every zone, so the star starts at rest, and may not collapse; take a model from a run with hydrodynamics");
        } else if (fastest < LIGHT_SPEED_KM_S && (lacksUnit(ModelRole.VELOCITY) || lacksUnit(ModelRole.SOUND_SPEED))) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s: its velocity has no unit, and is taken in cm/s, although it reaches only %.3g; if that is wrong, %s",
                    path,
                    fastest,
                    ModelLayout.HOW_TO_NAME));
        }
        return velocity;
    }

    private Optional<double[]> derived(String remark, ModelRole first, ModelRole second, DoubleBinaryOperator rule) {
        if (column(first).isEmpty() || column(second).isEmpty()) {
            return Optional.empty();
        }
        remarks.add(remark);
        return Optional.of(combined(read(first).orElseThrow(), read(second).orElseThrow(), rule));
    }

    private static double[] combined(double[] first, double[] second, DoubleBinaryOperator rule) {
        return IntStream.range(0, first.length)
                .mapToDouble(n -> rule.applyAsDouble(first[n], second[n]))
                .toArray();
    }

    private double[] unknown() {
        return rows.stream().mapToDouble(row -> Double.NaN).toArray();
    }

    /** The first column of that kind that holds anything, in its own unit or else in cgs. */
    private Optional<Column<ModelRole>> column(ModelRole role) {
        List<Integer> named = IntStream.range(0, layout.labels.size())
                .filter(n -> layout.labels.get(n).roles().contains(role))
                .boxed()
                .toList();
        List<Column<ModelRole>> columns = named.stream()
                .flatMap(n -> layout.labels.get(n).choices(n).stream().limit(1))
                .toList();
        if (columns.isEmpty() && !named.isEmpty()) {
            throw ask("its header " + layout.labels.get(named.get(0)).lacksUnit(role));
        }
        return columns.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> column.index() < row.values.length
                                && Math.abs(column.valueOf(row.values[column.index()])) > UNUSED))
                .findFirst()
                .or(() -> columns.stream().findFirst().filter(first -> role != ModelRole.PRESSURE));
    }

    private Optional<double[]> read(ModelRole role) {
        return column(role).map(column -> {
            if (layout.labels.get(column.index()).unit().isEmpty()
                    && role.units().size() > 1) {
                unitless.add(role.symbol());
            }
            return take(column);
        });
    }

    private boolean lacksUnit(ModelRole role) {
        return unitless.contains(role.symbol());
    }

    /** Reads a column again. */
    private double[] inUnit(ModelRole role, Unit unit) {
        Column<ModelRole> column = column(role).orElseThrow();
        taken.remove(column);
        return take(new Column<>(column.index(), role, unit, column.scale()));
    }

    private double[] take(Column<ModelRole> column) {
        taken.add(column);
        String own = column.unit().equals(ModelRole.SOLAR_RADIUS)
                ? "rsun"
                : column.unit().equals(ModelRole.SOLAR_MASS) ? "msun" : "";
        double factor = layout.properties.getOrDefault(own, column.unit().size())
                / column.unit().size();
        return rows.stream().mapToDouble(row -> factor * value(column, row)).toArray();
    }

    private double value(Column<ModelRole> column, Line row) {
        return column.role() == ModelRole.ANGULAR_VELOCITY && row.isBlankAt(column.index())
                ? 0
                : column.valueOf(row.number(column.index(), path));
    }

    private InputException lacks(ModelRole role, String nor) {
        return new InputException(
                path + ": it has no column " + role.symbol() + " for " + role.words() + nor + "; " + remedy());
    }

    private String remedy() {
        return layout.format.equals("MESA")
                ? "add that column to profile_columns.list, and write the profile again"
                : "if it has that under another name, " + ModelLayout.HOW_TO_NAME;
    }

    private InputException ask(String problem) {
        return new InputException(path + ": " + problem + "; " + ModelLayout.HOW_TO_NAME);
    }
}
