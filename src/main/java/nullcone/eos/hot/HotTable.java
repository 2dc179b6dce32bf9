package nullcone.eos.hot;

import io.jhdf.api.Group;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import nullcone.error.InputException;
import nullcone.io.Hdf5;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;

/** Matter with its electrons and photons on nodes in ln ρ, ln T and Ye. T is in MeV, and all else in code units. */
public final class HotTable {
    /** What a node holds: ln p, ln(ε + shift), Γ₁, s in k per baryon, and μ_ν in MeV. */
    static final int LOG_PRESSURE = 0;

    static final int LOG_ENERGY = 1;
    static final int GAMMA = 2;
    static final int ENTROPY = 3;
    static final int NEUTRINO_POTENTIAL = 4;
    static final int QUANTITIES = 5;

    /** Four times the nodes of the largest published tables. */
    private static final long MOST_NODES = 1 << 24;

    /** Takes a value for the node whose values begin at k. */
    interface NodeAction {
        void accept(int k, double value);
    }

    /** Its file, for messages. */
    public final String name;

    final TableAxis logDensity;
    final TableAxis logTemperature;
    final TableAxis electronFraction;

    /** The temperature runs fastest, since searches go along it. */
    final double[] values;

    /** Makes ε positive, so that its logarithm can be interpolated. */
    double energyShift;

    /** Whether the format has no sound speed, which is then no fault. */
    boolean lacksSound;

    final List<String> warnings = new ArrayList<>();

    /** Null unless it was asked for. */
    @Nullable
    Composition composition;

    private final String format;

    /** The format is empty for matter that no file holds. */
    HotTable(String name, String format, TableAxis logDensity, TableAxis logTemperature, TableAxis electronFraction) {
        this.name = name;
        this.format = format;
        this.logDensity = logDensity;
        this.logTemperature = logTemperature;
        this.electronFraction = electronFraction;
        long nodes = (long) logDensity.size() * logTemperature.size() * electronFraction.size();
        long bytes = nodes * Double.BYTES * (QUANTITIES + 2);
        if (nodes > MOST_NODES || bytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: its %,d nodes need %.2f GB. The limits are %,d nodes, and Java's heap, which NULLCONE_JAVA_OPTS=-Xmx... raises",
                    name,
                    nodes,
                    bytes / 1e9,
                    MOST_NODES));
        }
        values = new double[(int) nodes * QUANTITIES];
    }

    /** Reads a table in any format, and mends its bad nodes. */
    public static HotTable read(Path path) {
        return read(path, false);
    }

    /** The same, and if asked with the composition that leakage needs. */
    public static HotTable read(Path path, boolean composed) {
        HotTable table = Hdf5.hasSignature(path)
                ? Hdf5.readForeign(path, "table of hot matter", file -> readHdf5(path, file, composed))
                : PyComposeFiles.isAthtab(path)
                        ? PyComposeFiles.readAthtab(path, composed)
                        : ComposeText.read(path, composed);
        new BadNodes(table).mend();
        if (table.composition != null) {
            table.composition.mend(table);
        }
        return table;
    }

    private static HotTable readHdf5(Path path, Group root, boolean composed) {
        Datasets file = new Datasets(path, root, "stellarcollapse.org, CompOSE or PyCompOSE");
        if (ComposeHdf5.holds(file)) {
            return ComposeHdf5.read(file, composed);
        }
        return file.has("nb") ? PyComposeFiles.readHdf5(file, composed) : StellarCollapseFile.read(file, composed);
    }

    /** Gives it an empty composition, for its reader to fill. */
    Composition compose() {
        composition = new Composition(values.length / QUANTITIES);
        return composition;
    }

    /** Whether the path names a table in three dimensions, with no cold slice beside it. */
    public static boolean isAt(Path path) {
        return Hdf5.hasSignature(path) || PyComposeFiles.isAthtab(path) || ComposeText.isAt(path);
    }

    /** The files that a table at this path is read from. */
    public static List<Path> filesOf(Path path, boolean composed) {
        return ComposeText.filesOf(path, composed);
    }

    /** ln ρ of the node whose values begin at k. */
    double logDensityAt(int k) {
        return logDensity.node(k / QUANTITIES / logTemperature.size() % logDensity.size());
    }

    /** Where the values of a node begin. */
    int index(int density, int temperature, int fraction) {
        return ((fraction * logDensity.size() + density) * logTemperature.size() + temperature) * QUANTITIES;
    }

    public double lowestDensity() {
        return Math.exp(logDensity.first());
    }

    public double highestDensity() {
        return Math.exp(logDensity.last());
    }

    public double lowestTemperature() {
        return Math.exp(logTemperature.first());
    }

    public double highestTemperature() {
        return Math.exp(logTemperature.last());
    }

    public double lowestElectronFraction() {
        return electronFraction.first();
    }

    public double highestElectronFraction() {
        return electronFraction.last();
    }

    /** The ends count too, as they are printed. */
    public boolean holds(double density, double temperature, double ye) {
        double slack = 1e-9;
        return Math.log(density) >= logDensity.first() - slack
                && Math.log(density) <= logDensity.last() + slack
                && Math.log(temperature) >= logTemperature.first() - slack
                && Math.log(temperature) <= logTemperature.last() + slack
                && ye >= lowestElectronFraction() - slack
                && ye <= highestElectronFraction() + slack;
    }

    double lowestSpecificEnergy() {
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = LOG_ENERGY; k < values.length; k += QUANTITIES * logTemperature.size()) {
            lowest = Math.min(lowest, values[k]);
        }
        return Math.exp(lowest) - energyShift;
    }

    /** What it covers, in words. */
    public String range() {
        return String.format(
                Locale.ROOT,
                "%s covers %.4g to %.4g g/cm3, %.4g to %.4g MeV, and Ye from %.4g to %.4g",
                name,
                lowestDensity() * Units.DENSITY_G_CM3,
                highestDensity() * Units.DENSITY_G_CM3,
                lowestTemperature(),
                highestTemperature(),
                lowestElectronFraction(),
                highestElectronFraction());
    }

    /** What it was taken for. */
    public String description() {
        return String.format(
                Locale.ROOT,
                "%s, on %d x %d x %d nodes%s.",
                range(),
                logDensity.size(),
                logTemperature.size(),
                electronFraction.size(),
                format.isEmpty()
                        ? ". It is a stand-in for a real table; eos.table names one"
                        : " in the format of " + format);
    }

    /** What was wrong with it, and what was done about that. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
