package nullcone.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nullcone.config.Schemes;
import nullcone.eos.IdealGas;
import nullcone.fluid.Atmosphere;
import nullcone.fluid.FluidScheme;
import nullcone.fluid.cone.ConeFluid;
import nullcone.fluid.cone.FluidProfile;
import nullcone.fluid.reconstruction.WenoZ;
import nullcone.fluid.riemann.Hlle;
import nullcone.grid.FieldView;
import nullcone.grid.Grid;
import nullcone.grid.RadialMap;
import nullcone.io.Table;
import nullcone.matter.fluid.FluidMatter;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlastTest {
    @ParameterizedTest
    @ValueSource(strings = {"hlle", "hllc", "marquina"})
    void aBlastCrossesTheAxisAndTheOriginWithItsRestMass(String solver) {
        Table series = Runs.series("blast", "grid.nr=100", "grid.ny=24", "fluid.riemann_solver=" + solver);
        double kept = Runs.last(series, "rest_mass") + Runs.last(series, "escaped_rest_mass");
        assertThat(kept / Runs.first(series, "rest_mass")).isCloseTo(1, within(1e-12));
        // The shell has come to the origin, and the hot cavity after it.
        assertThat(Arrays.stream(series.column("central_density")).max().orElseThrow())
                .isGreaterThan(3e-5);
        assertThat(Runs.last(series, "central_density")).isLessThan(1e-5);
    }

    /** Without gravity to speak of, a uniform stream must not notice the origin or the axis. */
    @Test
    void aUniformStreamPassesThroughTheOrigin() {
        double speed = 0.5;
        double lorentz = 1 / Math.sqrt(1 - speed * speed);
        double density = 1e-12;
        FluidProfile stream =
                (r, y) -> new FluidProfile.Point(density, density, lorentz * (1 - speed * y), r * lorentz * speed);
        FluidScheme scheme = new FluidScheme(new IdealGas(4.0 / 3), new WenoZ(), new Hlle());
        Grid grid = new Grid(new RadialMap.Finite(10, 0), 100, 24);
        FluidMatter fluid = new FluidMatter(stream, scheme, Atmosphere.withoutCeilings(1e-22));
        try (Evolution evolution = new Evolution(new Problem(grid, (r, y) -> 0, List.of(fluid), 0.4), 0)) {
            Runs.evolveTo(evolution, 2);
            for (double[] ray : grid.sample(FieldView.scalar(
                    "density",
                    k -> evolution.system().model(ConeFluid.class).cells.thermal.density[k] / density - 1))) {
                assertThat(Arrays.stream(ray).limit(20).map(Math::abs).max().orElseThrow())
                        .isLessThan(1e-4);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void everySchemeEvolvesTheStruckStar(String reconstruction, String solver) {
        Table series = Runs.series(
                "star-wave",
                "grid.nr=100",
                "grid.ny=12",
                "grid.equatorial_symmetry=true",
                "fluid.reconstruction=" + reconstruction,
                "fluid.riemann_solver=" + solver);
        double percent = Schemes.reconstruction(reconstruction).order() == 1 ? 30 : 10;
        assertThat(Runs.last(series, "radiated_energy")).isCloseTo(7.69e-3, withinPercentage(percent));
        assertThat(Runs.largestChange(series, "rest_mass")).isLessThan(1e-12);
    }

    static Stream<Arguments> schemes() {
        return Schemes.RECONSTRUCTIONS.stream()
                .flatMap(edges -> Stream.of("hlle", "hllc", "marquina").map(solver -> Arguments.of(edges, solver)));
    }
}
