package nullcone.fluid.riemann;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nullcone.numerics.GaussLegendre;
import org.junit.jupiter.api.Test;

class ExactRiemannTest {
    @Test
    void matchesThePublishedBlastWave() {
        ExactRiemann blast = new ExactRiemann(new GasState(1, 1000, 0, 0), new GasState(1, 0.01, 0, 0), 5.0 / 3);
        assertThat(blast.rightMiddle().pressure()).isCloseTo(18.59708, within(1e-5));
        assertThat(blast.rightMiddle().velocity()).isCloseTo(0.9604096, within(1e-7));
        assertThat(blast.rightMiddle().density()).isCloseTo(10.41558, within(1e-5));
        assertThat(blast.leftMiddle().density()).isCloseTo(0.0915518, within(1e-7));
        assertThat(Math.tanh(blast.edges()[4])).isCloseTo(0.9868043, within(1e-7));
    }

    /** Cold gas that is stopped dead keeps ε = W − 1, and is compressed by (ΓW + 1) / (Γ − 1). */
    @Test
    void matchesTheWallShockAtLorentzFactor1000() {
        GasState inflow = new GasState(1, 1e-12, Math.log(1000 + Math.sqrt(999_999)), 0);
        GasState shocked = new ExactRiemann(inflow, inflow.mirrored(), 4.0 / 3).at(0);
        assertThat(shocked.density()).isCloseTo(4003, withinPercentage(1e-6));
        assertThat(3 * shocked.pressure() / shocked.density()).isCloseTo(999, withinPercentage(1e-6));
    }

    /** Whatever the waves, the solution must hold what was there and what came in through the sides. */
    @Property(seed = "3", tries = 150)
    void conservesMassMomentumAndEnergy(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double gamma = random.nextDouble(1.3, 2);
        GasState left = random.nextInt(10) == 0 ? new GasState(0, 0, 0, 0) : randomState(random);
        GasState right = left.density() > 0 && random.nextInt(10) == 0 ? new GasState(0, 0, 0, 0) : randomState(random);
        ExactRiemann exact = new ExactRiemann(left, right, gamma);
        double[] cuts = DoubleStream.concat(Arrays.stream(exact.edges()), DoubleStream.of(-20, 20))
                .sorted()
                .toArray();
        for (int component = 0; component < 4; component++) {
            int c = component;
            DoubleUnaryOperator perRapidity = eta -> current(exact.at(eta), gamma, c, 0) / Math.pow(Math.cosh(eta), 2);
            double content = 0;
            for (int n = 1; n < cuts.length; n++) {
                int pieces = 4 + (int) (cuts[n] - cuts[n - 1]);
                double length = (cuts[n] - cuts[n - 1]) / pieces;
                for (int m = 0; m < pieces; m++) {
                    content += GaussLegendre.SIXTEEN_POINTS.integrate(
                            perRapidity, cuts[n - 1] + m * length, cuts[n - 1] + (m + 1) * length);
                }
            }
            double expected = current(left, gamma, c, 0)
                    + current(left, gamma, c, 1)
                    + current(right, gamma, c, 0)
                    - current(right, gamma, c, 1);
            double size = current(left, gamma, c == 0 ? 0 : 1, 0) + current(right, gamma, c == 0 ? 0 : 1, 0);
            assertThat(content).isCloseTo(expected, within(1e-6 * size));
        }
    }

    @Test
    void opensAVacuumBetweenGasesThatPartFastEnough() {
        GasState leaving = new GasState(1, 1e-3, 1, 0);
        ExactRiemann exact = new ExactRiemann(leaving.mirrored(), leaving, 5.0 / 3);
        assertThat(exact.at(0).density()).isZero();
        assertThat(exact.at(0.99).density()).isStrictlyBetween(0.0, 1.0);
    }

    private static GasState randomState(SplittableRandom random) {
        double density = Math.pow(10, random.nextDouble(-2, 2));
        double transverse = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
        return new GasState(
                density, density * Math.pow(10, random.nextDouble(-4, 2)), random.nextDouble(-2, 2), transverse);
    }

    /** The current of rest mass (0) or of the t, x or y momentum (1 to 3), through a surface of constant t (0) or x (1). */
    private static double current(GasState gas, double gamma, int component, int through) {
        double norm = Math.sqrt(1 + gas.transverse() * gas.transverse());
        double[] u = {norm * Math.cosh(gas.rapidity()), norm * Math.sinh(gas.rapidity()), gas.transverse()};
        if (component == 0) {
            return gas.density() * u[through];
        }
        double metric = component - 1 == through ? 2 * through - 1 : 0;
        return (gas.density() + gamma / (gamma - 1) * gas.pressure()) * u[through] * u[component - 1]
                + gas.pressure() * metric;
    }
}
