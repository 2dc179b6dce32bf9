package nullcone.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import nullcone.error.InputException;
import nullcone.figures.ModeFigure;
import nullcone.figures.ModeFigure.Curve;
import nullcone.io.CsvRows;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.numerics.Units;
import nullcone.run.Job;
import org.jspecify.annotations.Nullable;

/** The oscillations in one column of a run's time series, per Bondi time. */
public final class ModeSearch {
    private static final int MOST_SAMPLES = 1 << 16;

    private final Path folder;
    private final String column;
    private final double[] time;
    private final double[] values;
    private final double from;
    private final double to;

    /** Without a column it takes the quadrupole news if the run has any, and else the central density. */
    public ModeSearch(Path folder, @Nullable String column, double from, double to) {
        this.folder = folder;
        this.from = from;
        this.to = to;
        Path file = folder.resolve(ResultFolder.TIME_SERIES);
        Table overview = Table.readForFigure(file);
        if (!overview.has("bondi_time")) {
            throw new InputException(
                    folder + ": this run has no Bondi time, which frequencies refer to; use a grid that reaches scri+");
        }
        boolean radiates = overview.has("news_l2")
                && Arrays.stream(overview.column("news_l2")).anyMatch(news -> Math.abs(news) > 1e-11);
        this.column = column != null ? column : radiates ? "news_l2" : "central_density";
        try (CsvRows rows = new CsvRows(file)) {
            int clock = rows.column("bondi_time");
            Table series = Table.read(
                    rows,
                    List.of("bondi_time", this.column),
                    () -> rows.get(clock) >= from && rows.get(clock) <= to,
                    2 * MOST_SAMPLES);
            time = series.column("bondi_time");
            values = series.column(this.column);
        }
    }

    public String column() {
        return column;
    }

    /** The peaks of the spectrum. */
    public List<Mode> peaks(boolean draws) {
        Signal signal = Signal.of(time, values, from, to, MOST_SAMPLES);
        Spectrum spectrum = new Spectrum(signal);
        List<Mode> modes = spectrum.peaks();
        if (draws) {
            draw(signal, spectrum, modes);
        }
        return modes;
    }

    private void draw(Signal signal, Spectrum spectrum, List<Mode> modes) {
        double highest =
                modes.isEmpty() ? Double.NaN : 1.2 * modes.get(modes.size() - 1).frequency() + 10 / signal.duration();
        // The mean has been taken out, so frequency 0 would only stretch the axis.
        double[] frequencies = Arrays.stream(spectrum.frequencies)
                .skip(1)
                .filter(f -> !(f > highest))
                .toArray();
        Job.tryToDraw(() -> figure().drawSpectrum(
                        new Curve(signal.times(), signal.values),
                        new Curve(frequencies, Arrays.copyOfRange(spectrum.amplitudes, 1, spectrum.amplitudes.length)),
                        new Curve(
                                modes.stream().mapToDouble(Mode::frequency).toArray(),
                                modes.stream().mapToDouble(Mode::amplitude).toArray())));
    }

    /** A fit of that many damped oscillations, which is drawn too. */
    public List<Mode> damped(int count) {
        Signal signal = Signal.of(time, values, from, to, DampedFit.SAMPLES);
        DampedFit fit = new DampedFit(signal, count);
        Job.tryToDraw(() -> figure().drawFit(new Curve(signal.times(), signal.values), fit.curve));
        return fit.modes;
    }

    /**
     * 2E/L for the strongest mode of a news column: L is the power that it radiates, and E all the energy
     * that the run's perturbation has left in the star. NaN if either is not known.
     */
    public double radiativeDampingTime(List<Mode> modes) {
        Path summary = folder.resolve(ResultFolder.SUMMARY);
        if (!column.startsWith("news_l") || modes.isEmpty() || !Files.exists(summary)) {
            return Double.NaN;
        }
        Mode strongest = Collections.max(modes, Comparator.comparingDouble(Mode::amplitude));
        // The energy is that of the start, and the scheme's viscosity has damped the mode since.
        double middle = (Math.max(from, 0) + Math.min(to, time[time.length - 1])) / 2;
        double amplitude = strongest.amplitude() * Math.exp(middle / strongest.dampingTime());
        double power = amplitude * amplitude / (8 * Math.PI);
        return 2 * Json.number(Json.read(summary), "pulsation_energy") / power;
    }

    public static double kilohertz(double frequency) {
        return frequency / Units.TIME_MS;
    }

    private ModeFigure figure() {
        return new ModeFigure(Job.gallery(folder, folder), column);
    }
}
