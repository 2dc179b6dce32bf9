package nullcone.eos.hot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.eos.Isentrope;
import nullcone.eos.table.ColdTable;
import nullcone.error.InputException;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;

/**
 * The curve through a hot table on which neutrinos have left: μ_ν = 0, at one entropy or at the lowest temperature. Where
 * that lies beyond the table's Ye or below its T, the curve follows the edge.
 */
public final class BetaSlice {
    /** Thinner matter weighs nothing in a compact star, and at the lowest T of a table it is no longer cold. */
    private static final double LOWEST_G_CM3 = 1e7;

    /** The trilinear interpolant bends between its nodes, and a star must follow it to stay at rest. */
    private static final int ROWS_PER_STEP = 4;

    /** The matter at one place, with T in MeV. */
    public record Matter(double density, double pressure, double temperature, double electronFraction) {}

    /** The same curve as the matter of stars, and the densities between which it is known. */
    public final Isentrope matter;

    public final double lowestDensity;
    public final double highestDensity;

    private final ColdTable cold;
    private final HotTable table;
    private final List<Matter> rows = new ArrayList<>();
    private final double[] logPressures;

    /** The entropy is in k per baryon, and 0 is the lowest temperature. */
    public BetaSlice(HotTable table, double entropy) {
        this.table = table;
        HotState state = new HotState(table);
        List<double[]> energiesAndPressures = new ArrayList<>();
        for (int n = 0; n <= ROWS_PER_STEP * (table.logDensity.size() - 1); n++) {
            int step = Math.min(n / ROWS_PER_STEP, table.logDensity.size() - 2);
            double rho = Math.exp(table.logDensity.valueAt(step, (double) n / ROWS_PER_STEP - step));
            double ye = equilibrium(state, rho, entropy);
            heat(state.at(rho, ye), entropy);
            if (state.temperature() > table.highestTemperature()) {
                break;
            }
            // Where the interpolant is unstable the pressure must first regain its height.
            if (rho * Units.DENSITY_G_CM3 >= LOWEST_G_CM3
                    && (rows.isEmpty() || state.pressure() > rows.get(rows.size() - 1).pressure)) {
                rows.add(new Matter(rho, state.pressure(), state.temperature(), ye));
                energiesAndPressures.add(new double[] {rho * (1 + state.specificEnergy()), state.pressure()});
            }
        }
        if (rows.size() < ROWS_PER_STEP) {
            throw new InputException(String.format(
                    Locale.ROOT, "there is no dense matter with an entropy of %.4g: %s", entropy, table.range()));
        }
        logPressures = rows.stream().mapToDouble(row -> Math.log(row.pressure)).toArray();
        cold = ColdTable.ofRows(
                Path.of(table.name),
                entropy > 0
                        ? String.format(Locale.ROOT, "%.4g k per baryon", entropy)
                        : String.format(Locale.ROOT, "%.3g MeV", table.lowestTemperature()),
                energiesAndPressures);
        double[] own = rows.stream().mapToDouble(row -> Math.log(row.density)).toArray();
        double[] ofChain = rows.stream()
                .mapToDouble(row -> Math.log(cold.matter.densityAt(row.pressure)))
                .toArray();
        matter = new SliceMatter(cold.matter, conversion(own, ofChain), conversion(ofChain, own));
        lowestDensity = rows.get(0).density;
        highestDensity = rows.get(rows.size() - 1).density;
    }

    /** From one measure of the density to another, whose logarithms are given on the rows. Beyond those their ratio stays. */
    private static DoubleUnaryOperator conversion(double[] from, double[] to) {
        double[] logRatios = IntStream.range(0, from.length)
                .mapToDouble(n -> to[n] - from[n])
                .toArray();
        return density -> density * Math.exp(Lagrange.linear(from, logRatios, Math.log(density)));
    }

    /** What was taken of the table. */
    public String description() {
        return cold.description() + ".";
    }

    public String range() {
        return String.format(
                Locale.ROOT,
                "the slice of %s covers rest-mass densities from %.4g to %.4g g/cm3",
                table.name,
                lowestDensity * Units.DENSITY_G_CM3,
                highestDensity * Units.DENSITY_G_CM3);
    }

    private static HotState heat(HotState state, double entropy) {
        return entropy > 0 ? state.withEntropy(entropy) : state.withTemperature(0);
    }

    /** The Ye of the curve. */
    private double equilibrium(HotState state, double rho, double entropy) {
        DoubleUnaryOperator potential = ye -> heat(state.at(rho, ye), entropy).neutrinoPotential();
        double lowest = table.lowestElectronFraction();
        double highest = table.highestElectronFraction();
        return Roots.find(potential, lowest, highest, 1e-12)
                .orElse(potential.applyAsDouble(lowest) > 0 ? lowest : highest);
    }

    /** The point of the table that has the pressure of this point of a star. Below the slice it has its density too. */
    public Matter matching(double density, double pressure) {
        HotState state = new HotState(table);
        int found = Arrays.binarySearch(logPressures, Math.log(pressure));
        int step = Math.min(found >= 0 ? found : -found - 2, rows.size() - 2);
        if (step < 0) {
            Matter first = rows.get(0);
            double p = state.at(density, first.electronFraction)
                    .withTemperature(first.temperature)
                    .withPressure(pressure)
                    .pressure();
            return new Matter(density, p, state.temperature(), first.electronFraction);
        }
        Matter low = rows.get(step);
        Matter high = rows.get(step + 1);
        double share = (Math.log(pressure) - logPressures[step]) / (logPressures[step + 1] - logPressures[step]);
        double temperature = low.temperature + share * (high.temperature - low.temperature);
        double ye = low.electronFraction + Math.min(share, 1) * (high.electronFraction - low.electronFraction);
        DoubleUnaryOperator pressureAt =
                rho -> state.at(rho, ye).withTemperature(temperature).pressure();
        double rho = Roots.find(
                        x -> pressureAt.applyAsDouble(x) / pressure - 1, low.density, high.density, 1e-14 * low.density)
                .orElse(low.density * Math.pow(high.density / low.density, share));
        return new Matter(rho, pressureAt.applyAsDouble(rho), temperature, ye);
    }
}
