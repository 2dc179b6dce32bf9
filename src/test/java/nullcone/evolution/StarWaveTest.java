package nullcone.evolution;

import static nullcone.testing.Claims.STRUCK_STAR;
import static nullcone.testing.Claims.STRUCK_STAR_GRIDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nullcone.config.ConeSetup;
import nullcone.fluid.cone.ConeFluid;
import nullcone.grid.FieldView;
import nullcone.io.Table;
import nullcone.reference.ConeMass;
import nullcone.reference.StaticStar;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarWaveTest {
    /** The energy and the growth are our own converged values, which guard against change. */
    @Test
    void theMainJobMatchesTheReferenceAndConverges(@TempDir Path folder) {
        assertThat(Cli.summaryOf("star-wave", folder, "output.interval=0", "grid.equatorial_symmetry=true"))
                .containsEntry("verdict", "sound")
                .containsEntry("warnings", List.of());
        Table fine = Table.read(folder.resolve("timeseries.csv"));
        double radiated = Runs.last(fine, "radiated_energy");
        double ec = Runs.last(fine, "ec");
        double growth = Runs.last(fine, "central_density") / Runs.first(fine, "central_density");
        double mass = ConeMass.of(ConeMass.pulse(0.05, 4, 0), (r, y) -> 0, StaticStar.standard(1.28e-3));
        assertThat(STRUCK_STAR.against("Initial Bondi mass", Runs.first(fine, "bondi_mass"), 7, mass, Claims.SOLVER))
                .isCloseTo(mass, withinPercentage(0.005));
        assertThat(STRUCK_STAR.figure("Radiated energy", radiated, 4)).isCloseTo(7.69e-3, withinPercentage(1));
        assertThat(STRUCK_STAR.figure("Last over first central density", growth, 5))
                .isCloseTo(1.023, within(1e-3));
        assertThat(STRUCK_STAR.error("`ec` over the radiated energy", Math.abs(ec) / radiated))
                .isLessThan(3e-5);
        assertThat(STRUCK_STAR.error("Relative change of the rest mass", Runs.largestChange(fine, "rest_mass")))
                .isLessThan(1e-12);
        Table coarse = Runs.series("star-wave", "grid.nr=200", "grid.ny=16", "grid.equatorial_symmetry=true");
        assertThat(Runs.measured("star order", Runs.order(Runs.last(coarse, "ec"), ec)))
                .isGreaterThan(2);
        double plain = Runs.last(fine, "ec_plain");
        assertThat(STRUCK_STAR.error("`ec_plain` over the radiated energy", Math.abs(plain) / radiated))
                .isLessThan(3e-4);
        assertThat(Runs.measured("its order", Runs.order(Runs.last(coarse, "ec_plain"), plain)))
                .isGreaterThan(2);
    }

    @Test
    @Tag("validation")
    void ecFallsAtThirdOrderUpTo800By64() {
        double[] ec = new double[3];
        double[] plain = new double[ec.length];
        for (int level = 0; level < ec.length; level++) {
            Table series = Runs.series("star-wave", "grid.nr=" + (200 << level), "grid.ny=" + (16 << level));
            ec[level] = Runs.largest(series, "ec");
            plain[level] = Runs.last(series, "ec_plain");
            STRUCK_STAR_GRIDS.row(
                    (200 << level) + " × " + (16 << level),
                    Claims.digits(Runs.last(series, "radiated_energy"), 6),
                    Claims.small(ec[level]),
                    level == 0 ? "" : Claims.digits(Runs.order(ec[level - 1], ec[level]), 2),
                    Claims.small(plain[level]),
                    level == 0 ? "" : Claims.digits(Runs.order(plain[level - 1], plain[level]), 2));
        }
        assertThat(Runs.measured("order of ec_plain to 800", Runs.order(plain[1], plain[2])))
                .isGreaterThan(2);
        assertThat(Runs.measured("star order from 200 to 800", Runs.order(ec[0], ec[2]) / 2))
                .isGreaterThan(3.5);
        assertThat(Runs.measured("star order to 800", Runs.order(ec[1], ec[2]))).isGreaterThan(3);
    }

    /** The highest multipoles are the first to feed on the work defect. */
    @Test
    void manyRaysOnFewCellsStayStable() {
        Table series = Runs.series("star-wave", "grid.nr=200", "grid.ny=64", "grid.equatorial_symmetry=true");
        assertThat(Runs.largest(series, "ec")).isLessThan(1e-3 * Runs.last(series, "radiated_energy"));
    }

    @Test
    void aSphericalStarStaysSphericalOnACoarseGrid() {
        checkSpherical(100, 8, 200);
    }

    @Test
    @Tag("validation")
    void aSphericalStarStaysSphericalToU500() {
        STRUCK_STAR.error(
                "Without the wave, at 400 × 16 and u = 500: density against the spherical run, over its central value",
                checkSpherical(400, 16, 500));
    }

    /** On these grids the surface lies just beyond a face, so that the last cell is nearly empty. */
    @ParameterizedTest
    @Tag("validation")
    @ValueSource(ints = {64, 127, 402})
    void theNoiseOfANearlyEmptyLastCellFallsAtThirdOrder(int cells) {
        Table series = Runs.series("star-wave", "wave.amplitude=0", "grid.nr=" + cells, "grid.ny=8", "time.end_u=200");
        assertThat(Runs.measured("false news", Runs.largest(series, "news_l2"))).isLessThan(0.5 / Math.pow(cells, 3));
    }

    private static double checkSpherical(int cells, int rays, double end) {
        double[][] sphere;
        double[][] rings;
        try (Evolution spherical = starAtRest(cells, 1);
                Evolution axisymmetric = starAtRest(cells, rays)) {
            // Left to itself the sphere takes longer steps, and the repairs at the surface depend on the step.
            EndTime last = new EndTime(EndTime.Clock.CENTRAL, end);
            while (!axisymmetric.hasReached(last)) {
                axisymmetric.step(last);
                Runs.evolveTo(spherical, axisymmetric.u());
            }
            sphere = density(spherical);
            rings = density(axisymmetric);
        }
        double spread = 0;
        double difference = 0;
        for (double[] ray : rings) {
            for (int i = 0; i < cells; i++) {
                spread = Math.max(spread, Math.abs(ray[i] - rings[0][i]) / sphere[0][0]);
                difference = Math.max(difference, Math.abs(ray[i] - sphere[0][i]) / sphere[0][0]);
            }
        }
        assertThat(Runs.measured("spread over angle", spread)).isLessThan(1e-9);

        assertThat(Runs.measured("difference from ny = 1", difference)).isLessThan(1e-9);
        return difference;
    }

    private static Evolution starAtRest(int cells, int rays) {
        return new Evolution(
                Runs.setup("star-wave", "wave.amplitude=0", "grid.nr=" + cells, "grid.ny=" + rays)
                        .problem(),
                0);
    }

    private static double[][] density(Evolution evolution) {
        return evolution
                .system()
                .grid
                .sample(FieldView.scalar(
                        "density", k -> evolution.system().model(ConeFluid.class).cells.thermal.density[k]));
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        double[][] serial = finalState(1);
        for (int threads : new int[] {2, 3, 7}) {
            assertThat(finalState(threads)).as("%d threads", threads).isDeepEqualTo(serial);
        }
    }

    private static double[][] finalState(int threads) {
        ConeSetup setup = Runs.setup("star-wave", "grid.nr=90", "grid.ny=15", "wave.y0=0.3");
        try (Evolution evolution = new Evolution(setup.problem(), threads)) {
            assertThat(evolution.threads()).isEqualTo(threads);
            Runs.evolve(evolution, setup.end());
            double[] counts = evolution.system().repairs.byName().values().stream()
                    .mapToDouble(Long::doubleValue)
                    .toArray();
            return Stream.concat(evolution.system().state().stream(), Stream.of(counts))
                    .toArray(double[][]::new);
        }
    }
}
