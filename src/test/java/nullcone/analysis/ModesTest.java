package nullcone.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModesTest {
    private static Signal sampled(DoubleUnaryOperator signal, double duration, int samples) {
        // Uneven, like the steps of a run.
        double[] time = IntStream.range(0, 3000)
                .mapToDouble(n -> duration * (n + 0.3 * Math.sin(n)) / 3000)
                .toArray();
        return Signal.of(time, Arrays.stream(time).map(signal).toArray(), 0, duration, samples);
    }

    private static double ringing(double t, double amplitude, double frequency, double dampingTime) {
        return amplitude * Math.exp(-t / dampingTime) * Math.cos(2 * Math.PI * frequency * t + 1);
    }

    @Test
    void findsAWeakPeakBesideAStrongOneOnATrend() {
        Signal signal =
                sampled(t -> 5 + 0.01 * t + ringing(t, 1, 0.1234, 2000) + ringing(t, 0.004, 0.3, 1e9), 100, 3000);
        List<Mode> peaks = new Spectrum(signal).peaks();
        assertThat(peaks).hasSize(2);
        assertThat(peaks.get(0).frequency()).isCloseTo(0.1234, withinPercentage(1e-3));
        assertThat(peaks.get(0).dampingTime()).isCloseTo(2000, withinPercentage(1));
        assertThat(peaks.get(1).frequency()).isCloseTo(0.3, withinPercentage(0.02));
        assertThat(peaks.get(1).amplitude()).isCloseTo(0.004, withinPercentage(1));
    }

    @Test
    void findsNothingInAConstant() {
        assertThat(new Spectrum(sampled(t -> 1.28e-3, 100, 3000)).peaks()).isEmpty();
    }

    @Test
    void fitsAModeThatDiesWithinAPeriod() {
        List<Mode> modes = new DampedFit(
                        sampled(t -> ringing(t, 0.01, 0.008, 6e4) + ringing(t, 1, 0.05, 4.6), 50, DampedFit.SAMPLES), 2)
                .modes;
        assertThat(modes.get(1).frequency()).isCloseTo(0.05, withinPercentage(1e-3));
        assertThat(modes.get(1).dampingTime()).isCloseTo(4.6, withinPercentage(1e-3));
        assertThat(modes.get(1).amplitude()).isCloseTo(1, withinPercentage(1e-3));
    }
}
