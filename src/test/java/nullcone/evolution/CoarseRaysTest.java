package nullcone.evolution;

import static nullcone.numerics.Rows.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.config.ConeSetup;
import nullcone.fluid.Conserved;
import nullcone.fluid.PassiveScalar;
import nullcone.fluid.cone.ConeFluid;
import nullcone.io.Snapshot;
import nullcone.numerics.Lagrange;
import nullcone.numerics.Units;
import nullcone.scri.Waveform;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A collapse that starts on few rays. */
class CoarseRaysTest {
    private static final String RUN = "rotating-core-collapse";

    @TempDir
    Path folder;

    @Test
    void itHasTheWavesOfARunOnAllRaysInFewerSteps() {
        Map<String, Object> few = collapse("few", true);
        Map<String, Object> all = collapse("all", false);
        assertThat(Cli.number(few, "steps")).isLessThan(0.8 * Cli.number(all, "steps"));
        assertThat(Cli.number(few, "bounce_time_ms")).isCloseTo(Cli.number(all, "bounce_time_ms"), within(0.005));
        Waveform coarse = Waveform.read(folder.resolve("few/waveform.h5"));
        Waveform fine = Waveform.read(folder.resolve("all/waveform.h5"));
        double peak = fine.plus.peak(2);
        assertThat(Runs.measured("change of the strain", largestChange(coarse, fine, 2) / peak))
                .isLessThan(0.03);
        // Matter that brought this multipole to the new rays would radiate it in a burst.
        assertThat(Runs.measured("change of l = 10", largestChange(coarse, fine, 10) / peak))
                .isLessThan(0.1);
    }

    private Map<String, Object> collapse(String name, boolean startsOnFewRays) {
        return Cli.summaryOf(
                RUN,
                folder.resolve(name),
                "grid.nr=100",
                "grid.ny=20",
                "grid.stretch=6",
                "time.end_bondi_time=41 ms",
                "grid.coarse_rays=" + startsOnFewRays);
    }

    private static double largestChange(Waveform one, Waveform other, int l) {
        return IntStream.range(0, one.times.length)
                .filter(n -> one.times[n] * Units.TIME_MS > 10)
                .mapToDouble(n -> Math.abs(
                        one.plus.strain(l)[n] - Lagrange.linear(other.times, other.plus.strain(l), one.times[n])))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"32, true", "17, false"})
    void gainingRaysKeepsWhatTheFluidConserves(int rays, boolean isMirrored) {
        ConeSetup setup = Runs.setup(
                RUN,
                "grid.nr=100",
                "grid.ny=" + rays,
                "grid.equatorial_symmetry=" + isMirrored,
                "tracer.radius=400 km");
        try (Evolution evolution = new Evolution(setup.problem(), 2)) {
            Runs.evolveTo(evolution, 15 / Units.TIME_MS);
            CoupledSystem few = evolution.system();
            CoupledSystem all = evolution.onAllRays();
            assertThat(few.grid.angular.rays).isEqualTo(12);
            assertThat(all.grid.angular.rays).isEqualTo(rays);
            ConeFluid before = few.model(ConeFluid.class);
            ConeFluid after = all.model(ConeFluid.class);
            int end = before.sink() + 1;
            assertThat(after.restMass(FIRST, end)).isCloseTo(before.restMass(FIRST, end), withinPercentage(1e-11));
            assertThat(after.angularMomentum()).isCloseTo(before.angularMomentum(), withinPercentage(1e-11));
            PassiveScalar tracer = after.scalars().get(0);
            assertThat(after.amount(tracer, end))
                    .isCloseTo(before.amount(before.scalars().get(0), end), withinPercentage(1e-11));
            double[] mass = after.conserved.fields[Conserved.D];
            for (int k = 0; k < mass.length; k++) {
                assertThat(tracer.amount.values[k]).isBetween(-1e-12 * mass[k], (1 + 1e-12) * mass[k]);
            }
            assertThat(all.bondiMass()).isCloseTo(few.bondiMass(), within(1e-7));
        }
    }

    @Test
    void aRunThatEndsOnFewRaysSaysSoAndItsSnapshotsHaveAll() {
        Map<String, Object> summary = Cli.summaryOf(RUN, folder, "grid.nr=100", "time.end_bondi_time=5 ms");
        assertThat(summary.get("warnings").toString()).contains("those of 12 rays");
        assertThat(Snapshot.read(Snapshot.file(folder, 1)).vectors().get("y")).hasSize(32);
    }

    @ParameterizedTest
    @CsvSource({
        "grid.ny=32, 12",
        "grid.ny=48, 18",
        "grid.ny=8, 8",
        "grid.coarse_below=0, 32",
        "grid.coarse_rays=false, 32",
        "perturbation.l=6, 32"
    })
    void itStartsOnFewRaysOnlyWhereTheyHoldTheFirstCone(String override, int rays) {
        try (Evolution evolution = new Evolution(
                Runs.setup("core-collapse", "grid.nr=100", "grid.ny=32", "grid.coarse_rays=true", override)
                        .problem(),
                1)) {
            assertThat(evolution.system().grid.angular.rays).isEqualTo(rays);
        }
    }

    /** The equilibrium has the usual T/|W|, from a solver that shares nothing with the evolution. */
    @Test
    void theFirstConeHasTheRotationalEnergyOfItsEquilibrium() {
        double ratio = Runs.first(Runs.series(RUN, "grid.nr=100", "time.end_bondi_time=1"), "t_over_w");
        assertThat(Runs.measured("T/|W|", ratio)).isCloseTo(0.005, withinPercentage(1));
    }
}
