package nullcone.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import nullcone.config.ConeSetup;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.io.Checksum;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Narrow kernels must give the bits of wide ones, or a run would depend on when it changed between them. */
@Isolated("the width holds for the whole process")
class KernelWidthTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsBothWidths() {
        assumeTrue(KernelWidth.CAN_WIDEN, "this processor has only narrow kernels");
    }

    @AfterEach
    void widen() {
        KernelWidth.expect(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tov-migration grid.nr=90 time.end_bondi_time=150",
                "tov-migration grid.nr=61 time.end_bondi_time=150 fluid.reconstruction=mp5 fluid.riemann_solver=marquina",
                "core-collapse grid.nr=100 grid.ny=1 perturbation.velocity=0 time.end_bondi_time=9000",
                "sms-collapse grid.nr=60 perturbation.velocity=-1e-2",
                "blast grid.nr=43 grid.ny=7 fluid.reconstruction=ppm fluid.riemann_solver=hllc",
                "star-wave grid.nr=70 grid.ny=8 time.end_u=6 cross_wave.amplitude=0.02 tracer.radius=5",
                "star-wave grid.nr=70 grid.ny=12 time.end_u=6 grid.equatorial_symmetry=true",
                "rotating-presupernova grid.nr=61 grid.ny=14 grid.stretch=5 grid.coarse_below=2e-8 time.end_bondi_time=8000"
            })
    void aConeHasTheSameBitsInBothWidthsAndAcrossAChange(String run) {
        List<Object> wide = evolve(run, 0);
        assertThat(evolve(run, Long.MAX_VALUE)).as("narrow").isEqualTo(wide);
        assertThat(KernelWidth.isNarrow()).isTrue();
        assertThat(evolve(run, 5)).as("narrow, then wide").isEqualTo(wide);
        assertThat(KernelWidth.isNarrow()).isFalse();
    }

    /** Each has its own set-up, since the last bit of a plasma's isentrope depends on where its search began. */
    private List<Object> evolve(String run, long narrowSteps) {
        String[] words = run.split(" ", -1);
        ConeSetup setup = Runs.setup(words[0], Arrays.copyOfRange(words, 1, words.length));
        if (narrowSteps > 0) {
            KernelWidth.startNarrow();
        }
        try (Evolution evolution = new Evolution(setup.problem(), 2)) {
            double reach = 1e-3;
            while (!evolution.hasReached(setup.end())
                    && evolution.system().frame.redshift() < 5) {
                if (evolution.steps() == narrowSteps) {
                    widen();
                }
                // An end that is near keeps the evolution from asking for vectors itself.
                double before = evolution.u();
                evolution.step(new EndTime(EndTime.Clock.CENTRAL, before + reach));
                reach = 100 * (evolution.u() - before);
            }
            Checksum state = new Checksum();
            evolution.system().state().forEach(state::add);
            return List.of(
                    state.hex(), evolution.steps(), evolution.system().repairs.byName());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shock-tube", "shock-tube-hlle-ppm", "null-tube"})
    void aTubeHasTheSameBitsInBothWidths(String name) {
        Cli.summaryOf(name, folder.resolve("wide"), "grid.nx=101");
        KernelWidth.startNarrow();
        Cli.summaryOf(name, folder.resolve("narrow"), "grid.nx=101");
        assertThat(KernelWidth.isNarrow()).isTrue();
        assertThat(folder.resolve("narrow/profile.csv")).hasSameBinaryContentAs(folder.resolve("wide/profile.csv"));
    }

    @Test
    void aLongRunAsksForVectorsInItsFirstStep() {
        KernelWidth.startNarrow();
        ConeSetup setup = Runs.setup("tov-stable", "time.end_bondi_time=1e6");
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            assertThat(KernelWidth.isNarrow()).isTrue();
            evolution.step(setup.end());
            assertThat(KernelWidth.isNarrow()).isFalse();
        }
    }
}
