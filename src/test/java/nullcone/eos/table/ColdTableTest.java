package nullcone.eos.table;

import static nullcone.testing.Claims.EQUATIONS_OF_STATE;
import static nullcone.testing.Claims.STABLE_STARS;
import static nullcone.testing.Cli.tov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.config.ColdMatter;
import nullcone.eos.PiecewisePolytrope;
import nullcone.error.InputException;
import nullcone.initial.StarSequence;
import nullcone.initial.TovStar;
import nullcone.io.Table;
import nullcone.numerics.GaussLegendre;
import nullcone.numerics.Units;
import nullcone.reference.TableStar;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColdTableTest {
    private static final List<double[]> REAL_TABLES = Collections.synchronizedList(new ArrayList<>());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"RNS", "LORENE", "LALSimulation", "CompOSE"})
    void everyFormatGivesTheStarOfThePolytropeThatItHolds(String format) throws IOException {
        Path table = Tables.write(format, folder);
        assertThat(new ColdTable(table).format).isEqualTo(format);
        assertThat(tov("mass", "--table", table, "--central-density", "1.28e-3"))
                .isCloseTo(1.400160, within(1e-5));
        assertThat(tov("rest_mass", "--table", table, "--mass", "1.400160")).isCloseTo(1.506176, within(1e-5));
        assertThat(tov("radius_km", "--table", table, "--central-density", "7.9051e14 g/cm3"))
                .isCloseTo(14.1544, within(1e-3));
    }

    @Test
    void composeIsAlsoNamedByItsOtherFileOrItsFolder() throws IOException {
        Tables.write("CompOSE", folder);
        for (Path name : List.of(folder, folder.resolve("eos.nb"))) {
            assertThat(tov("mass", "--table", name, "--central-density", "1.28e-3"))
                    .isCloseTo(1.400160, within(1e-5));
        }
    }

    /**
     * The listed values guard how the columns are read, and another solver checks the stars of the rows. NaN is for a table that
     * ends before its heaviest star.
     */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/public-tables.csv")
    void realTablesGiveTheirKnownStarsAndCanBeEvolved(String name, double heaviest, double radius) {
        checkRealTable(name, heaviest, radius, "0.1 ms");
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/public-tables.csv")
    void theirStarsStayStillForAMillisecond(String name, double heaviest, double radius) {
        REAL_TABLES.add(new double[] {checkRealTable(name, heaviest, radius, "1 ms"), swing()});
    }

    /** Returns how far the radius is from that of the other solver. */
    private double checkRealTable(String name, double heaviest, double radius, String duration) {
        Path table = Tables.shared("eos-tables/" + name);
        StarSequence stars = ColdMatter.of(new ColdTable(table)).stars();
        if (Double.isNaN(heaviest)) {
            assertThatThrownBy(stars::heaviest)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("still rising");
        } else {
            assertThat(stars.heaviest().mass()).isCloseTo(heaviest, withinPercentage(0.3));
        }
        TovStar star = stars.allWithMass(1.4).get(stars.usualBranch(1.4) - 1);
        assertThat(star.radius() * Units.LENGTH_KM).isCloseTo(radius, withinPercentage(0.3));
        double density = star.centralDensity();
        double miss = Math.abs(radiusFromTheRows(table, density) / star.radius() - 1);
        assertThat(miss).isLessThan(3e-3);

        Map<String, Object> summary = Cli.summaryOf(
                "tov-stable",
                folder,
                "eos.kind=table",
                "eos.table=" + table,
                "star.central_density=" + density,
                "time.end_bondi_time=" + duration);
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Math.abs(Runs.measured(name, Cli.number(summary, "central_density_drift"))))
                .isLessThan(2e-3);
        assertThat(swing()).isLessThan(5e-3);
        return miss;
    }

    /** At 1.4 solar masses. In a coarse table the central density of that star depends on the interpolation, so ours is only a guess. */
    private static double radiusFromTheRows(Path table, double guess) {
        List<TableRow> rows =
                new ArrayList<>(new RisingRows(table, TableReader.read(table, "", warning -> {}), warning -> {}).rows);
        Collections.reverse(rows);
        TableStar stars = new TableStar(
                rows.stream().mapToDouble(TableRow::pressure).toArray(),
                rows.stream().mapToDouble(TableRow::energyDensity).toArray(),
                0);
        double pressure = new ColdTable(table).matter.pressure(guess);
        double[] near = stars.star(pressure);
        double[] lighter = stars.star(0.99 * pressure);
        return near[0] + (lighter[0] - near[0]) * (1.4 - near[1]) / (lighter[1] - near[1]);
    }

    @AfterAll
    static void claimTheWorstOfThem() {
        if (!REAL_TABLES.isEmpty()) {
            double[] worst = IntStream.range(0, 2)
                    .mapToDouble(n -> REAL_TABLES.stream()
                            .mapToDouble(each -> each[n])
                            .max()
                            .orElseThrow())
                    .toArray();
            String tables = REAL_TABLES.size() + " public cold tables";
            EQUATIONS_OF_STATE.error(tables + ": radius of a star of 1.4 M☉", worst[0]);
            STABLE_STARS.error("Largest swing of the central density in 1 ms, on " + tables, worst[1]);
        }
    }

    private double swing() {
        return Runs.measured(
                "swing", Runs.largestChange(Table.read(folder.resolve("timeseries.csv")), "central_density"));
    }

    /** Its Γ drops at neutron drip, within a cell or two of the surface. */
    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.4})
    void aStarWithAKinkInItsCrustStaysStill(double mass) {
        Cli.summaryOf(
                "tov-stable",
                folder,
                "eos.kind=table",
                "eos.table=src/test/resources/cases/drip.dat",
                "star.mass=" + mass,
                "perturbation.velocity=0",
                "time.end_bondi_time=2 ms");
        assertThat(swing()).isLessThan(5e-3);
    }

    @Test
    void anSlyStarStaysInEquilibriumFor10Milliseconds() {
        driftOfSly("grid.nr=170");
    }

    @Test
    @Tag("validation")
    void soItDoesOnTheShippedGrid() {
        STABLE_STARS.error("Drift of a star of 1.4 M☉ on the cold table SLy4", driftOfSly("grid.nr=340"));
    }

    private double driftOfSly(String grid) {
        Path table = Tables.shared("eos-tables/lorene/eos_sly4.d");
        Map<String, Object> summary =
                Cli.summaryOf("tov-stable", folder, "eos.kind=table", "eos.table=" + table, "star.mass=1.4", grid);
        double drift = Cli.number(summary, "central_density_drift");
        assertThat(Math.abs(drift)).isLessThan(3e-4);
        return drift;
    }

    /** With Γ_th = 2 the table and its heat are the ideal gas again, shocks and all. */
    @Test
    void aTableWithHeatEvolvesLikeTheIdealGasThatItHolds() throws IOException {
        // The two interpolate different variables, so only without interpolation are they the same scheme.
        String[] common = {
            "grid.nr=200", "time.end_u=250", "perturbation.velocity=0.05", "fluid.reconstruction=constant"
        };
        double gas = Cli.number(Cli.summaryOf("tov-stable", folder.resolve("gas"), common), "central_density");
        Map<String, Object> table = Cli.summaryOf(
                "tov-stable",
                folder.resolve("table-run"),
                common[0],
                common[1],
                common[2],
                common[3],
                "eos.kind=table",
                "eos.gamma_thermal=2",
                "eos.table=" + Tables.write("RNS", folder));
        assertThat(Cli.number(table, "central_density")).isCloseTo(gas, withinPercentage(0.05));
    }

    @Test
    void theInterpolationIsMonotoneAndObeysTheFirstLaw() throws IOException {
        // A plateau and a steep rise, at which a cubic spline would overshoot.
        Path file = Files.writeString(
                folder.resolve("kinked"),
                "1e-20 1e-15\n1e-17 1e-13\n1e-13 1e-10\n1.01e-13 3e-10\n5e-11 4e-10\n4e-10 1.5e-9\n");
        PiecewisePolytrope matter = new ColdTable(file).matter;
        for (double rho = 1e-10; rho < 2e-3; rho *= 1.003) {
            double next = rho * 1.003;
            assertThat(matter.pressure(next)).isGreaterThan(matter.pressure(rho));
            // In slices, because the pressure has kinks.
            double from = rho;
            double width = (next - rho) / 16;
            double work = IntStream.range(0, 16)
                    .mapToDouble(n -> GaussLegendre.SIXTEEN_POINTS.integrate(
                            x -> matter.pressure(x) / (x * x), from + n * width, from + (n + 1) * width))
                    .sum();
            assertThat(matter.specificEnergy(next) - matter.specificEnergy(rho))
                    .isCloseTo(work, withinPercentage(0.01));
            assertThat(matter.density(matter.logEnthalpy(rho))).isCloseTo(rho, withinPercentage(1e-5));
        }
    }

    @Test
    void warnsOfFlatRowsAndOfSoundFasterThanLight() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd"), "1e-20 1e-15\n1e-13 1e-10\n1e-13 2e-10\n5e-11 4e-10\n2e-9 1e-9\n9e-9 2e-9\n");
        assertThat(Cli.run("tov", "--table", file, "--central-density", "1e-3")
                        .succeeded()
                        .err())
                .contains("does not rise", "line(s) 3", "acausal");
    }

    @Test
    void aStarOutsideTheTableGetsItsRange() throws IOException {
        Path table = Tables.write("LORENE", folder);
        Cli.run("tov", "--table", table, "--central-density", "1e17 g/cm3")
                .refused("outside the table", "6.176e+15 g/cm3");
        Cli.run("tov", "--table", table, "--mass", "3").refused("the heaviest has 1.637", "covers");
        Cli.runFile(
                        "tov-stable",
                        folder.resolve("out"),
                        "eos.kind=table",
                        "eos.table=" + table,
                        "star.central_density=0.1")
                .refused("star.central_density", "covers");
    }

    @Test
    void aCutOffTableIsRefused() throws IOException {
        Path table = Tables.write("RNS", folder);
        Files.write(table, Files.readAllLines(table).subList(0, 100));
        Cli.run("tov", "--table", table, "--max-mass").refused("declares 120 rows, but has 99");
    }

    @Test
    void theSequenceOfThePolytropePeaksAtItsHeaviestStar() {
        JsonObject sequence =
                Cli.run("tov", "--sequence", "--json", "--out", folder).json();
        double highest = sequence.getAsJsonArray("mass").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .max()
                .orElseThrow();
        assertThat(tov("mass", "--max-mass")).isBetween(highest, highest * 1.001);
        assertThat(folder.resolve("figures/sequence.png")).isNotEmptyFile();
    }
}
