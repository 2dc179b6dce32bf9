package nullcone.diagnostics;

import java.nio.file.Path;
import nullcone.io.ResultFolder;

/** How an evolution has ended. Its logs in the folder are whole. */
public record Ending(ResultFolder folder, boolean isBlackHole) {
    /** The file, which may be too long to hold in memory. */
    public Path timeSeries() {
        return folder.resolve(ResultFolder.TIME_SERIES);
    }
}
