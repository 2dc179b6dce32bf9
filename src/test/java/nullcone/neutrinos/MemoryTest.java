package nullcone.neutrinos;

import static nullcone.numerics.Rows.FIRST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nullcone.config.Additions;
import nullcone.config.RunFile;
import nullcone.config.Settings;
import nullcone.evolution.ConeParts;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.FluidSource;
import nullcone.gravity.NullDust;
import nullcone.grid.Grid;
import nullcone.io.ResultFolder;
import nullcone.matter.fluid.FluidSetup;
import nullcone.numerics.GaussLegendre;
import nullcone.run.Job;
import nullcone.scri.Waveform;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A light star sends off an uneven flash, long before its matter can answer. */
class MemoryTest {
    private static final double ENERGY = 1e-8;
    private static final double DURATION = 10;

    @TempDir
    Path folder;

    /** 4π dE/dΩ over E, at that cos θ. */
    private static double pattern(double c) {
        return 1 + 0.6 * (3 * c * c - 1) / 2 + 0.3 * (5 * c * c - 3) * c / 2;
    }

    private static final class Flash extends FluidSource implements NullDust {
        private final Grid grid;
        private final ConeFluid fluid;
        private final double[] clock = {0};

        Flash(ConeParts cone, ConeFluid fluid) {
            super(cone.grid(), "flash");
            grid = cone.grid();
            this.fluid = fluid;
        }

        @Override
        public double luminosity(int ray) {
            double shape = clock[0] < DURATION ? 8.0 / 3 * Math.pow(Math.sin(Math.PI * clock[0] / DURATION), 4) : 0;
            return ENERGY / DURATION * shape * pattern(-grid.angular.y[ray]);
        }

        /** Each cell gives in proportion to r⁶ p², which is regular at the centre. */
        @Override
        protected void emit(double du) {
            for (int ray = 0; ray < grid.rays; ray++) {
                double[] shares = grid.radial.newRow();
                double whole = 0;
                for (int i = FIRST; i < fluid.activeEnd(); i++) {
                    shares[i] = Math.pow(grid.radial.radius[i], 6)
                            * Math.pow(fluid.cells.thermal.pressure[grid.row(ray) + i], 2);
                    whole += shares[i] * grid.radial.width[i] * fluid.translation().ofEnergy[grid.row(ray) + i];
                }
                sent[ray] = du * luminosity(ray) / (2 * Math.PI * fluid.translation().clockRate[ray]);
                for (int i = FIRST; i < fluid.activeEnd(); i++) {
                    fluid.receive(grid.row(ray) + i, 0, 0, -sent[ray] * shares[i] / whole, 0);
                }
            }
            clock[0] += du;
        }

        @Override
        protected Map<String, double[]> ownIntegrals() {
            return Map.of("flash_clock", clock);
        }
    }

    /** Epstein (1978): r h₊ = 2 ∫ dE (1 + cos ϑ) cos 2ϕ, with the angles taken about the line of sight, and ϕ from the meridian. */
    private static double exactMemory(double theta) {
        GaussLegendre rule = GaussLegendre.SIXTEEN_POINTS;
        return 2
                * ENERGY
                / (4 * Math.PI)
                * rule.integrate(
                        c -> (1 + c)
                                * rule.integrate(
                                        phi -> Math.cos(2 * phi)
                                                * pattern(c * Math.cos(theta)
                                                        - Math.sqrt(1 - c * c) * Math.cos(phi) * Math.sin(theta)),
                                        0,
                                        2 * Math.PI),
                        -1,
                        1);
    }

    @Test
    void anUnevenFlashLeavesTheLinearMemoryInBothReadOuts() {
        Settings settings = RunFile.read(
                Runs.file("tov-stable"),
                List.of(
                        "star.central_density=1e-6",
                        "perturbation.velocity=0",
                        "grid.nr=200",
                        "grid.ny=16",
                        "time.end_bondi_time=40",
                        "output.waveform_interval=0.2",
                        "output.figures=false"));
        Additions flash = new Additions(
                List.of("flash"),
                own -> List.of(new FluidSetup(own, List.of(Flash::new)).plan()),
                evolution -> List.of(),
                null);
        Job job = Job.of(settings, flash);
        try (ResultFolder results = ResultFolder.create(folder, false, job.plan())) {
            job.run(results, 1);
        }
        Waveform waveform = Waveform.read(folder.resolve(ResultFolder.WAVEFORM));
        for (double theta : new double[] {Math.PI / 2, 0.7}) {
            double[] strain = waveform.plus.strainTowards(theta);
            assertThat(Runs.measured(
                            "memory over the exact one", (strain[strain.length - 1] - strain[0]) / exactMemory(theta)))
                    .isCloseTo(1, withinPercentage(1));
        }
        assertThat(Runs.measured(
                        "stray share", Cli.number(Cli.summary(folder), "peak_stray_strain_l2") / waveform.plus.peak(2)))
                .isLessThan(0.01);
    }
}
