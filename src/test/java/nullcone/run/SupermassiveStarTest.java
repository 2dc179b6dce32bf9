package nullcone.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.initial.SupermassiveStar;
import nullcone.initial.TovStar;
import nullcone.io.Json;
import nullcone.io.Table;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupermassiveStarTest {
    @TempDir
    Path folder;

    private Map<String, Object> collapse(String... overrides) {
        Map<String, Object> summary =
                Cli.summaryOf("sms-collapse", folder.resolve(String.join(",", overrides)), overrides);
        assertThat(summary).containsEntry("status", "black-hole");
        assertThat(Cli.number(summary, "rest_mass") / Cli.number(summary, "initial_rest_mass"))
                .isCloseTo(1, within(1e-12));
        return summary;
    }

    /** The references come from a separate code in comoving coordinates, on the same cone. Its shares are good to 0.01. */
    @ParameterizedTest
    @CsvSource({"5e5, 0.343, 0.670, 1.77e7", "1e7, 0.500, 0.660, 9.7e8", "1e9, 0.519, 0.686, 7.4e11"})
    void formsTheHoleThatAComovingCodeFinds(double mass, double share, double compactness, double growth) {
        Map<String, Object> summary = collapse("grid.nr=200", "star.mass=" + mass);

        assertThat(Cli.number(summary, "initial_bondi_mass")).isCloseTo(mass, withinPercentage(1e-4));
        assertThat(Runs.measured("share of " + mass, Cli.number(summary, "horizon_mass_fraction")))
                .isCloseTo(share, within(0.01));
        assertThat(Cli.number(summary, "horizon_compactness")).isCloseTo(compactness, within(0.01));
        assertThat(Runs.measured("growth of " + mass, Cli.number(summary, "central_density_growth")))
                .isCloseTo(growth, withinPercentage(7));
    }

    /** The published values are those of Linke et al. (2001), whose composition is inferred from them. */
    @Test
    void pureHydrogenCollapsesAsPublished() {
        Map<String, Object> summary = collapse("grid.nr=400", "eos.hydrogen=1");
        assertThat(Runs.measured("hydrogen g_uu", Cli.number(summary, "initial_surface_g_uu")))
                .isCloseTo(-1.0058, within(3e-4));
        assertThat(Runs.measured("hydrogen growth", Cli.number(summary, "central_density_growth")))
                .isCloseTo(1.08e7, withinPercentage(4));
        assertThat(Cli.number(summary, "annihilation_energy_erg"))
                .isStrictlyBetween(0.0, Cli.number(summary, "neutrino_energy_erg"));
        assertThat(Runs.measured(
                        "reach of the annihilation",
                        Cli.number(summary, "annihilation_outside_radius") / Cli.number(summary, "emitting_radius")))
                .isBetween(2.0, 3.0);
    }

    @Test
    void aCoarseGridKeepsItsEnergyThroughItsRegrids() {
        Map<String, Object> summary = collapse("grid.nr=200");
        assertThat(Runs.measured("coarse ec", Math.abs(Cli.number(summary, "ec"))))
                .isLessThan(0.05 * Cli.number(summary, "neutrino_energy"));
    }

    /** A wave squeezes the star, so that g is regridded and the rays cool apart. */
    @Test
    void aSlightlyAsphericalStarCollapsesLikeTheSphericalOne() {
        String[] coarse = {"grid.nr=150", "perturbation.velocity=-2e-2"};
        Map<String, Object> round = collapse(coarse);
        Map<String, Object> squeezed = collapse(
                coarse[0],
                coarse[1],
                "grid.ny=8",
                "wave.amplitude=1e-4",
                "wave.center=1e8",
                "wave.radial_falloff=1e-15");

        assertThat(Json.number((Map<?, ?>) squeezed.get("repairs"), "regrids")).isEqualTo(8);
        assertThat(Cli.number(squeezed, "radiated_energy")).isPositive();
        for (String key : List.of("u", "horizon_mass_fraction", "neutrino_energy")) {
            assertThat(Runs.measured("aspherical " + key, Cli.number(squeezed, key) / Cli.number(round, key)))
                    .isCloseTo(1, within(5e-3));
        }
    }

    @Test
    void aStarOnTheStableSideOscillates() {
        Cli.summaryOf("sms-collapse", folder, "grid.nr=200", "star.density_factor=0.3", "time.end_u=2e7 s");
        Table series = Table.read(folder.resolve("timeseries.csv"));
        double[] density = series.column("central_density");
        assertThat(Runs.largestChange(series, "central_density")).isBetween(0.01, 1.0);
        long crossings = IntStream.range(2, density.length)
                .filter(n -> (density[n] - density[0]) * (density[n - 1] - density[0]) < 0)
                .count();
        assertThat(Runs.measured("control crossings", (double) crossings)).isGreaterThanOrEqualTo(2);
    }

    @Test
    void theLossOfBondiMassConvergesToTheNeutrinoEnergy() {
        double[] misses = new double[2];
        for (int level = 0; level < misses.length; level++) {
            Map<String, Object> summary =
                    collapse("grid.nr=" + (200 << level), "cooling.factor=30", "perturbation.velocity=-1e-3");
            double lost = Cli.number(summary, "initial_bondi_mass") - Cli.number(summary, "bondi_mass");
            assertThat(Runs.measured("share lost", lost / 5e5)).isGreaterThan(1e-3);
            misses[level] = Runs.measured(
                    "cooling balance", lost * Units.ENERGY_ERG / Cli.number(summary, "neutrino_energy_erg") - 1);
        }
        assertThat(Math.abs(misses[1])).isLessThan(1e-3).isLessThan(Math.abs(misses[0]) / 4);
    }

    @Test
    void stiffCoolingIsHeldBackAndCounted() {
        Map<String, Object> summary =
                Cli.summaryOf("sms-collapse", folder, "grid.nr=100", "cooling.factor=1e22", "time.end_u=3000 s");
        assertThat(Json.number((Map<?, ?>) summary.get("repairs"), "cooling_limits"))
                .isPositive();
        assertThat(Math.abs(Cli.number(summary, "ec"))).isLessThan(0.05 * Cli.number(summary, "neutrino_energy"));
    }

    /** Chandrasekhar's limit for an n = 3 polytrope is Γ₁ − 4/3 = 2.249 M/R, which the heaviest star is closest to. */
    @Test
    void theHeaviestStarStartsAtChandrasekharsLimit() {
        StellarPlasma plasma = new StellarPlasma(ElectronTableFile.standard(warning -> {}), 0.75);
        TovStar star = SupermassiveStar.of(plasma, 1e9, 1);
        double rho = star.centralDensity();
        double gamma =
                Math.log(star.matter().pressure(1.01 * rho) / star.matter().pressure(rho / 1.01))
                        / (2 * Math.log(1.01));
        assertThat(star.mass()).isCloseTo(1e9, withinPercentage(1e-6));
        assertThat(gamma - 4.0 / 3).isCloseTo(2.249 * star.mass() / star.radius(), withinPercentage(1));
    }
}
