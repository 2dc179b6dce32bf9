package nullcone.analysis.export;

import io.jhdf.api.WritableGroup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import nullcone.io.AtomicFile;
import nullcone.io.Hdf5;
import nullcone.scri.ModeSeries;
import nullcone.scri.Waveform;
import nullcone.scri.WaveformFile;

/** A waveform with all its m, which are zero but for m = 0. Times and lengths stay in M☉. */
public final class ModeFiles {
    /** The names by which the readers know what a file holds. */
    public static final String SXS = "rh_Asymptotic_GeometricUnits.h5";

    public static final String SXS_NAMES = "r(h|[2-5]?Psi[0-4])_Asymptotic_GeometricUnits\\.h5";

    public static final String EINSTEIN_TOOLKIT = "mp_Psi4.h5";

    /** As in both kinds of catalogue. */
    public static final int HIGHEST_MULTIPOLE = 8;

    /** The readers' numbers for what a file holds. Ψ₁ to Ψ₄ count down from Ψ₀. */
    private static final int TYPE_OF_STRAIN = 1;

    private static final int TYPE_OF_PSI0 = 7;

    /** The entry by which the readers know that the strain is h₊ − i h×. Files without it have the opposite sign. */
    private static final String[][] SIGN_OF_STRAIN = {
        {"ef51849550a1d8a5bbdd810c7debf0dd839e86dd", "Overall sign change in complex strain h."}
    };

    private ModeFiles() {}

    /** The strain and any Weyl scalars, by the names of their files. */
    public static Map<String, AtomicFile.Content> sxs(Waveform waveform) {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(
                SXS,
                nrar(
                        waveform,
                        TYPE_OF_STRAIN,
                        2,
                        waveform.plus::strain,
                        l -> WaveformFile.negated(waveform.cross.strain(l))));
        for (int index = 0; index < waveform.weyl.size(); index++) {
            ModeSeries psi = waveform.weyl.get(index);
            files.put(
                    SXS.replace("rh_", "r" + (index == 4 ? "" : 5 - index) + "Psi" + index + "_"),
                    nrar(
                            waveform,
                            TYPE_OF_PSI0 - index,
                            WaveformFile.lowestMultipole(index),
                            l -> psi.real[l],
                            l -> psi.imaginary[l]));
        }
        return files;
    }

    /** The attributes of that layout say: an inertial frame, times its power of r, and not over a mass. */
    private static AtomicFile.Content nrar(
            Waveform waveform, int type, int lowest, IntFunction<double[]> real, IntFunction<double[]> imaginary) {
        return Hdf5.foreignContent(out -> {
            out.putDataset("VersionHist.ver", SIGN_OF_STRAIN).putAttribute("Version", new long[] {1});
            WritableGroup group = out.putGroup("OutermostExtraction.dir");
            Map.of("FrameType", 1, "DataType", type, "RIsScaledOut", 1, "MIsScaledOut", 0)
                    .forEach(group::putAttribute);
            putModes(group, "Y_l%d_m%d.dat", waveform.times, lowest, waveform.highestMultipole(), real, imaginary);
        });
    }

    /** As if it had been extracted at r = 1. */
    public static AtomicFile.Content einsteinToolkit(Waveform waveform, EvenPsi4 psi4) {
        return Hdf5.foreignContent(out -> putModes(
                out,
                "l%d_m%d_r1.00",
                psi4.times,
                2,
                waveform.highestMultipole(),
                l -> psi4.of(waveform.plus.strain(l)),
                l -> WaveformFile.negated(psi4.of(waveform.cross.strain(l)))));
    }

    private static void putModes(
            WritableGroup group,
            String name,
            double[] times,
            int lowest,
            int highest,
            IntFunction<double[]> real,
            IntFunction<double[]> imaginary) {
        double[][] none =
                Arrays.stream(times).mapToObj(t -> new double[] {t, 0, 0}).toArray(double[][]::new);
        for (int l = lowest; l <= Math.min(highest, HIGHEST_MULTIPOLE); l++) {
            double[][] own = WaveformFile.rows(times, real.apply(l), imaginary.apply(l));
            for (int m = -l; m <= l; m++) {
                group.putDataset(String.format(Locale.ROOT, name, l, m), m == 0 ? own : none);
            }
        }
    }
}
