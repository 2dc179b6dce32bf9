package nullcone.eos.hot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import nullcone.error.InputException;
import nullcone.numerics.Units;

/** The HDF5 tables of stellarcollapse.org. Their arrays are in cgs units and MeV, and the density runs fastest. */
final class StellarCollapseFile {
    private static final double LN_10 = Math.log(10);
    private static final double LIGHT_SQUARED = Units.LIGHT_SPEED_CM_S * Units.LIGHT_SPEED_CM_S;

    /** A shift that binds nothing, in erg/g. Real ones are near 1e19. */
    private static final double SENSELESS_SHIFT = 1e10;

    private final Path path;
    private final Datasets file;

    private StellarCollapseFile(Datasets file) {
        path = file.path();
        this.file = file;
    }

    static HotTable read(Datasets file, boolean composed) {
        StellarCollapseFile reader = new StellarCollapseFile(file);
        HotTable table = reader.table();
        if (composed) {
            reader.addComposition(table);
        }
        return table;
    }

    private void addComposition(HotTable table) {
        List<String> missing = Stream.of("Xn", "Xp", "Xa", "Xh", "Abar", "Zbar", "mu_e")
                .filter(name -> !file.has(name))
                .toList();
        Composition.require(table.name, missing, "get the whole table");
        Composition composition = table.compose();
        forEach(table, "Xn", (k, x) -> composition.add(k, Composition.NEUTRONS, x));
        forEach(table, "Xp", (k, x) -> composition.add(k, Composition.PROTONS, x));
        forEach(table, "Xa", (k, x) -> composition.addNuclei(k, x / 4, 4, 2));
        forEach(table, "mu_e", (k, x) -> composition.add(k, Composition.ELECTRON_POTENTIAL, x));
        double[] heavy = array(table, "Xh");
        double[] mass = array(table, "Abar");
        double[] charge = array(table, "Zbar");
        for (int n = 0; n < heavy.length; n++) {
            composition.addNuclei(index(table, n), mass[n] > 0 ? heavy[n] / mass[n] : 0, mass[n], charge[n]);
        }
    }

    private HotTable table() {
        HotTable table = new HotTable(
                path.toString(),
                "stellarcollapse.org",
                axis("logrho", "pointsrho", x -> x * LN_10 - Math.log(Units.DENSITY_G_CM3)),
                axis("logtemp", "pointstemp", x -> x * LN_10),
                axis("ye", "pointsye", x -> x));
        double shift = file.scalar("energy_shift");
        table.energyShift = shift / LIGHT_SQUARED;
        if (shift != 0 && Math.abs(shift) < SENSELESS_SHIFT) {
            table.warnings.add(path + ": its energy_shift of " + shift
                    + " erg/g is too small to be meant, so its energies and masses may be off by 2 %");
        }
        fill(table, "logpress", HotTable.LOG_PRESSURE, LN_10, -Math.log(Units.PRESSURE_DYN_CM2));
        fill(table, "logenergy", HotTable.LOG_ENERGY, LN_10, -Math.log(LIGHT_SQUARED));
        fill(table, "entropy", HotTable.ENTROPY, 1, 0);
        fill(table, "munu", HotTable.NEUTRINO_POTENTIAL, 1, 0);
        fill(table, "cs2", HotTable.GAMMA, 1 / LIGHT_SQUARED, 0);
        soundToGamma(table, file.has("have_rel_cs2") && file.scalar("have_rel_cs2") == 1);
        return table;
    }

    /** Γ₁ = c_s² ρh / p, and an older table has that h in its cs2 already. */
    private static void soundToGamma(HotTable table, boolean isRelativistic) {
        double[] values = table.values;
        for (int k = 0; k < values.length; k += HotTable.QUANTITIES) {
            double heat = Math.exp(values[k + HotTable.LOG_PRESSURE] - table.logDensityAt(k));
            double enthalpy =
                    isRelativistic ? 1 + Math.exp(values[k + HotTable.LOG_ENERGY]) - table.energyShift + heat : 1;
            values[k + HotTable.GAMMA] *= enthalpy / heat;
        }
    }

    private TableAxis axis(String name, String count, DoubleUnaryOperator toCode) {
        long length = file.get(name).getSize();
        if (length != file.scalar(count)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: %s declares %.0f nodes, but %s has %d; the file is faulty or only a sample, so get the whole table",
                    path,
                    count,
                    file.scalar(count),
                    name,
                    length));
        }
        return new TableAxis(
                path + ": " + name,
                Arrays.stream(file.numbers(name)).map(toCode).toArray());
    }

    private void fill(HotTable table, String name, int quantity, double factor, double offset) {
        forEach(table, name, (k, x) -> table.values[k + quantity] = x * factor + offset);
    }

    private void forEach(HotTable table, String name, HotTable.NodeAction action) {
        double[] flat = array(table, name);
        for (int n = 0; n < flat.length; n++) {
            action.accept(index(table, n), flat[n]);
        }
    }

    private double[] array(HotTable table, String name) {
        return file.numbers(
                name,
                "ye, logtemp and logrho",
                table.electronFraction.size(),
                table.logTemperature.size(),
                table.logDensity.size());
    }

    /** Where entry n of an array goes. */
    private static int index(HotTable table, int n) {
        int column = n / table.logDensity.size();
        int temperatures = table.logTemperature.size();
        return table.index(n % table.logDensity.size(), column % temperatures, column / temperatures);
    }
}
