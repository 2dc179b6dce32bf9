package nullcone.figures;

import java.nio.file.Path;
import nullcone.io.ResultFolder;

/** Every figure of an evolution on cones that its files allow. */
public final class ConeFigures {
    private ConeFigures() {}

    public static void draw(Path folder) {
        Path series = folder.resolve(ResultFolder.TIME_SERIES);
        if (series.toFile().length() > 0) {
            SeriesFigures.draw(folder);
            SnapshotFigures.draw(folder);
            ShellFigure.draw(folder);
            NeutrinoFigure.draw(folder);
            WaveformFigure.draw(folder);
        }
    }
}
