package nullcone.eos.hot;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import nullcone.eos.hot.ComposeNodes.Quantity;
import nullcone.error.InputException;
import nullcone.numerics.Units;

/**
 * The file eoscompose.h5 that CompOSE's program writes. One array holds the quantities that its user has chosen by their
 * numbers. Newer releases put it and the axes into groups.
 */
final class ComposeHdf5 {
    /** p in MeV/fm³, s, μ_q and μ_l in MeV, E/m_n − 1, E in MeV per baryon, and e in MeV/fm³. */
    private static final int PRESSURE = 1;

    private static final int ENTROPY = 2;
    private static final int CHARGE_POTENTIAL = 4;
    private static final int LEPTON_POTENTIAL = 5;
    private static final int SCALED_ENERGY = 7;
    private static final int ENERGY_PER_BARYON = 21;
    private static final int ENERGY_DENSITY = 24;

    private final Datasets axes;
    private final Datasets quantities;
    private final List<Integer> chosen;
    private final double[] baryons;
    private final long count;

    /** The last array that could not be read in parts. */
    private double[] whole = new double[0];

    private String wholeName = "";

    private ComposeHdf5(Datasets file) {
        axes = file.within("Parameters");
        quantities = file.within("Thermo_qty");
        chosen = indices(quantities, quantities.has("index") ? "index" : "index_thermo");
        baryons = axes.numbers("nb");
        count = baryons.length * axes.get("t").getSize() * axes.get("yq").getSize();
    }

    static boolean holds(Datasets file) {
        return file.has("Parameters") || file.has("thermo");
    }

    static HotTable read(Datasets file, boolean composed) {
        ComposeHdf5 reader = new ComposeHdf5(file);
        ComposeNodes nodes = reader.nodes();
        if (composed) {
            reader.addComposition(nodes, file);
        }
        return nodes.finished();
    }

    private static List<Integer> indices(Datasets group, String name) {
        return Arrays.stream(group.numbers(name)).mapToObj(n -> (int) n).toList();
    }

    private void addComposition(ComposeNodes nodes, Datasets file) {
        Datasets pairs = file.within("Composition_pairs");
        Datasets nuclei =
                file.within(file.has("Composition_quadruples") ? "Composition_quadruples" : "Composition_quadrupels");
        List<Integer> particles = pairs.has("yi") && pairs.has("index_yi") ? indices(pairs, "index_yi") : List.of();
        List<String> missing = new ArrayList<>();
        if (!chosen.contains(CHARGE_POTENTIAL)) {
            missing.add("the thermodynamic quantity 4");
        }
        Stream.of(Composition.NEUTRON_INDEX, Composition.PROTON_INDEX)
                .filter(index -> !particles.contains(index))
                .forEach(index -> missing.add("the pair " + index + " in yi"));
        Stream.of("yav", "aav", "zav").filter(name -> !nuclei.has(name)).forEach(missing::add);
        Composition.require(
                axes.path().toString(),
                missing,
                "run compose again with quantity 4, the pairs 10 and 11, and the quadruple of the nuclei");
        Composition composition = nodes.compose();
        double[] potential = part(CHARGE_POTENTIAL, "");
        nodes.byFraction((k, n) -> nodes.putChargePotential(composition, k, potential[n]));
        for (int place = 0; place < particles.size(); place++) {
            int index = particles.get(place);
            double[] abundance = slice(pairs, "yi", place);
            nodes.byFraction((k, n) -> composition.addParticles(k, index, abundance[n]));
        }
        for (int place = 0; place * count < nuclei.get("yav").getSize(); place++) {
            double[] abundance = slice(nuclei, "yav", place);
            double[] mass = slice(nuclei, "aav", place);
            double[] charge = slice(nuclei, "zav", place);
            nodes.byFraction((k, n) -> composition.addNuclei(k, abundance[n], mass[n], charge[n]));
        }
    }

