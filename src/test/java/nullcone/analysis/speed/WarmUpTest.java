package nullcone.analysis.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** With a made-up clock and compiler. */
class WarmUpTest {
    private double now;

    private boolean warmUp(DoubleUnaryOperator rateAt, double compilesUntil, double leastSeconds) {
        return WarmUp.run(
                seconds -> rateAt.applyAsDouble(now += seconds), () -> Math.min(now, compilesUntil), leastSeconds);
    }

    @Test
    void outlastsTheCompilerEvenWhileTheRateIsFlat() {
        assertThat(warmUp(time -> time < 8 ? 1 : 160, 8, 1)).isTrue();
        assertThat(now).isBetween(9.0, 12.0);
    }

    @Test
    void outlastsARateThatStillRises() {
        assertThat(warmUp(time -> Math.exp(Math.min(time, 5)), 0, 1)).isTrue();
        assertThat(now).isBetween(6.0, 9.0);
    }

    @Test
    void saysSoIfItNeverSettles() {
        assertThat(warmUp(time -> 1, 1e9, 1)).isFalse();
    }

    @Test
    void givesUpSoonForAVeryShortMeasurement() {
        assertThat(warmUp(time -> 1, 1e9, 0.002)).isFalse();
        assertThat(now).isBetween(1.0, 2.0);
    }
}
