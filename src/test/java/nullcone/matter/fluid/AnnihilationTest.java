package nullcone.matter.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nullcone.io.Table;
import nullcone.numerics.GaussLegendre;
import nullcone.numerics.Units;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;

class AnnihilationTest {
    private static final GaussLegendre RULE = new GaussLegendre(40);
    private static final double[] RADII =
            IntStream.range(0, 4000).mapToDouble(n -> (n + 0.5) / 400).toArray();

    /** A static ball of unit radius and uniform density, in Schwarzschild's two metrics. */
    private record Ball(double mass) {
        double lapse(double r) {
            return r < 1
                    ? 1.5 * Math.sqrt(1 - 2 * mass) - Math.sqrt(1 - 2 * mass * r * r) / 2
                    : Math.sqrt(1 - 2 * mass / r);
        }

        double stretch(double r) {
            return 1 / Math.sqrt(1 - 2 * mass * Math.min(r * r, 1 / r));
        }

        RayTracer.Cone cone(double u, DoubleUnaryOperator emission) {
            List<DoubleUnaryOperator> fields = List.of(
                    r -> Math.log(lapse(r) / lapse(0) * stretch(r)) / 2,
                    r -> lapse(r) / lapse(0) / stretch(r),
                    this::stretch,
                    emission,
                    r -> 1);
            return new RayTracer.Cone(
                    u,
                    RADII,
                    fields.stream()
                            .map(field -> Arrays.stream(RADII).map(field).toArray())
                            .toArray(double[][]::new));
        }
    }

    private static double glow(double r) {
        return Math.pow(Math.max(1 - r * r, 0), 2);
    }

    private static double flux(RayTracer tracer, double u, double r, double fromCosine) {
        return 2 * Math.PI * RULE.integrate(mu -> mu * tracer.intensity(u, r, mu)[0], fromCosine, 1);
    }

    @Test
    void aCompactStarShinesWithItsRedshiftedPowerFromALargerDisc() {
        Ball ball = new Ball(0.3);
        RayTracer tracer = new RayTracer(
                List.of(ball.cone(-1e3, AnnihilationTest::glow), ball.cone(1e3, AnnihilationTest::glow)), 9);
        double power =
                RULE.integrate(r -> 4 * Math.PI * r * r * ball.stretch(r) * Math.pow(ball.lapse(r), 2) * glow(r), 0, 1);
        double r = 5;
        double sine = ball.lapse(r) / (r * ball.lapse(1));
        assertThat(Runs.measured(
                        "flux of a compact star",
                        flux(tracer, 0, r, Math.sqrt(1 - sine * sine))
                                * 4
                                * Math.PI
                                * Math.pow(r * ball.lapse(r), 2)
                                / power))
                .isCloseTo(1, withinPercentage(1));
        assertThat(tracer.intensity(0, r, Math.sqrt(1 - 0.9 * sine * sine))[0]).isPositive();
        assertThat(tracer.intensity(0, r, Math.sqrt(1 - 1.1 * sine * sine))[0]).isZero();
    }

    /** Light from the far side left 2r earlier in u, when a source that grows in proportion to u was fainter. */
    @Test
    void lightTakesItsTime() {
        Ball flat = new Ball(0);
        RayTracer tracer = new RayTracer(List.of(flat.cone(0, r -> 0), flat.cone(4, r -> 4 * glow(r))), 9);
        double b = 0.1;
        double exact = RULE.integrate(x -> glow(Math.hypot(b, x)) * (3 + x - Math.hypot(b, x)), -1, 1) / (4 * Math.PI);
        assertThat(tracer.intensity(3, 5, Math.sqrt(1 - b * b / 25))[0]).isCloseTo(exact, withinPercentage(1));
    }

    /** ∫∫ I I′ (1 − cos θ)² at r for the steady glow in flat space, from its chords. */
    private static double collisions(double r) {
        double lowest = r < 1 ? -1 : Math.sqrt(1 - 1 / (r * r));
        DoubleUnaryOperator intensity = mu -> {
            double half = Math.sqrt(1 - r * r * (1 - mu * mu));
            return RULE.integrate(x -> Math.pow(half * half - x * x, 2), -half, Math.min(r * mu, half)) / (4 * Math.PI);
        };
        GaussLegendre rule = GaussLegendre.SIXTEEN_POINTS;
        return 4
                * Math.PI
                * Math.PI
                * rule.integrate(
                        a -> intensity.applyAsDouble(a)
                                * rule.integrate(
                                        b -> intensity.applyAsDouble(b)
                                                * (Math.pow(1 - a * b, 2) + (1 - a * a) * (1 - b * b) / 2),
                                        lowest,
                                        1),
                        lowest,
                        1);
    }

    @Test
    void aSteadyBallInFlatSpaceDepositsWhatItsChordsGive() {
        double[] times = IntStream.range(0, 21).mapToDouble(n -> n * n * 1e4).toArray();
        Table log = new Table().with("bondi_time", times);
        DoubleStream.iterate(0.02, r -> r < 30, r -> r * 1.12).forEach(r -> {
            double power = RULE.integrate(
                    x -> 4 * Math.PI * x * x * glow(x), r > 0.02 ? r / Math.sqrt(1.12) : 0, r * Math.sqrt(1.12));
            log.with(
                            Annihilation.LUMINOSITY + r,
                            Arrays.stream(times).map(t -> power).toArray())
                    .with(
                            Annihilation.HARDNESS + r,
                            Arrays.stream(times).map(t -> 2 * power).toArray());
        });
        GaussLegendre rule = GaussLegendre.SIXTEEN_POINTS;
        double exact = 4
                * Math.PI
                * (rule.integrate(r -> r * r * collisions(r), 0, 1)
                        + rule.integrate(x -> collisions(1 / x) / Math.pow(x, 4), 0, 1));
        assertThat(Runs.measured(
                        "deposit of a ball",
                        new Annihilation(log).findings().get("annihilation_energy_erg")
                                / (2 * Annihilation.coupling() * exact * times[20] * Units.ENERGY_ERG)))
                .isCloseTo(1, withinPercentage(3));
    }
}
