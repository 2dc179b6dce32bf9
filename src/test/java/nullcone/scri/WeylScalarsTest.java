package nullcone.scri;

import static nullcone.testing.Claims.UNUSED_EQUATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import nullcone.grid.AngularGrid;
import nullcone.numerics.Lagrange;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeylScalarsTest {
    private static final Harmonics HARMONICS = new Harmonics(new AngularGrid(24));

    @TempDir
    Path folder;

    private Waveform waveform(String label) {
        return Waveform.read(folder.resolve(label).resolve("waveform.h5"));
    }

    /** The evolution uses none of them, however strong and lopsided the waves. */
    @Test
    void theBianchiIdentitiesConverge() {
        for (int cells : new int[] {150, 300}) {
            Cli.summaryOf(
                    "vacuum-wave",
                    folder.resolve("pulse" + cells),
                    "grid.nr=" + cells,
                    "grid.ny=" + cells / 10,
                    "wave.amplitude=0.15",
                    "wave.y0=0.3",
                    "cross_wave.amplitude=0.1",
                    "time.end_u=12",
                    "output.waveform_interval=" + 15.0 / cells);
        }
        Waveform coarse = waveform("pulse150");
        Waveform fine = waveform("pulse300");
        for (int index = 0; index < 3; index++) {
            double violation = violation(fine, index);
            double before = violation(coarse, index);
            UNUSED_EQUATIONS.row(
                    "Bianchi identity of Ψ" + "₀₁₂".charAt(index),
                    Claims.small(violation),
                    Claims.digits(Runs.order(before, violation), 2));
            assertThat(violation).isLessThan(2e-4).isLessThan(before / 16);
        }
        assertThat(Runs.measured("error bar", TrustedModes.relativeError(fine, 2, 0)))
                .isLessThan(0.005);
        for (int n = 0; n < coarse.times.length; n++) {
            double finer = Lagrange.linear(fine.times, fine.plus.strain(2), coarse.times[n]);
            assertThat(Math.abs(coarse.plus.strain(2)[n] - finer)).isLessThan(coarse.largestError(2, 0));
        }
    }

    /** Of dΨₙ/du = −ðΨₙ₊₁ / 2 + (3 − n) h̄ Ψₙ₊₂ / 4 up to ℓ = 4, in the mean, over the first term. */
    private static double violation(Waveform waveform, int index) {
        int spin = WeylScalars.spin(index);
        ModeSeries psi = waveform.weyl.get(index);
        ModeSeries next = waveform.weyl.get(index + 1);
        ModeSeries rate = new ModeSeries(4, 0);
        for (int l = 0; l <= 4; l++) {
            rate.real[l] = Samples.rate(waveform.times, psi.real[l], 6);
            rate.imaginary[l] = Samples.rate(waveform.times, psi.imaginary[l], 6);
        }
        double left = 0;
        double size = 0;
        for (int sample = 0; sample < waveform.times.length; sample++) {
            int n = sample;
            Complex[] strain = field(
                    waveform,
                    2,
                    l -> new Complex(waveform.plus.strain(l)[n], waveform.cross.strain(l)[n]));
            Complex[] other = field(waveform, spin - 2, l -> mode(waveform.weyl.get(index + 2), l, n));
            Complex[] source = HARMONICS.modes(
                    spin, HARMONICS.each(j -> strain[j].multiply(other[j]).multiply((3 - index) / 4.0)));
            for (int l = spin; l <= 4; l++) {
                left += mode(rate, l, n)
                        .add(mode(next, l, n).multiply(Harmonics.raising(spin - 1, l) / 2))
                        .subtract(source[l])
                        .abs();
                size += mode(rate, l, n).abs();
            }
        }
        return left / size;
    }

    private static Complex mode(ModeSeries series, int l, int n) {
        return new Complex(series.real[l][n], series.imaginary[l][n]);
    }

    private static Complex[] field(Waveform waveform, int spin, IntFunction<Complex> modes) {
        return HARMONICS.field(
                spin, HARMONICS.each(l -> l <= waveform.highestMultipole() ? modes.apply(l) : Complex.ZERO));
    }

    /** In a stationary spacetime, r³Ψ₂ = −M and r⁴Ψ₁ = 3i J sin θ / 2, and there is no strain. */
    @Test
    void aStationaryStarShowsItsMassAndItsSpinAndNoStrain() {
        Map<String, Object> summary = Cli.summaryOf(
                "rotating-star", folder.resolve("star"), "grid.nr=80", "grid.ny=16", "time.end_bondi_time=1 ms");
        Waveform waveform = waveform("star");
        int last = waveform.times.length - 1;
        assertThat(-waveform.weyl.get(2).real[0][last] / Math.sqrt(4 * Math.PI))
                .isCloseTo(Cli.number(summary, "bondi_mass"), withinPercentage(1e-3));
        assertThat(Runs.measured("spin", waveform.weyl.get(1).imaginary[1][last] * Math.sqrt(3 / (8 * Math.PI)) / 1.5))
                .isCloseTo(Cli.number(summary, "angular_momentum"), withinPercentage(0.01));
        double drift = Cli.number(summary, "peak_stray_strain_l2");
        assertThat(Runs.measured("strain left of " + drift, Math.abs(waveform.memory(2))))
                .isLessThan(drift / 5);
    }
}
