package nullcone.evolution;

import static nullcone.testing.Claims.MIGRATION_GRIDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import nullcone.io.Table;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two balances, the heat that a polytrope loses, and that nothing puts a floor under them. */
class EnergyBalanceTest {
    private static Map<String, Object> run(String name, String keys) {
        return SharedRuns.summary(name, keys.split(" "));
    }

    @Test
    void ecPlainIsWhatThePlainSchemeLoses() {
        String grid = "grid.nr=200 grid.ny=16 grid.equatorial_symmetry=true";
        Map<String, Object> corrected = run("star-wave", grid);
        Map<String, Object> plain = run("star-wave", grid + " fluid.energy_correction=false");
        assertThat(Cli.number(plain, "ec_plain")).isEqualTo(Cli.number(plain, "ec"));
        assertThat(Cli.number(plain, "work_residual")).isZero();
        assertThat(Cli.number(corrected, "ec_plain")).isCloseTo(Cli.number(plain, "ec"), withinPercentage(20));
        assertThat(Math.abs(Cli.number(corrected, "ec"))).isLessThan(Math.abs(Cli.number(plain, "ec")) / 10);
    }

    @Test
    void inVacuumTheTwoBalancesAreOne() {
        Map<String, Object> summary = run("vacuum-wave", "grid.nr=100 grid.ny=12");
        assertThat(Cli.number(summary, "ec_plain")).isEqualTo(Cli.number(summary, "ec"));
        assertThat(summary).doesNotContainKey("shock_loss");
    }

    /** The first shock breaks out of the surface at u = 145, and throws off ultra-relativistic ejecta. */
    @ParameterizedTest
    @ValueSource(strings = {"perturbation.velocity=1e-3", "perturbation.velocity=0.1"})
    void whatTheCeilingsTakeShrinksWithTheGrid(String push) {
        String keys = "eos.kind=ideal-gas time.end_u=200 " + push;
        Map<String, Object> coarse = run("tov-migration", keys + " grid.nr=200");
        Map<String, Object> fine = run("tov-migration", keys + " grid.nr=400");
        assertThat(fine).containsEntry("verdict", "sound");
        assertThat(Runs.measured("ec of the breakout", Cli.number(fine, "ec")))
                .isBetween(0.0, Cli.number(coarse, "ec") / 2);
        assertThat(Cli.number(fine, "energy_of_repairs")).isBetween(Cli.number(coarse, "energy_of_repairs") / 2, 0.0);
    }

    @Test
    void theLedgerKnowsWhatTheyTake() {
        Map<String, Object> summary =
                run("tov-migration", "eos.kind=ideal-gas time.end_u=200 grid.nr=200 fluid.thin_density=1e-7");
        assertThat(Cli.number(summary, "energy_of_repairs")).isCloseTo(-Cli.number(summary, "ec"), withinPercentage(5));
    }

    /** Its front wakes a cell of vacuum that is far faster than the step allows. */
    @Test
    void anUltraRelativisticFrontGetsNoEnergyFromTheFloor() {
        Map<String, Object> summary =
                run("tov-migration", "eos.kind=ideal-gas perturbation.velocity=0.1 time.end_u=135");
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(Math.abs(Cli.number(summary, "ec"))).isLessThan(1e-7);
    }

    @Test
    @Tag("validation")
    void theEcOfTheMigrationHalvesWithEachDoubling() {
        double coarser = Double.POSITIVE_INFINITY;
        for (int cells = 200; cells <= 1600; cells *= 2) {
            Map<String, Object> summary = run("tov-migration", "eos.kind=ideal-gas grid.nr=" + cells);
            double ec = Math.abs(Cli.number(summary, "ec"));
            MIGRATION_GRIDS.row(
                    cells, Claims.small(Cli.number(summary, "ec")), Claims.small(Cli.number(summary, "ec_plain")));
            assertThat(summary).containsEntry("verdict", "sound");
            assertThat(ec).isLessThan(Math.max(coarser / 2, 1e-8));
            coarser = ec;
        }
    }

    /** A correction that drained the cold surface of its heat would leave this flat from nr = 800 on. */
    @Test
    void thePlainBalanceOfACollapseConverges() {
        double coarse = Cli.number(run("tov-collapse", "grid.nr=400"), "ec_plain");
        double fine = Cli.number(run("tov-collapse", "grid.nr=1600"), "ec_plain");
        assertThat(Runs.measured("order of ec_plain in a collapse", Runs.order(coarse, fine) / 2))
                .isGreaterThan(2);
    }

    /** The plain scheme finds the heat with no knowledge of the Bondi mass. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPolytropeLosesTheHeatOfItsShocks(boolean isCorrected) {
        String keys = "time.end_u=300 fluid.energy_correction=" + isCorrected;
        Map<String, Object> coarse = run("tov-migration", keys + " grid.nr=200");
        Map<String, Object> fine = run("tov-migration", keys + " grid.nr=400");
        double left = Cli.number(fine, "ec") - Cli.number(fine, "shock_loss");
        assertThat(fine).containsEntry("verdict", "sound");
        assertThat(Cli.number(fine, "shock_loss")).isGreaterThan(0.01);
        assertThat(Cli.number(fine, "ec_less_shock_loss")).isEqualTo(left);
        assertThat(Math.abs(Runs.measured("ec less shock loss, corrected " + isCorrected, left)))
                .isLessThan(isCorrected ? 1e-7 : 1e-3)
                .isLessThan(Math.abs(Cli.number(coarse, "ec_less_shock_loss")) / 1.9);
    }

    @Test
    void aRotatingOneBalancesToo() {
        Map<String, Object> summary = run(
                "rotating-star",
                "eos.kind=polytrope grid.nr=100 grid.ny=16 perturbation.l=2 perturbation.velocity=0.1 time.end_u=60");
        assertThat(Cli.number(summary, "shock_loss")).isCloseTo(Cli.number(summary, "ec"), withinPercentage(10));
    }

    @Test
    void itLosesNoneWithoutAShock() {
        Table series = Runs.series(
                "tov-stable", "eos.kind=polytrope", "perturbation.velocity=1e-3", "time.end_bondi_time=1 ms");
        assertThat(Runs.largest(series, "shock_loss")).isLessThan(1e-7);
    }

    /** Dust gains mass where its surface is smeared, and a wave on few cells loses some. Neither is heat. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dust-collapse grid.nr=400 grid.falling_redshift=1e9",
                "star-wave eos.kind=polytrope grid.nr=60 grid.ny=16 wave.center=14"
            })
    void anErrorIsNotTakenForAShock(String line) {
        Map<String, Object> summary = run(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
        assertThat(summary).containsEntry("verdict", "doubtful");
        assertThat(Cli.number(summary, "shock_loss")).isCloseTo(0, within(Math.abs(Cli.number(summary, "ec")) / 10));
    }
}
