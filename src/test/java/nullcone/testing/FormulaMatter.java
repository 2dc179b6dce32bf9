package nullcone.testing;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.numerics.Units;

/**
 * Hot matter from one free energy, and its tables: degenerate electrons, bound nuclei with a symmetry energy, a stiff core, and
 * a gas with Γ = 4/3. Densities are in g/cm³, temperatures in MeV, and energies in c² per gram.
 *
 * @param dip how strongly p falls with T around 1e14 g/cm³; it does so from about 1.5 on
 */
public record FormulaMatter(double dip) {
    public static final FormulaMatter PLAIN = new FormulaMatter(0);
    public static final double NEUTRON_MEV = 939.56535;
    public static final double C2 = Units.LIGHT_SPEED_CM_S * Units.LIGHT_SPEED_CM_S;

    /** K of p = K (ρ Ye)^{4/3}. */
    public static final double ELECTRONS = 1.2435e15;

    private static final double SHIFT = 0.02;
    private static final double STEP = 1e-3;

    private static double cold(double rho, double ye) {
        return 3 * ELECTRONS / C2 * ye * Math.cbrt(rho * ye)
                + 0.012 * Math.pow(rho / 2.7e14, 1.2)
                + 0.02 * (1 - 2 * ye) * (1 - 2 * ye)
                - 0.0093;
    }

    public double energy(double rho, double t, double ye) {
        return cold(rho, ye) + 3 * t / NEUTRON_MEV;
    }

    public double entropy(double rho, double t) {
        return 1 + 3 * Math.log(t / 0.1) - Math.log(rho / 1e10) - dip * Math.exp(-Math.pow(Math.log(rho / 1e14), 2));
    }

    /** p = ρ² ∂f/∂ρ. */
    public double pressure(double rho, double t, double ye) {
        double x = Math.log(rho / 1e14);
        return ELECTRONS * Math.pow(rho * ye, 4.0 / 3)
                + rho
                        * C2
                        * (1.2 * 0.012 * Math.pow(rho / 2.7e14, 1.2)
                                + t / NEUTRON_MEV * (1 - 2 * dip * x * Math.exp(-x * x)));
    }

    public double neutrinoPotential(double rho, double ye) {
        return NEUTRON_MEV * (cold(rho, ye + STEP) - cold(rho, ye - STEP)) / (2 * STEP);
    }

    /** ∂p/∂ρ at constant entropy, in cm²/s². */
    public double stiffness(double rho, double t, double ye) {
        DoubleUnaryOperator onAdiabat = x -> pressure(x, t * Math.exp((entropy(rho, t) - entropy(x, t)) / 3), ye);
        return (onAdiabat.applyAsDouble(rho * (1 + STEP)) - onAdiabat.applyAsDouble(rho * (1 - STEP)))
                / (2 * STEP * rho);
    }

    public double enthalpy(double rho, double t, double ye) {
        return 1 + energy(rho, t, ye) + pressure(rho, t, ye) / (rho * C2);
    }

