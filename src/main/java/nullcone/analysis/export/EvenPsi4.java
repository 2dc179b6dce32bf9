package nullcone.analysis.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nullcone.scri.Samples;
import nullcone.scri.Waveform;

/** r Ψ₄ = d²(r h)/du_B² on even steps that resolve it, as the readers of the Einstein Toolkit's files expect. */
public final class EvenPsi4 {
    /** Straight lines between the steps must follow the strain to this share of its swing. */
    private static final double TOLERANCE = 1e-3;

    /** The file holds each of 77 modes at every step, which comes to 60 MB. */
    private static final int MOST_STEPS = 1 << 15;

    /** The signal has not ended if Ψ₄ reaches this share of its peak in that many last steps. */
    private static final double QUIET = 0.1;

    private static final int LAST_STEPS = 16;

    final double[] times;

    private final Waveform waveform;

    /** The strain that swings furthest, of any mode and polarisation. */
    private final double[] strongest;

    public EvenPsi4(Waveform waveform) {
        this.waveform = waveform;
        List<double[]> strains = IntStream.rangeClosed(
                        2, Math.min(waveform.highestMultipole(), ModeFiles.HIGHEST_MULTIPOLE))
                .boxed()
                .flatMap(l -> Stream.of(waveform.plus.strain(l), waveform.cross.strain(l)))
                .toList();
        strongest = strains.stream()
                .max(Comparator.comparingDouble(EvenPsi4::swing))
                .orElseThrow();
        double[] own = waveform.times;
        double span = own[own.length - 1] - own[0];
        long steps = own.length - 1L;
        while (span / steps > Samples.shortestStep(own) && !resolves(span / steps, strains)) {
            steps *= 2;
        }
        double step = span / steps;
        int count = (int) Math.min(steps, Math.max(MOST_STEPS, own.length));
        // Where they are too many, those around the fastest change are kept.
        int fastest = IntStream.range(1, own.length)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.abs(strongest[n] - strongest[n - 1]) / (own[n] - own[n - 1])))
                .orElseThrow();
        long first = Math.max(0, Math.min((long) ((own[fastest] - own[0]) / step) - count / 2, steps - count));
        times = IntStream.rangeClosed(0, count)
                .mapToDouble(n -> own[0] + (first + n) * step)
                .toArray();
    }

    private boolean resolves(double step, List<double[]> strains) {
        double[] own = waveform.times;
        double tolerance = TOLERANCE * swing(strongest);
        return strains.stream().filter(strain -> swing(strain) > tolerance).allMatch(strain -> {
            DoubleUnaryOperator curve = Samples.curve(own, strain);
            return IntStream.range(0, own.length - 1).allMatch(n -> {
                double share = (own[n] - own[0]) / step % 1;
                double before = own[n] - share * step;
                return Math.abs((1 - share) * curve.applyAsDouble(before)
                                + share * curve.applyAsDouble(before + step)
                                - strain[n])
                        <= tolerance;
            });
        });
    }

    /** By differences, so that a reader who integrates twice gets the strain back whatever noise it has. */
    double[] of(double[] strain) {
        double[] h =
                Arrays.stream(times).map(Samples.curve(waveform.times, strain)).toArray();
        double step = times[1] - times[0];
        return IntStream.range(0, h.length)
                .map(n -> Math.max(1, Math.min(n, h.length - 2)))
                .mapToDouble(n -> (h[n + 1] - 2 * h[n] + h[n - 1]) / (step * step))
                .toArray();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double[] own = waveform.times;
        double step = times[1] - times[0];
        double end = times[times.length - 1];
        if (end - times[0] < own[own.length - 1] - own[0] - step / 2) {
            double[] before = IntStream.range(0, own.length)
                    .filter(n -> own[n] < times[0])
                    .mapToDouble(n -> strongest[n])
                    .toArray();
            double[] after = IntStream.range(0, own.length)
                    .filter(n -> own[n] > end)
                    .mapToDouble(n -> strongest[n])
                    .toArray();
            warnings.add(String.format(
                    Locale.ROOT,
                    "the signal needs steps of %.3g, so the file holds only the Bondi times from %.8g to %.8g, outside which the strain changes by %.2g %% of its swing; --to sxs keeps all of it",
                    step,
                    times[0],
                    end,
                    100 * Math.max(swing(before), swing(after)) / swing(strongest)));
        }
        double[] psi4 = of(strongest);
        double share = peak(psi4, Math.max(0, psi4.length - LAST_STEPS)) / peak(psi4, 0);
        if (share > QUIET) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the signal ends in mid-burst, with Psi4 at %.0f %% of its peak, so a reader that integrates by frequency, as kuibit does, gets the strain wrong; take --to sxs, or let the run go on",
                    100 * share));
        }
        return warnings;
    }

    private static double peak(double[] values, int from) {
        return Arrays.stream(values, from, values.length).map(Math::abs).max().orElseThrow();
    }

    private static double swing(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }
}
