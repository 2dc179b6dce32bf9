package nullcone.diagnostics;

import java.nio.file.Path;
import nullcone.io.CsvRows;
import nullcone.io.ResultFolder;

/** How an evolution has ended. Its logs in the folder are whole. */
public record Ending(ResultFolder folder, boolean isBlackHole) {
    /** The file, which may be too long to hold in memory. */
    public Path timeSeries() {
        return folder.resolve(ResultFolder.TIME_SERIES);
    }

    /** The highest value that a column of the time series has had, and at least 0. */
    public double peakOf(String column) {
        double peak = 0;
        try (CsvRows rows = new CsvRows(timeSeries())) {
            while (rows.next()) {
                peak = Math.max(peak, rows.get(rows.column(column)));
            }
        }
        return peak;
    }
}
