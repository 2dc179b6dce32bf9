package nullcone.eos.hot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import nullcone.numerics.Units;

/** Fills a table with the quantities of CompOSE, which several formats hold. Its rest-mass density is ρ = m_n n. */
final class ComposeNodes {
    /** The least shift of ε, which is 28 MeV a baryon, and how far a deeper binding stays from the pole of the logarithm. */
    private static final double USUAL_SHIFT = 0.03;

    private static final double SHIFT_OVER_BINDING = 1.5;

    /** At this n in fm⁻³ degenerate electrons give nearly all of the pressure of cold matter, and the baryons next to none. */
    private static final double DENSITY_OF_ELECTRONS = 1e-4;

    private static final double LEAST_SHARE_OF_ELECTRONS = 0.3;

    /** Q1 = p/n in MeV, Q2 = s, m_n Q5 = μ_ν in MeV, and Q7 = ε. */
    enum Quantity {
        PRESSURE_PER_BARYON,
        ENTROPY,
        LEPTON_POTENTIAL,
        SPECIFIC_ENERGY
    }

    /** Is shown where the values of a node begin, and its entry in the file's arrays. */
    interface Visitor {
        void visit(int k, int entry);
    }

    /** What PyCompOSE calls them. */
    static final List<String> NAMES = List.of("Q1", "Q2", "Q5", "Q7");

    /** The lengths of the file's axes of n, T and Yq. */
    final int densities;

    final int temperatures;
    final int fractions;

    private final HotTable table;
    final double neutronMass;

    /** T = 0 has no logarithm, and its nodes are passed over. */
    private final int skipped;

    /** The mass and T are in MeV, and n in fm⁻³. */
    ComposeNodes(Path path, String format, double neutronMass, double[] n, double[] t, double[] yq) {
        if (!(Math.abs(neutronMass / Units.BARYON_MEV - 1) < 0.1)) {
            throw new InputException(path + ": it gives the neutron a mass of " + neutronMass
                    + " MeV; the file is damaged, or in other units");
        } else if (t.length == 1 || yq.length == 1) {
            throw new InputException(
                    path
                            + ": it has only one temperature or charge fraction, so it is no hot table; take the whole one, or write this slice as text");
        }
        this.neutronMass = neutronMass;
        densities = n.length;
        temperatures = t.length;
        fractions = yq.length;
        skipped = t.length > 0 && t[0] == 0 ? 1 : 0;
        table = new HotTable(
                path.toString(),
                format,
                new TableAxis(
                        path + ": nb",
                        Arrays.stream(n)
                                .map(x -> Math.log(x * neutronMass * Units.MEV_PER_FM3))
                                .toArray()),
                new TableAxis(
                        path + ": t",
                        Arrays.stream(t).skip(skipped).map(Math::log).toArray()),
                new TableAxis(path + ": yq", yq));
        table.lacksSound = true;
    }

    int count() {
        return table.values.length / HotTable.QUANTITIES;
    }

    /** Where a node of the file goes, or −1 if it is passed over. */
    int index(int density, int temperature, int fraction) {
        return temperature < skipped ? -1 : table.index(density, temperature - skipped, fraction);
    }

    void put(int k, Quantity quantity, double value) {
        switch (quantity) {
            case PRESSURE_PER_BARYON ->
                table.values[k + HotTable.LOG_PRESSURE] = Math.log(value / neutronMass) + table.logDensityAt(k);
            case ENTROPY -> table.values[k + HotTable.ENTROPY] = value;
            case LEPTON_POTENTIAL -> table.values[k + HotTable.NEUTRINO_POTENTIAL] = value;
            case SPECIFIC_ENERGY -> table.values[k + HotTable.LOG_ENERGY] = value;
        }
    }

    /** From an array in the order of CompOSE's program. */
    void putByFraction(Quantity quantity, IntToDoubleFunction values) {
        byFraction((k, n) -> put(k, quantity, values.applyAsDouble(n)));
    }

    /** From PyCompOSE's array of Q1, Q2, Q5 or Q7. */
    void putByDensity(String name, double[] values) {
        Quantity quantity = Quantity.values()[NAMES.indexOf(name)];
        double unit = quantity == Quantity.LEPTON_POTENTIAL ? neutronMass : 1;
        byDensity((k, n) -> put(k, quantity, unit * values[n]));
    }

    /** Visits the nodes in the order of CompOSE's program, where n runs fastest and Yq slowest. */
    void byFraction(Visitor visitor) {
        forAll(n -> visitIfKept(
                index(n % densities, n / densities % temperatures, n / densities / temperatures), n, visitor));
    }

    /** The same in PyCompOSE's order, where T runs fastest and n slowest. */
    void byDensity(Visitor visitor) {
        forAll(n -> visitIfKept(
                index(n / temperatures / fractions, n % temperatures, n / temperatures % fractions), n, visitor));
    }

    private void forAll(IntConsumer action) {
        IntStream.range(0, densities * temperatures * fractions).forEach(action);
    }

    private static void visitIfKept(int k, int entry, Visitor visitor) {
        if (k >= 0) {
            visitor.visit(k, entry);
        }
    }

    Composition compose() {
        return table.compose();
    }

    /** μ_e = μ_l − μ_q, for a node that has its μ_l. */
    void putChargePotential(Composition composition, int k, double mev) {
        composition.set(k, Composition.ELECTRON_POTENTIAL, table.values[k + HotTable.NEUTRINO_POTENTIAL] - mev);
    }

    /** For a format that does not say whether it has leptons. */
    void checkHasElectrons() {
        double logDensity = Math.log(DENSITY_OF_ELECTRONS * neutronMass * Units.MEV_PER_FM3);
        int richest = table.electronFraction.size() - 1;
        int density = table.logDensity.stepAt(logDensity) + 1;
        double electrons = Math.exp(table.logDensity.node(density))
                / (neutronMass * Units.MEV_PER_FM3)
                * table.electronFraction.last();
        double degenerate =
                electrons * Units.HBAR_C_MEV_FM * Math.cbrt(3 * Math.PI * Math.PI * electrons) / 4 * Units.MEV_PER_FM3;
        double pressure = Math.exp(table.values[table.index(density, 0, richest) + HotTable.LOG_PRESSURE]);
        double next = Math.exp(table.values[table.index(density, 1, richest) + HotTable.LOG_PRESSURE]);
        // One bad node is no reason, and without electrons a pressure may be negative.
        if (table.logDensity.last() > logDensity
                && !(pressure > LEAST_SHARE_OF_ELECTRONS * degenerate)
                && !(next > LEAST_SHARE_OF_ELECTRONS * degenerate)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: at %.3g g/cm3 it has far less pressure than its electrons alone would give, so it has no leptons, and is not the matter of a star; take the version with electrons",
                    table.name,
                    Math.exp(table.logDensity.node(density)) * Units.DENSITY_G_CM3));
        }
    }

    /** Shifts ε by more than the table's deepest binding, and takes its logarithm. */
    HotTable finished() {
        double lowest = IntStream.range(0, count())
                .mapToDouble(n -> table.values[n * HotTable.QUANTITIES + HotTable.LOG_ENERGY])
                .filter(energy -> energy > BadNodes.DEEPEST_BINDING)
                .min()
                .orElse(0);
        table.energyShift = Math.max(USUAL_SHIFT, -SHIFT_OVER_BINDING * lowest);
        for (int k = HotTable.LOG_ENERGY; k < table.values.length; k += HotTable.QUANTITIES) {
            table.values[k] = Math.log(table.values[k] + table.energyShift);
        }
        return table;
    }
}