    private ComposeNodes nodes() {
        if (quantities.get("thermo").getSize() != count * chosen.size()) {
            throw new InputException(
                    axes.path()
                            + ": its values do not fill a grid of nb, t and yq; run compose again for a table in three dimensions, with neither beta equilibrium nor a fixed entropy");
        }
        boolean hasWholeEnergy = chosen.contains(ENERGY_PER_BARYON) || chosen.contains(ENERGY_DENSITY);
        double[] energy =
                hasWholeEnergy ? energyPerBaryon() : part(SCALED_ENERGY, "the energy, for which 21 or 24 would do too");
        // The file has no m_n. Two forms of the energy give it, and with the whole energy alone it is only a
        // convention.
        boolean hasMass = hasWholeEnergy && chosen.contains(SCALED_ENERGY);
        double mass = hasMass ? medianMass(energy, part(SCALED_ENERGY, "")) : Units.NEUTRON_MEV;
        String format = String.format(
                Locale.ROOT,
                "CompOSE's HDF5, with a neutron %s %.4f MeV",
                hasMass ? "of" : "that is taken to have",
                mass);
        ComposeNodes nodes =
                new ComposeNodes(axes.path(), format, mass, baryons, axes.numbers("t"), axes.numbers("yq"));
        nodes.putByFraction(Quantity.SPECIFIC_ENERGY, n -> hasWholeEnergy ? energy[n] / mass - 1 : energy[n]);
        nodes.putByFraction(Quantity.PRESSURE_PER_BARYON, perBaryon(part(PRESSURE, "the pressure")));
        double[] entropy = part(ENTROPY, "the entropy");
        nodes.putByFraction(Quantity.ENTROPY, n -> entropy[n]);
        double[] potential = part(LEPTON_POTENTIAL, "the leptons' chemical potential");
        nodes.putByFraction(Quantity.LEPTON_POTENTIAL, n -> potential[n]);
        nodes.checkHasElectrons();
        return nodes;
    }

    private double[] energyPerBaryon() {
        if (chosen.contains(ENERGY_PER_BARYON)) {
            return part(ENERGY_PER_BARYON, "");
        }
        double[] energy = part(ENERGY_DENSITY, "");
        Arrays.setAll(energy, perBaryon(energy));
        return energy;
    }

    private IntToDoubleFunction perBaryon(double[] densities) {
        return n -> densities[n] / baryons[n % baryons.length];
    }

    private static double medianMass(double[] energy, double[] scaled) {
        Arrays.setAll(scaled, n -> energy[n] / (1 + scaled[n]));
        Arrays.sort(scaled);
        return scaled[scaled.length / 2];
    }

    /** One quantity on all nodes. The words name it if it is missing. */
    private double[] part(int quantity, String words) {
        int place = chosen.indexOf(quantity);
        if (place < 0) {
            throw new InputException(axes.path() + ": it lacks quantity " + quantity + ", " + words
                    + "; run compose again, and choose at least the thermodynamic quantities 1, 2, 5 and 7");
        }
        return slice(quantities, "thermo", place);
    }

    /** One of the quantities that an array holds in turn. */
    private double[] slice(Datasets group, String name, int place) {
        Dataset all = group.get(name);
        int[] shape = all.getDimensions().clone();
        if (all.getSize() < (place + 1) * count) {
            throw new InputException(
                    axes.path() + ": " + name + " does not fill the grid of nb, t and yq; the file is damaged");
        } else if (all instanceof ContiguousDataset && shape.length > 1 && shape[0] * count == all.getSize()) {
            long[] offset = new long[shape.length];
            offset[0] = place;
            shape[0] = 1;
            return Datasets.flat(all.getData(offset, shape));
        }
        whole = name.equals(wholeName) ? whole : group.numbers(name);
        wholeName = name;
        return Arrays.copyOfRange(whole, (int) (place * count), (int) ((place + 1) * count));
    }
}
