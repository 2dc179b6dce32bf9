package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import nullcone.config.ConeSetup;
import nullcone.fluid.Conserved;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.cone.ConeFluid;
import nullcone.io.Table;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracerTest {
    private static PassiveScalar tracer(Evolution evolution) {
        return evolution.system().model(ConeFluid.class).scalars().get(0);
    }

    /** The tracer within the sphere that holds this rest mass. In spherical symmetry no parcel passes another, so it is constant. */
    private static double tracerWithin(Evolution evolution, double restMass) {
        CoupledSystem system = evolution.system();
        double amount = 0;
        double missing = restMass;
        for (int i = FIRST; missing > 0; i++) {
            double shell = system.model(ConeFluid.class).restMass(i, i + 1);
            amount += Math.min(missing / shell, 1) * system.grid.integral(tracer(evolution).amount.values, i, i + 1);
            missing -= shell;
        }
        return amount;
    }

    private static double slip(String run, double restMass, double u, String... overrides) {
        try (Evolution evolution = new Evolution(Runs.setup(run, overrides).problem(), 1)) {
            double before = tracerWithin(evolution, restMass);
            Runs.evolveTo(evolution, u);
            return Math.abs(tracerWithin(evolution, restMass) / before - 1);
        }
    }

    @Test
    void itStaysWithItsShellsWhileAStarExpands() {
        double coarse = slip("tov-migration", 0.7, 30, "grid.nr=200", "tracer.radius=3", "tracer.width=1");
        double fine = slip("tov-migration", 0.7, 30, "grid.nr=400", "tracer.radius=3", "tracer.width=1");
        assertThat(Runs.measured("tracer slip", fine)).isLessThan(1e-3).isLessThan(coarse / 2);
    }

    @Test
    void itStaysWithItsShellsThroughRegrids() {
        double[] slips = IntStream.of(200, 400)
                .mapToDouble(cells -> slip(
                        "sms-collapse",
                        2e5,
                        5.1e10,
                        "grid.nr=" + cells,
                        "perturbation.velocity=-1e-2",
                        "tracer.radius=2e8",
                        "tracer.width=1e8"))
                .toArray();
        assertThat(Runs.measured("regridded tracer slip", slips[1]))
                .isLessThan(2e-3)
                .isLessThan(slips[0] / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid.equatorial_symmetry=true", "wave.y0=0.4"})
    void aSharpMarkIsConservedAndTheStarDoesNotFeelIt(String variant) {
        Table plain = Runs.series("star-wave", "grid.nr=60", "grid.ny=8", "time.end_u=8", variant);
        Table traced = Runs.series("star-wave", "grid.nr=60", "grid.ny=8", "time.end_u=8", variant, "tracer.radius=4");

        assertThat(Runs.first(traced, "tracer_mass")).isBetween(0.1, 1.0);
        assertThat(Runs.largestChange(traced, "tracer_mass")).isLessThan(1e-13);
        assertThat(traced.column("bondi_mass")).isEqualTo(plain.column("bondi_mass"));
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "1e3, 1"})
    void itKeepsItsRange(double radius, double lowest) {
        ConeSetup setup = Runs.setup("star-wave", "grid.nr=60", "grid.ny=8", "wave.y0=0.4", "tracer.radius=" + radius);
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            Runs.evolveTo(evolution, 8);
            ConeFluid fluid = evolution.system().model(ConeFluid.class);
            double[] mass = fluid.conserved.fields[Conserved.D];
            double[] amount = tracer(evolution).amount.values;
            for (int k = 0; k < mass.length; k++) {
                assertThat(amount[k]).isBetween(lowest * mass[k] - 1e-12, mass[k] + 1e-12);
            }
        }
    }
}
