package nullcone.figures;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import nullcone.io.ResultFolder;
import nullcone.numerics.Units;
import nullcone.scri.Waveform;

/** The strongest modes of the strain. */
public final class WaveformFigure {
    private static final int MOST_MODES = 4;

    private WaveformFigure() {}

    public static void draw(Path folder) {
        Path file = folder.resolve(ResultFolder.WAVEFORM);
        if (!Files.exists(file)) {
            return;
        }
        Waveform waveform = Waveform.read(file);
        Axis clock = Axis.linear("Bondi time [ms]");
        double[] time = SeriesFigures.map(waveform.times, t -> t * Units.TIME_MS);
        Plot modes = new Plot("Strain at scri+", clock, Axis.linear("mode of r h [M☉]"));
        IntStream.rangeClosed(2, waveform.highestMultipole())
                .boxed()
                .sorted(Comparator.comparingDouble(l ->
                        -Arrays.stream(waveform.strain(l)).map(Math::abs).max().orElse(0)))
                .limit(MOST_MODES)
                .sorted()
                .forEach(l -> modes.line("ℓ = " + l, time, waveform.strain(l)));
        Figure.save(folder, "waveform", modes);
    }
}
