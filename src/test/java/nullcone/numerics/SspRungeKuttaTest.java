package nullcone.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;

class SspRungeKuttaTest {
    /** y′ = 1 + y², whose solution is tan t. */
    private static final class Tangent implements SspRungeKutta.Dynamics {
        final double[] y = {0};
        double rate;

        @Override
        public List<double[]> state() {
            return List.of(y);
        }

        @Override
        public void evaluate() {
            rate = 1 + y[0] * y[0];
        }

        @Override
        public boolean advance(double dt) {
            y[0] += dt * rate;
            return true;
        }
    }

    private static double error(int steps) {
        Tangent system = new Tangent();
        SspRungeKutta integrator = new SspRungeKutta(system);
        for (int n = 0; n < steps; n++) {
            system.evaluate();
            integrator.step(1.0 / steps);
        }
        return system.y[0] - Math.tan(1);
    }

    @Test
    void isOfFourthOrder() {
        assertThat(Runs.order(error(40), error(80))).isCloseTo(4, within(0.1));
    }
}
