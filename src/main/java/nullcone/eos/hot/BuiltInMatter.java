package nullcone.eos.hot;

import java.util.stream.IntStream;
import nullcone.eos.plasma.Cgs;
import nullcone.eos.plasma.ElectronTable;
import nullcone.eos.plasma.FreeEnergy;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;

/** The hot matter that needs no file: {@link NuclearLiquid} with electrons, positrons and photons, put on nodes as any table is. */
public final class BuiltInMatter {
    private static final String NAME = "the built-in hot matter";

    /** Of the differences that give the derivatives of the baryons' free energy. */
    private static final double STEP = 1e-4;

    private static final double MEV_PER_ERG_G = Cgs.ATOMIC_MASS / Units.MEV_ERG;
    private static final double ELECTRON_MEV = Cgs.ELECTRON_ENERGY / Units.MEV_ERG;

    /** It is made when it is first asked for. Class initialisation would block the threads that help with that. */
    private static @Nullable HotTable made;

    private final ElectronTable electrons = ElectronTable.computeForNuclearMatter();
    private final HotTable table = new HotTable(
            NAME,
            "",
            axis(Math.log(1e3 / Units.DENSITY_G_CM3), Math.log(2e15 / Units.DENSITY_G_CM3), 247),
            axis(Math.log(0.01), Math.log(100), 81),
            axis(0.02, 0.56, 28));

    private final Composition composition = table.compose();

    private BuiltInMatter() {
        table.energyShift = 0.02;
        table.lacksSound = true;
        IntStream.range(0, table.electronFraction.size())
                .parallel()
                .forEach(y -> IntStream.range(0, table.logDensity.size()).forEach(d -> fill(d, y)));
        new BadNodes(table).mend();
    }

    public static synchronized HotTable table() {
        if (made == null) {
            made = new BuiltInMatter().table;
        }
        return made;
    }

    private static TableAxis axis(double first, double last, int count) {
        return new TableAxis(
                NAME,
                IntStream.range(0, count)
                        .mapToDouble(n -> first + (last - first) * n / (count - 1))
                        .toArray());
    }

    /** With f for a baryon: p/n = ∂f/∂ln n, Ts = −∂f/∂ln T, and μ_ν = ∂f/∂Ye. All three are in MeV. */
    private void fill(int density, int fraction) {
        double n = Math.exp(table.logDensity.node(density)) / (Units.NEUTRON_MEV * Units.MEV_PER_FM3);
        double ye = table.electronFraction.node(fraction);
        NuclearLiquid baryons = new NuclearLiquid(n, ye);
        NuclearLiquid denser = new NuclearLiquid(n * Math.exp(STEP), ye);
        NuclearLiquid thinner = new NuclearLiquid(n * Math.exp(-STEP), ye);
        NuclearLiquid richer = new NuclearLiquid(n, ye + STEP);
        NuclearLiquid poorer = new NuclearLiquid(n, ye - STEP);
        FreeEnergy gas = new FreeEnergy();
        for (int node = 0; node < table.logTemperature.size(); node++) {
            double t = Math.exp(table.logTemperature.node(node));
            electrons.evaluate(Math.log(n * 1e39 * ye * Cgs.ATOMIC_MASS), Math.log(t * Units.MEV_K), gas);
            double ofElectron = (gas.specificEnergy() - gas.heat()) * MEV_PER_ERG_G + ELECTRON_MEV;
            double electronPressure = gas.pressureOverDensity() * MEV_PER_ERG_G;
            double photonPressure = Math.PI * Math.PI / 45 * t * Math.pow(t / Units.HBAR_C_MEV_FM, 3) / n;
            double warmer = baryons.freeEnergy(t * Math.exp(STEP));
            double cooler = baryons.freeEnergy(t * Math.exp(-STEP));

            double free = baryons.freeEnergy(t) + ye * ofElectron - photonPressure;
            double pressure = (denser.freeEnergy(t) - thinner.freeEnergy(t)) / (2 * STEP)
                    + ye * electronPressure
                    + photonPressure;
            double heat = (cooler - warmer) / (2 * STEP) + ye * gas.heat() * MEV_PER_ERG_G + 4 * photonPressure;
            int k = table.index(density, node, fraction);
            table.values[k + HotTable.LOG_PRESSURE] = Math.log(pressure * n * Units.MEV_PER_FM3);
            table.values[k + HotTable.LOG_ENERGY] = Math.log((free + heat) / Units.NEUTRON_MEV + table.energyShift);
            table.values[k + HotTable.ENTROPY] = heat / t;
            table.values[k + HotTable.NEUTRINO_POTENTIAL] =
                    (richer.freeEnergy(t) - poorer.freeEnergy(t)) / (2 * STEP) + ofElectron + electronPressure;
            double inDrops = baryons.shareInDrops(t);
            double size = NuclearLiquid.DROP_BARYONS;
            composition.add(k, Composition.NEUTRONS, (1 - inDrops) * (1 - ye));
            composition.add(k, Composition.PROTONS, (1 - inDrops) * ye);
            composition.addNuclei(k, inDrops / size, size, size * ye);
            composition.add(k, Composition.ELECTRON_POTENTIAL, ofElectron + electronPressure);
        }
    }
}
