package nullcone.analysis.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import nullcone.error.InputException;
import nullcone.io.AtomicFile;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.neutrinos.Species;
import nullcone.numerics.Units;

/**
 * The neutrino signal as SNEWPY's Analytic3Species reads it. That gives each flavour the spectrum E^α e^{−(α + 1) E/⟨E⟩}, for
 * which ⟨E²⟩ / ⟨E⟩² = (α + 2) / (α + 1).
 */
public final class SnewpyFile {
    public static final String NAME = "snewpy.csv";

    private static final List<String> FLAVOURS = List.of("NU_E", "NU_E_BAR", "NU_X");

    /** A kind that does not shine still needs a spectrum: ⟨E⟩ = 1 MeV, and the α of a Boltzmann gas. */
    private static final double DARK_ENERGY = 1;

    private static final double DARK_PINCHING = 2;

    /** All neutrinos in one group would have an infinite α. */
    private static final double MOST_PINCHING = 50;

    private final Table log;
    private final String suffix;
    private final double[] seconds;

    /** What it holds, in words. */
    public final String description;

    /** Of the ray nearest to that angle from the north pole, in degrees. NaN gives the mean over all directions. */
    public SnewpyFile(Path folder, double inclination) {
        Path byDirection = folder.resolve(ResultFolder.NEUTRINOS);
        boolean hasDirection = !Double.isNaN(inclination) && Files.exists(byDirection);
        log = Table.read(hasDirection ? byDirection : folder.resolve(ResultFolder.TIME_SERIES));
        int ray = hasDirection ? nearest(inclination) : 0;
        suffix = hasDirection ? "_" + ray : "";
        if (!log.has(Species.luminosityColumn(Species.ELECTRON) + suffix) || !log.has("bondi_time") || log.rows() < 2) {
            throw new InputException(
                    folder
                            + " has no neutrino signal; that takes a run of hot matter with neutrinos.scheme = leakage, on a grid that reaches scri+");
        }
        Path summary = folder.resolve(ResultFolder.SUMMARY);
        double bounce = Files.exists(summary) ? Json.number(Json.read(summary), "bounce_time_ms") / 1000 : Double.NaN;
        seconds = Arrays.stream(log.column(hasDirection ? "time" + suffix : "bondi_time"))
                .map(t -> t * Units.TIME_S - (Double.isNaN(bounce) ? 0 : bounce))
                .toArray();
        description = (hasDirection
                        ? String.format(Locale.ROOT, "the ray at %.1f degrees", angle(ray))
                        : "the mean over all directions")
                + ", with the time since " + (Double.isNaN(bounce) ? "the start" : "bounce");
    }

    private int nearest(double inclination) {
        return IntStream.iterate(0, j -> log.has("cos_theta_" + j), j -> j + 1)
                .boxed()
                .min(Comparator.comparingDouble(j -> Math.abs(angle(j) - inclination)))
                .orElse(0);
    }

    private double angle(int ray) {
        return Math.toDegrees(Math.acos(log.column("cos_theta_" + ray)[log.rows() - 1]));
    }

    public AtomicFile.Content content() {
        Table table = new Table().with("TIME", seconds);
        for (int kind = 0; kind < Species.COUNT; kind++) {
            double[] luminosity = log.column(Species.luminosityColumn(kind) + suffix);
            double[] mean = log.column(Species.energyColumn(kind) + suffix);
            double[] rms = log.column(Species.rmsColumn(kind) + suffix);
            int flavours = kind == Species.HEAVY ? Species.HEAVY_KINDS : 1;
            table.with("L_" + FLAVOURS.get(kind), each(n -> mean[n] > 0 ? luminosity[n] / flavours : 0))
                    .with("E_" + FLAVOURS.get(kind), each(n -> mean[n] > 0 ? mean[n] : DARK_ENERGY))
                    .with(
                            "ALPHA_" + FLAVOURS.get(kind),
                            each(n -> mean[n] > 0 ? pinching(rms[n] / mean[n]) : DARK_PINCHING));
        }
        return table.csv();
    }

    private static double pinching(double rmsOverMean) {
        return 1 / Math.max(rmsOverMean * rmsOverMean - 1, 1 / (MOST_PINCHING + 1)) - 1;
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, seconds.length).mapToDouble(value).toArray();
    }
}
