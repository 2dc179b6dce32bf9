package nullcone.scri;

import static nullcone.testing.Claims.BLACK_HOLES;
import static nullcone.testing.Cli.number;
import static nullcone.testing.Runs.measured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The waves of a collapse beyond its last cone. */
class RingdownTest {
    /** Leaver's Mω of ℓ = 2. */
    private static final double FREQUENCY = 0.373672;

    private static final double DAMPING = 0.088962;

    @TempDir
    Path folder;

    private static double[] steps(int count, double step) {
        return IntStream.range(0, count).mapToDouble(n -> n * step).toArray();
    }

    @Test
    void aPulseRingsAtTheQuasinormalFrequency() {
        double[] psi = ZerilliEquation.solve(r -> Math.exp(-(r - 8) * (r - 8) / 2), r -> 0, 2.2, 1600);
        QuasinormalMode mode = QuasinormalMode.fit(steps(psi.length, ZerilliEquation.STEP), psi, 45, 1)
                .orElseThrow();
        assertThat(measured("frequency", mode.frequency())).isCloseTo(FREQUENCY, withinPercentage(0.1));
        assertThat(measured("damping", mode.damping())).isCloseTo(DAMPING, withinPercentage(0.5));
    }

    @Test
    void theFitFindsAnyModeAndInventsNone() {
        double[] times = steps(2000, 0.2);
        DoubleUnaryOperator tail = t -> 1 / Math.pow(t + 30, 2);
        double[] ringing = Arrays.stream(times)
                .map(t -> Math.exp(-0.025 * t) * Math.sin(0.31 * t + 1) + tail.applyAsDouble(t))
                .toArray();
        QuasinormalMode mode = QuasinormalMode.fit(times, ringing, 0, 2).orElseThrow();
        assertThat(mode.frequency()).isCloseTo(0.62, within(1e-4));
        assertThat(mode.damping()).isCloseTo(0.05, within(1e-4));
        assertThat(QuasinormalMode.fit(times, ringing, 300, 2)).isEmpty();
        double[] chirp = Arrays.stream(times).map(t -> Math.sin(t * t / 500)).toArray();
        assertThat(QuasinormalMode.fit(times, chirp, 0, 2)).isEmpty();
    }

    /** The second run goes on from the first, so its cones check what the first has only predicted. */
    @Test
    void theContinuationPredictsWhatTheFullEquationsGive() {
        Map<String, Object> summary =
                Cli.summaryOf("collapse-ringdown", folder, "grid.nr=180", "grid.ny=12", "time.max_redshift=20");
        assertThat(summary.get("ringdown_method").toString()).contains("Zerilli");
        assertThat(measured("frequency", number(summary, "ringdown_frequency")))
                .isCloseTo(FREQUENCY, withinPercentage(1));
        assertThat(measured("damping", number(summary, "ringdown_damping"))).isCloseTo(DAMPING, withinPercentage(5));
        Waveform early = Waveform.read(folder.resolve("waveform.h5"));
        double handOver = Objects.requireNonNull(early.handOver).time();
        assertThat(handOver).isEqualTo(number(summary, "handover_time"));
        assertThat(early.times[early.times.length - 1]).isCloseTo(number(summary, "collapse_time") + 200, within(1e-9));

        Cli.run("resume", folder, "--set", "time.max_redshift=50").succeeded();
        Waveform late = Waveform.read(folder.resolve("waveform.h5"));
        double until = Objects.requireNonNull(late.handOver).time();
        DoubleUnaryOperator predicted = Samples.curve(early.times, early.plus.strain(2));
        DoubleUnaryOperator error = Samples.curve(early.times, early.error(2));
        double peak = late.plus.peak(2);
        assertThat(Math.abs(predicted.applyAsDouble(until) - predicted.applyAsDouble(handOver)))
                .isGreaterThan(peak / 2);
        for (int n = 0; n < late.times.length; n++) {
            double t = late.times[n];
            if (t > handOver + 1 && t < handOver + 60) {
                double miss = Math.abs(predicted.applyAsDouble(t) - late.plus.strain(2)[n]);
                assertThat(miss).isLessThan(error.applyAsDouble(t));
                assertThat(t <= until ? miss : 0).isLessThan(0.1 * peak);
            }
        }
    }

    @Test
    @Tag("validation")
    void theShippedStarRingsAsASchwarzschildHole() {
        Map<String, Object> summary = Cli.summaryOf("collapse-ringdown", folder);
        assertThat(summary).containsEntry("verdict", "sound");
        assertThat(BLACK_HOLES.against(
                        "`collapse-ringdown`: Re Mω of ℓ = 2",
                        number(summary, "ringdown_frequency"),
                        4,
                        FREQUENCY,
                        Claims.cite("Leaver 1985")))
                .isCloseTo(FREQUENCY, withinPercentage(1));
        assertThat(BLACK_HOLES.against(
                        "`collapse-ringdown`: −Im Mω", number(summary, "ringdown_damping"), 3, DAMPING, "the same"))
                .isCloseTo(DAMPING, withinPercentage(5));
    }

    @Test
    void aCollapseThatCannotBeFollowedSaysWhy() {
        Map<String, Object> summary =
                Cli.summaryOf("collapse-ringdown", folder, "grid.nr=100", "grid.ny=8", "time.max_redshift=7");
        assertThat(summary)
                .containsEntry("status", "black-hole")
                .containsEntry("verdict", "doubtful")
                .doesNotContainKey("ringdown_frequency");
        assertThat(summary.get("ringdown_method").toString()).startsWith("none").contains("outside r = 3M");
        assertThat(Waveform.read(folder.resolve("waveform.h5")).handOver).isNull();
    }
}
