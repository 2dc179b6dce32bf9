package nullcone.eos.hot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nullcone.error.InputException;
import nullcone.io.columns.Line;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Units;

/** Ye against ρ as a run with neutrino transport has left it: straight lines in ln ρ, and the last Ye beyond them. */
public final class CaptureTable implements Captures {
    private static final int MOST_BYTES = 16 << 20;
    /** A table that ends below this, in g/cm³, has other units or logarithms. */
    private static final double LEAST_REACH = 1e9;

    private static final String LAYOUT = "each row holds a density in g/cm3 and then Ye";

    private final double[] logDensities;
    private final double[] fractions;

    /** The densities may rise or fall. Lines of words may stand before the first row, and # starts a comment. */
    public CaptureTable(Path path) {

        List<double[]> rows = new ArrayList<>();
        for (Line line : Line.allOf(path, "a table of Ye", MOST_BYTES)) {
            double[] row = line.values;
            if (row.length == 0 || (rows.isEmpty() && (row.length == 1 || Double.isNaN(row[0])))) {
                continue;
            }
            String fault = fault(row, rows);
            if (!fault.isEmpty()) {
                throw new InputException(path + ", line " + line.number + ": " + fault + "; " + LAYOUT);
            }
            rows.add(row);
        }
        rows.sort(Comparator.comparingDouble(row -> row[0]));
        if (rows.size() < 2) {
            throw new InputException(path + ": a table of Ye needs at least two rows; " + LAYOUT);
        } else if (rows.get(rows.size() - 1)[0] < LEAST_REACH) {
            throw new InputException(path + ": its densities end at " + rows.get(rows.size() - 1)[0]
                    + ", far below those of a collapse, so they may be logarithms or in other units; " + LAYOUT);
        }
        logDensities = rows.stream()
                .mapToDouble(row -> Math.log(row[0] / Units.DENSITY_G_CM3))
                .toArray();
        fractions = rows.stream().mapToDouble(row -> row[1]).toArray();
    }

    private static String fault(double[] row, List<double[]> before) {
        if (row.length != 2 || !(row[0] > 0)) {
            return "these are not two numbers, of which the first is above 0";
        } else if (!(row[1] > 0 && row[1] <= 1)) {
            return "Ye is not between 0 and 1";
        } else if (before.isEmpty()) {
            return "";
        }
        double last = before.get(before.size() - 1)[0];
        double trend = (before.size() == 1 ? row[0] : last) - before.get(0)[0];
        return (row[0] - last) * trend > 0 ? "" : "the density repeats or turns back, so cut the table at its peak";
    }

    @Override
    public double lowestDensity() {
        return Math.exp(logDensities[0]);
    }

    @Override
    public DoubleUnaryOperator curve() {
        return logDensity -> Lagrange.linear(logDensities, fractions, logDensity);
    }
}
