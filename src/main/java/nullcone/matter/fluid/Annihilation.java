package nullcone.matter.fluid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.eos.plasma.NeutrinoRates;
import nullcone.io.Table;
import nullcone.numerics.Rows;
import nullcone.numerics.Units;

/**
 * The energy that νν̄ → e⁺e⁻ deposits, from the emission that a run has logged. With I the intensity of
 * all neutrinos and ⟨ε⟩ their energy-weighted mean energy,
 *
 * <pre>Q = G_F² c Σ_f K_f x_f² ∫∫ I I′ ⟨ε⟩ (1 − cos θ)² dΩ dΩ′      K_f = (C_V² + C_A²)_f / 3π</pre>
 *
 * where x_f is the share of flavour f. Rays are straight, the emitters isotropic, energies those at
 * infinity, and the light-travel time and the electron's mass are neglected.
 */
public final class Annihilation {
    static final String LUMINOSITY = "luminosity_at_";
    static final String HARDNESS = "luminosity_times_mev_at_";

    private static final double FERMI_SQUARED_CM2_PER_MEV2 = 5.297e-44;

    /** The emitting volume holds this share of the emitted energy. */
    private static final double EMITTING_SHARE = 0.9;

    /** The outer edges of the bins. Emission comes from the middles, and is deposited around these edges. */
    private final double[] radii;

    private final double[] emitted;
    private final double[] deposited;

    public Annihilation(Table log) {
        List<String> bins = log.names().stream()
                .filter(name -> name.startsWith(LUMINOSITY))
                .map(name -> name.substring(LUMINOSITY.length()))
                .toList();
        double[] sources = bins.stream().mapToDouble(Double::parseDouble).toArray();
        double logWidth = Math.log(sources[1] / sources[0]);
        radii = Arrays.stream(sources).map(r -> r * Math.exp(logWidth / 2)).toArray();
        emitted = new double[radii.length];
        deposited = new double[radii.length];
        double[][][] kernels =
                Arrays.stream(radii).mapToObj(r -> moments(r, sources)).toArray(double[][][]::new);
        double[] time = log.column("bondi_time");
        double coupling = coupling();
        for (int n = 0; n < time.length; n++) {
            int row = n;
            double duration = (time[Math.min(n + 1, time.length - 1)] - time[Math.max(n - 1, 0)]) / 2;
            double[] luminosity = bins.stream()
                    .mapToDouble(bin -> log.column(LUMINOSITY + bin)[row])
                    .toArray();
            double[] hardness = bins.stream()
                    .mapToDouble(bin -> log.column(HARDNESS + bin)[row])
                    .toArray();
            for (int k = 0; k < radii.length; k++) {
                double volume = 4 * Math.PI * Math.pow(radii[k], 3) * logWidth;
                emitted[k] += duration * luminosity[k];
                deposited[k] += duration * volume * coupling * collisions(kernels[k], luminosity, hardness);
            }
        }
    }

    /** G_F² Σ K_f x_f² in code units per MeV. */
    private static double coupling() {
        double electron = NeutrinoRates.ELECTRON_COUPLING;
        double heavy = NeutrinoRates.HEAVY_COUPLING;
        double flavours =
                (Math.pow(electron, 3) + 2 * Math.pow(heavy, 3)) / Math.pow(electron + 2 * heavy, 2) / (3 * Math.PI);
        return flavours
                * FERMI_SQUARED_CM2_PER_MEV2
                / (Units.LENGTH_CM * Units.LENGTH_CM)
                * Units.ENERGY_ERG
                / Units.MEV_ERG;
    }

    /** The energy density, flux and radial pressure at r of the light from a shell of unit luminosity at each source. */
    public static double[][] moments(double r, double[] sources) {
        double[][] moments = new double[3][sources.length];
        for (int n = 0; n < sources.length; n++) {
            double s = sources[n];
            double logarithm = Math.log1p(2 * Math.min(r, s) / Math.abs(r - s));
            moments[0][n] = logarithm / (8 * Math.PI * r * s);
            moments[1][n] = r > s ? 1 / (4 * Math.PI * r * r) : 0;
            moments[2][n] = (2 * r * s + (r * r - s * s) * logarithm) / (16 * Math.PI * r * r * r * s);
        }
        return moments;
    }

    /** ∫∫ I I′ (1 − cos θ)² for two fields of radiation, from their moments. */
    public static double collisions(double[][] kernel, double[] first, double[] second) {
        double[] a = Arrays.stream(kernel)
                .mapToDouble(moment -> Rows.dot(moment, first, 0))
                .toArray();
        double[] b = Arrays.stream(kernel)
                .mapToDouble(moment -> Rows.dot(moment, second, 0))
                .toArray();
        return Math.max(0, a[0] * b[0] - 2 * a[1] * b[1] + a[2] * b[2] + (a[0] - a[2]) * (b[0] - b[2]) / 2);
    }

    /** The numbers for the summary. None if nothing is deposited. */
    public Map<String, Double> findings() {
        Map<String, Double> summary = new LinkedHashMap<>();
        double total = Arrays.stream(deposited).sum();
        if (!(total > 0)) {
            return summary;
        }
        double halfBin = Math.sqrt(radii[1] / radii[0]);
        summary.put("annihilation_energy_erg", total * Units.ENERGY_ERG);
        summary.put("annihilation_inner_radius", halfBin * radiusHolding(deposited, 0.005));
        summary.put("annihilation_outer_radius", halfBin * radiusHolding(deposited, 0.995));
        summary.put("emitting_radius", radiusHolding(emitted, EMITTING_SHARE));
        return summary;
    }

    /** Where the energy is emitted and deposited. */
    public Table profile() {
        double ergPerLogRadius = Units.ENERGY_ERG / Math.log(radii[1] / radii[0]);
        double[] atEdges = IntStream.range(0, radii.length)
                .mapToDouble(k -> (emitted[k] + emitted[Math.min(k + 1, radii.length - 1)]) / 2)
                .toArray();
        return new Table()
                .with("r", radii)
                .with(
                        "emitted_erg_per_ln_r",
                        Arrays.stream(atEdges)
                                .map(energy -> energy * ergPerLogRadius)
                                .toArray())
                .with(
                        "deposited_erg_per_ln_r",
                        Arrays.stream(deposited)
                                .map(energy -> energy * ergPerLogRadius)
                                .toArray());
    }

    /** The radius within which that share lies, if entry k ends at radii[k]. */
    private double radiusHolding(double[] energies, double share) {
        double missing = share * Arrays.stream(energies).sum();
        int k = 0;
        for (; k < energies.length - 1 && missing > energies[k]; k++) {
            missing -= energies[k];
        }
        return radii[k] * Math.pow(radii[1] / radii[0], missing / energies[k] - 1);
    }
}
