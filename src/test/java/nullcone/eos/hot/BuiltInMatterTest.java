package nullcone.eos.hot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import nullcone.numerics.Units;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInMatterTest {
    private static HotState at(double rho, double t, double ye) {
        return new HotState(BuiltInMatter.table())
                .at(rho / Units.DENSITY_G_CM3, ye)
                .withTemperature(t);
    }

    /** The values are those of a table that a public code gave for the matter of Lattimer and Swesty. */
    @ParameterizedTest
    @CsvSource({
        "1e6, 0.2, 0.5, 1.87432e23, -7.85456e18, 4.5663",
        "1e10, 0.7, 0.42, 8.47335e27, -6.20725e18, 0.7544",
        "1e13, 10, 0.3, 1.29835e32, 2.85851e19, 4.4010",
        "4e14, 12, 0.278, 1.77890e34, 5.15018e19, 1.2305"
    })
    void itIsNearLs220(double rho, double t, double ye, double p, double energy, double entropy) {
        HotState state = at(rho, t, ye);
        assertThat(BuiltInMatter.table().warnings()).isEmpty();
        assertThat(state.pressure() * Units.PRESSURE_DYN_CM2).isCloseTo(p, withinPercentage(10));
        assertThat(state.specificEnergy() * Units.ENERGY_ERG / Units.MASS_G).isCloseTo(energy, withinPercentage(10));
        assertThat(state.entropy()).isCloseTo(entropy, withinPercentage(10));
    }

    /** dε = p dρ/ρ² + (T ds + μ_ν dYe)/m, along a path through nuclei, nucleons and uniform matter. */
    @Test
    void itObeysTheFirstLaw() {
        int steps = 4000;
        HotState last = at(1e8, 0.3, 0.5);
        double energy = last.specificEnergy();
        for (int n = 1; n <= steps; n++) {
            double share = (double) n / steps;
            double rho = 1e8 * Math.pow(8e6, share);
            HotState next = at(rho, 0.3 * Math.pow(100, Math.sqrt(share)), 0.5 - 0.3 * share);
            energy += (next.pressure() / Math.exp(next.logDensity()) + last.pressure() / Math.exp(last.logDensity()))
                            / 2
                            * (next.logDensity() - last.logDensity())
                    + ((next.temperature() + last.temperature()) * (next.entropy() - last.entropy())
                                    - (next.neutrinoPotential() + last.neutrinoPotential()) * 0.3 / steps)
                            / 2
                            / Units.NEUTRON_MEV;
            last = next;
        }
        assertThat(energy).isCloseTo(last.specificEnergy(), withinPercentage(0.3));
    }

    @Test
    void itsNucleiHaveTheBindingOfIron() {
        double perBaryon = at(1e4, 0.02, 26.0 / 56).specificEnergy() * Units.NEUTRON_MEV;
        // An atom of iron 56 weighs 55.93494 u.
        assertThat(perBaryon).isCloseTo(55.93494 / 56 * Units.BARYON_MEV - Units.NEUTRON_MEV, within(0.3));
    }

    @Test
    void theShippedCollapseNeedsNoFile(@TempDir Path folder) {
        Map<String, Object> summary =
                Cli.summaryOf("presupernova-collapse", folder, "grid.nr=200", "time.after_bounce=1 ms");
        assertThat(summary).containsEntry("status", "completed");
        assertThat(summary.get("eos_table_reading")).asString().contains("built-in hot matter", "built-in iron core");
        assertThat(Runs.measured("density", Cli.number(summary, "bounce_density_g_cm3")))
                .isCloseTo(4.14e14, withinPercentage(5));
        assertThat(Math.abs(Cli.number(summary, "ec"))).isLessThan(1e-3 * Cli.number(summary, "neutrino_energy"));
    }
}
