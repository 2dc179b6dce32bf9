package nullcone.run;

import static nullcone.testing.Claims.SUPERMASSIVE_STARS;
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
import nullcone.reference.ComovingStar;
import nullcone.reference.StaticStar;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupermassiveStarTest {
    @TempDir
    Path folder;

    private static Map<String, Object> collapse(String... overrides) {
        Map<String, Object> summary = SharedRuns.summary("sms-collapse", overrides);
        assertThat(summary).containsEntry("status", "black-hole");
        assertThat(Cli.number(summary, "rest_mass") / Cli.number(summary, "initial_rest_mass"))
                .isCloseTo(1, within(1e-12));
        return summary;
    }

    @ParameterizedTest
    @ValueSource(strings = {"5e5", "1e7", "1e9"})
    void formsTheHoleThatAComovingCodeFinds(String name) {
        double mass = Double.parseDouble(name);
        Map<String, Object> summary = collapse("grid.nr=200", "star.mass=" + name);
        TovStar star = SupermassiveStar.of(new StellarPlasma(ElectronTableFile.standard(warning -> {}), 0.75), mass, 1);
        ComovingStar shells = new ComovingStar(new StaticStar(star.matter(), star.centralDensity()), -1e-4, 100);
        while (shells.redshift() < 10) {
            shells.step();
        }
        double[] hole = shells.horizon();
        double growth = shells.centralDensity() / star.centralDensity();
        assertThat(Cli.number(summary, "initial_bondi_mass")).isCloseTo(mass, withinPercentage(1e-4));
        assertThat(SUPERMASSIVE_STARS.against(
                        name + " M☉: share of the mass in the hole",
                        Cli.number(summary, "horizon_mass_fraction"),
                        3,
                        hole[1],
                        Claims.SOLVER))
                .isCloseTo(hole[1], within(0.01));
        assertThat(Cli.number(summary, "horizon_compactness")).isCloseTo(hole[0], within(0.01));
        assertThat(SUPERMASSIVE_STARS.against(
                        name + " M☉: growth of the central density",
                        Cli.number(summary, "central_density_growth"),
                        3,
                        growth,
                        Claims.SOLVER))
                .isCloseTo(growth, withinPercentage(7));
    }

    /** The published values are those of Linke et al. (2001), whose composition is inferred from them. */
    @Test
    void pureHydrogenCollapsesAsPublished() {
        Map<String, Object> summary = collapse("grid.nr=260", "eos.hydrogen=1");
        assertThat(SUPERMASSIVE_STARS.against(
                        "Pure hydrogen: g_uu at the surface at the start",
                        Cli.number(summary, "initial_surface_g_uu"),
                        5,
                        -1.0058,
                        Claims.cite("Linke et al. 2001")))
                .isCloseTo(-1.0058, within(3e-4));
        assertThat(SUPERMASSIVE_STARS.against(
                        "Pure hydrogen: growth of the central density",
                        Cli.number(summary, "central_density_growth"),
                        3,
                        1.08e7,
                        "the same"))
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
        Map<String, Object> summary = collapse("grid.nr=200", "star.mass=5e5");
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
                "grid.ny=4",
                "grid.equatorial_symmetry=true",
                "wave.amplitude=1e-4",
                "wave.center=1e8",
                "wave.radial_falloff=1e-15");

        assertThat(Json.number((Map<?, ?>) squeezed.get("repairs"), "regrids")).isEqualTo(8);
        assertThat(Cli.number(squeezed, "radiated_energy")).isPositive();
        for (String key : List.of("u", "horizon_mass_fraction", "neutrino_energy")) {
            assertThat(SUPERMASSIVE_STARS.error(
                            "Squeezed by a weak wave on 4 rays: `" + key + "`, relative to the spherical run",
                            Cli.number(squeezed, key) / Cli.number(round, key) - 1))
                    .isCloseTo(0, within(5e-3));
        }
    }

    @Test
    void aStarOnTheStableSideOscillates() {
        Cli.summaryOf("sms-collapse", folder, "grid.nr=120", "star.density_factor=0.3", "time.end_u=2e7 s");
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
            misses[level] = SUPERMASSIVE_STARS.error(
                    "Thirty times the cooling, nr = " + (200 << level)
                            + ": lost Bondi mass, relative to the neutrino energy",
                    lost * Units.ENERGY_ERG / Cli.number(summary, "neutrino_energy_erg") - 1);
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
