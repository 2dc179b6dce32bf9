package nullcone.eos.table;

import static nullcone.testing.Cli.tov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.numerics.Roots;
import nullcone.numerics.Units;
import nullcone.testing.Runs;
import nullcone.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Above their transitions the rows of these two tables lie on a straight line in e and p. A solver that shares nothing with
 * ours gives our stars for that line. If it joins the rows by power laws, as other codes do, it gives smaller ones.
 */
class SeparateSolverTest {
    private static final int STEPS_PER_ROW = 40;

    /** In 1/m², from the highest pressure down. */
    private double[] p = {};

    private double[] e = {};
    private int plateau;

    @ParameterizedTest
    @CsvSource({"plateau.dat, 1.5, 5.4e-11, 5e-10, 12.62", "twin.dat, 1.4, 1e-10, 5e-10, 12.44"})
    void powerLawsBetweenRowsOnALineMakeTheOtherStar(
            String name, double mass, double low, double high, double byPowerLaws) throws IOException {
        List<String[]> rows = Files.readAllLines(Tables.made(name)).stream()
                .map(line -> line.split("\\s+", -1))
                .toList();
        p = IntStream.range(0, rows.size())
                .mapToDouble(n -> Double.parseDouble(rows.get(rows.size() - 1 - n)[0]))
                .toArray();
        e = IntStream.range(0, rows.size())
                .mapToDouble(n -> Double.parseDouble(rows.get(rows.size() - 1 - n)[1]))
                .toArray();
        plateau = IntStream.range(0, p.length)
                .filter(n -> p[n] < 1.00001 * p[n + 1])
                .findFirst()
                .orElseThrow();
        for (int n = 1; n < plateau; n++) {
            assertThat((p[n] - p[n + 1]) / (e[n] - e[n + 1])).isCloseTo((p[0] - p[1]) / (e[0] - e[1]), within(1e-5));
        }
        double onLine = radius(mass, low, high, true);
        assertThat(tov("radius_km", "--table", Tables.made(name), "--mass", mass))
                .isCloseTo(Runs.measured(name + " on the line", onLine), withinPercentage(0.05));
        assertThat(Runs.measured(name + " by power laws", radius(mass, low, high, false)))
                .isCloseTo(byPowerLaws, withinPercentage(0.1));
        for (boolean isLine : new boolean[] {true, false}) {
            double heaviest = IntStream.range(0, 200)
                    .mapToDouble(n -> star(1e-10 * Math.pow(p[0] / 1e-10, (n + 0.5) / 200), isLine)[1])
                    .max()
                    .orElseThrow();
            double difference = Runs.measured(name + " heaviest", heaviest)
                            / tov("mass", "--table", Tables.made(name), "--max-mass")
                    - 1;
            assertThat(Math.abs(difference)).isLessThan(isLine ? 2e-4 : 5e-3);
        }
    }

    private double radius(double mass, double low, double high, boolean isLine) {
        return star(Roots.between(central -> star(central, isLine)[1] - mass, low, high, 1e-8 * low), isLine)[0];
    }

    /** R in km and M in M☉, by the midpoint rule in ln p for r² and m, from row to row. */
    private double[] star(double central, boolean isLine) {
        int first = IntStream.range(0, p.length - 1)
                .filter(n -> p[n + 1] < central)
                .findFirst()
                .orElseThrow();
        double start = central * (1 - 1e-6);
        double centre = energy(first, isLine).applyAsDouble(central);
        double squared = (central - start) / (2 * Math.PI * (centre + central) * (centre / 3 + central));
        double[] state = {squared, 4 * Math.PI / 3 * centre * Math.pow(squared, 1.5)};
        for (int n = first; n + 1 < p.length; n++) {
            double from = Math.log(Math.min(p[n], start));
            double width = Math.log(p[n + 1]) - from;
            int steps = n == first ? 10 * STEPS_PER_ROW : n == plateau ? 0 : STEPS_PER_ROW;
            for (int k = 0; k < steps; k++) {
                // Steps that grow from the centre.
                double a = from + width * Math.pow((double) k / steps, 3);
                double h = from + width * Math.pow((k + 1.0) / steps, 3) - a;
                state = moved(state, slope(moved(state, slope(state, a, n, isLine), h / 2), a + h / 2, n, isLine), h);
            }
        }
        return new double[] {Math.sqrt(state[0]) / 1e3, state[1] / 1e3 / Units.LENGTH_KM};
    }

    private double[] slope(double[] state, double logPressure, int row, boolean isLine) {
        double pressure = Math.exp(logPressure);
        double energy = energy(row, isLine).applyAsDouble(pressure);
        double r = Math.sqrt(state[0]);
        double rate = -pressure
                * r
                * (r - 2 * state[1])
                / ((energy + pressure) * (state[1] + 4 * Math.PI * r * r * r * pressure));
        return new double[] {2 * r * rate, 4 * Math.PI * r * r * energy * rate};
    }

    private static double[] moved(double[] state, double[] slope, double step) {
        double[] next = new double[2];
        Arrays.setAll(next, n -> state[n] + step * slope[n]);
        return next;
    }

    private DoubleUnaryOperator energy(int n, boolean isLine) {
        return isLine && n < plateau
                ? x -> e[n] + (e[n + 1] - e[n]) * (x - p[n]) / (p[n + 1] - p[n])
                : x -> e[n] * Math.pow(x / p[n], Math.log(e[n + 1] / e[n]) / Math.log(p[n + 1] / p[n]));
    }
}