    /** The nodes of a table, as log₁₀ ρ, log₁₀ T and Ye. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Nodes(double[] logRho, double[] logT, double[] ye) {
        public static Nodes of(int densities, int temperatures, int fractions) {
            return new Nodes(even(4, 15.4, densities), even(-3, 2, temperatures), even(0.05, 0.55, fractions));
        }

        private static double[] even(double first, double last, int count) {
            return IntStream.range(0, count)
                    .mapToDouble(n -> first + (last - first) * n / (count - 1))
                    .toArray();
        }
    }

    public interface Quantity {
        double at(double rho, double t, double ye);
    }

    public Path writeHdf5(Path file, Nodes nodes) {
        return writeHdf5(file, nodes, false, datasets -> {});
    }

    /** The datasets may be spoilt before they are written. */
    public Path writeHdf5(Path file, Nodes nodes, boolean hasRelativisticSound, Consumer<Map<String, Object>> edit) {
        Map<String, Object> datasets = new LinkedHashMap<>();
        datasets.put("pointsrho", new int[] {nodes.logRho.length});
        datasets.put("pointstemp", new int[] {nodes.logT.length});
        datasets.put("pointsye", new int[] {nodes.ye.length});
        datasets.put("logrho", nodes.logRho);
        datasets.put("logtemp", nodes.logT);
        datasets.put("ye", nodes.ye);
        datasets.put("energy_shift", new double[] {SHIFT * C2});
        datasets.put("logpress", sample(nodes, (rho, t, ye) -> Math.log10(pressure(rho, t, ye))));
        datasets.put("logenergy", sample(nodes, (rho, t, ye) -> Math.log10((energy(rho, t, ye) + SHIFT) * C2)));
        datasets.put("entropy", sample(nodes, (rho, t, ye) -> entropy(rho, t)));
        datasets.put("munu", sample(nodes, (rho, t, ye) -> neutrinoPotential(rho, ye)));
        datasets.put(
                "cs2",
                sample(
                        nodes,
                        (rho, t, ye) -> stiffness(rho, t, ye) / (hasRelativisticSound ? enthalpy(rho, t, ye) : 1)));
        if (hasRelativisticSound) {
            datasets.put("have_rel_cs2", new int[] {1});
        }
        edit.accept(datasets);
        try (WritableHdfFile out = HdfFile.write(file)) {
            datasets.forEach(out::putDataset);
        }
        return file;
    }

    public static double[][][] sample(Nodes nodes, Quantity quantity) {
        return Arrays.stream(nodes.ye)
                .mapToObj(ye -> Arrays.stream(nodes.logT)
                        .mapToObj(t -> Arrays.stream(nodes.logRho)
                                .map(rho -> quantity.at(Math.pow(10, rho), Math.pow(10, t), ye))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** With its rows in no order, and the indices of T from 0. */
    public Path writeCompose(Path folder, Nodes nodes) throws IOException {
        double gramsPerBaryon = NEUTRON_MEV * Units.MEV_ERG / C2;
        Files.createDirectories(folder);
        writeAxis(
                folder.resolve("eos.nb"),
                1,
                Arrays.stream(nodes.logRho)
                        .map(x -> Math.pow(10, x) / gramsPerBaryon / 1e39)
                        .toArray());
        writeAxis(
                folder.resolve("eos.t"),
                0,
                Arrays.stream(nodes.logT).map(x -> Math.pow(10, x)).toArray());
        writeAxis(folder.resolve("eos.yq"), 1, nodes.ye);
        List<String> rows = new ArrayList<>();
        for (int n = 0; n < nodes.logRho.length * nodes.logT.length * nodes.ye.length; n++) {
            int d = n % nodes.logRho.length;
            int i = n / nodes.logRho.length % nodes.logT.length;
            int y = n / nodes.logRho.length / nodes.logT.length;
            double rho = Math.pow(10, nodes.logRho[d]);
            double t = Math.pow(10, nodes.logT[i]);
            rows.add(i + " " + (d + 1) + " " + (y + 1) + " " + pressure(rho, t, nodes.ye[y]) / (rho * C2) * NEUTRON_MEV
                    + " " + entropy(rho, t) + " 0 0 " + neutrinoPotential(rho, nodes.ye[y]) / NEUTRON_MEV + " 0 "
                    + energy(rho, t, nodes.ye[y]) + " 0");
        }
        Collections.shuffle(rows, new Random(1));
        rows.add(0, NEUTRON_MEV + " 938.27 1");
        Files.write(folder.resolve("eos.thermo"), rows);
        return folder;
    }

    private static void writeAxis(Path file, int first, double[] values) throws IOException {
        Files.writeString(
                file,
                first + "\n" + (first + values.length - 1) + "\n"
                        + Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("\n")));
    }
}
