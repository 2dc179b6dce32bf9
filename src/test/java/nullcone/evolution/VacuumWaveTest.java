package nullcone.evolution;

import static nullcone.testing.Claims.VACUUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import nullcone.io.Table;
import nullcone.reference.ConeMass;
import nullcone.testing.Claims;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The energies that have left by u = 6 are our own converged ones. They guard against change, and prove nothing. */
class VacuumWaveTest {
    @ParameterizedTest
    @CsvSource({"A, 0.05, 0, 1.60975e-3", "B, 0.15, 0.3, 2.47618e-2"})
    void pulsesHaveTheirMassAndRadiateIt(String name, double amplitude, double y0, double radiated) {
        Table series = Runs.series("vacuum-wave", "grid.ny=40", "wave.amplitude=" + amplitude, "wave.y0=" + y0);
        checkMass(name, series, ConeMass.of(ConeMass.pulse(amplitude, 4, y0), (r, y) -> 0, null));
        assertThat(Runs.last(series, "radiated_energy")).isCloseTo(radiated, withinPercentage(0.02));
    }

    private static void checkMass(String name, Table series, double mass) {
        assertThat(VACUUM.against(
                        "Pulse " + name + ": initial Bondi mass",
                        Runs.first(series, "bondi_mass"),
                        7,
                        mass,
                        Claims.SOLVER))
                .isCloseTo(mass, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({"C, 0, 0.05, 4, 0, 4.1228e-4, 1.94672e-3", "D, 0.15, 0.15, 3.5, -0.2, 2.45365e-2, 2.43543e-2"})
    void soDoPulsesOfBothPolarisations(
            String name, double amplitude, double crossAmplitude, double centre, double y0, double plus, double cross) {
        String pulse = "wave.amplitude=" + amplitude + " wave.y0=0.3 cross_wave.amplitude=" + crossAmplitude
                + " cross_wave.center=" + centre + " cross_wave.y0=" + y0;
        Table series = Runs.series("vacuum-wave", (pulse + " grid.ny=40").split(" "));
        Table coarse = Runs.series("vacuum-wave", (pulse + " grid.ny=20 grid.nr=200").split(" "));
        double found = Runs.last(series, "radiated_energy_cross");
        checkMass(
                name,
                series,
                ConeMass.of(ConeMass.pulse(amplitude, 4, 0.3), ConeMass.pulse(crossAmplitude, centre, y0), null));
        assertThat(found / cross - 1).isCloseTo(0, within(2e-4));
        assertThat((Runs.last(series, "radiated_energy") - found) / plus - 1).isCloseTo(0, within(2e-4));
        assertThat(VACUUM.figure(
                        "Pulse " + name + ": order of `ec`",
                        Runs.order(Runs.last(coarse, "ec"), Runs.last(series, "ec")),
                        2))
                .isGreaterThan(3.7);
    }

    @Test
    void theEnergyBalanceConvergesAtFourthOrder() {
        Table fine = Runs.series("vacuum-wave");
        double ec = Runs.last(fine, "ec");
        assertThat(VACUUM.error(
                        "Pulse A: `ec` over the radiated energy, at 400 × 32",
                        Math.abs(ec) / Runs.last(fine, "radiated_energy")))
                .isLessThan(1e-4);
        double coarse = Runs.last(Runs.series("vacuum-wave", "grid.nr=200", "grid.ny=16"), "ec");
        assertThat(VACUUM.figure("Pulse A: order of `ec`", Runs.order(coarse, ec), 2))
                .isGreaterThan(3.7);
    }

    @Test
    void theStepDoesNotShrinkWithTheAngularResolution() {
        int few = Runs.series("vacuum-wave", "grid.nr=200", "grid.ny=16", "wave.amplitude=1e-3")
                .rows();
        assertThat(Runs.series("vacuum-wave", "grid.nr=200", "grid.ny=64", "wave.amplitude=1e-3")
                        .rows())
                .isEqualTo(few);
    }

    @Test
    void aCoarseGridStaysQuietLongAfterThePulseHasLeft() {
        checkQuiet("grid.nr=200", "grid.ny=16", "grid.equatorial_symmetry=true", "time.end_u=300");
    }

    @ParameterizedTest
    @Tag("validation")
    @CsvSource({"A, 0.05, 0", "B, 0.15, 0.3"})
    void isStableToU1000(String name, double amplitude, double y0) {
        VACUUM.error(
                "Pulse " + name + ": share of the mass that is left at u = 1000",
                checkQuiet("time.end_u=1000", "wave.amplitude=" + amplitude, "wave.y0=" + y0));
    }

    private static double checkQuiet(String... overrides) {
        Table series = Runs.series("vacuum-wave", overrides);
        double left = Math.abs(Runs.last(series, "bondi_mass")) / Runs.first(series, "bondi_mass");
        assertThat(left).isLessThan(1e-8);
        assertThat(Runs.last(series, "radiated_energy"))
                .isCloseTo(Runs.first(series, "bondi_mass"), withinPercentage(5));
        return left;
    }

    @Test
    void aWaveLeavesAFiniteGrid() {
        Table series =
                Runs.series("vacuum-wave", "grid.outer_radius=20", "grid.nr=200", "grid.ny=16", "time.end_u=200");
        assertThat(Math.abs(Runs.last(series, "hawking_mass"))).isLessThan(1e-6 * Runs.first(series, "hawking_mass"));
    }
}
