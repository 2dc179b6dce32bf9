package nullcone.scri;

import static nullcone.testing.Claims.MODES;
import static nullcone.testing.Claims.STABLE_STARS;
import static nullcone.testing.Claims.VACUUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.initial.LinearWave;
import nullcone.io.Table;
import nullcone.numerics.Units;
import nullcone.reference.ConeMass;
import nullcone.reference.QuadrupoleMode;
import nullcone.reference.StaticStar;
import nullcone.testing.Claims;
import nullcone.testing.Cli;
import nullcone.testing.Runs;
import nullcone.testing.SharedRuns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformTest {
    private static final StaticStar STAR = StaticStar.standard(1.28e-3);

    @TempDir
    Path folder;

    private Waveform run(String name, String label, String... overrides) {
        Cli.summaryOf(name, folder.resolve(label), overrides);
        return Waveform.read(folder.resolve(label).resolve("waveform.h5"));
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theModesOfAnExactWaveHaveTheDocumentedSignAndSize(int l) {
        Waveform found = run(
                "vacuum-wave",
                "wave",
                "wave.kind=multipole",
                "wave.l=" + l,
                "wave.amplitude=1e-7",
                "grid.ny=8",
                "time.end_u=16");
        LinearWave exact = new LinearWave(l, 1e-7, 8, 4);
        double theta = 0.7;
        double y = -Math.cos(theta);
        double harmonic = Math.pow(Math.sin(theta), 2)
                * (l == 2 ? Math.sqrt(15 / (32 * Math.PI)) : Math.sqrt(105 / (32 * Math.PI)) * Math.cos(theta));
        double[] seen = found.plus.strainTowards(theta);
        for (int n = 0; n < found.times.length; n++) {
            double strain = exact.strain(found.times[n], y) - exact.strain(0, y);
            assertThat(found.plus.strain(l)[n] * harmonic).isCloseTo(strain, within(1e-4 * peak(seen)));
            assertThat(seen[n]).isCloseTo(strain, within(1e-4 * peak(seen)));
            assertThat(found.plus.news(l)[n] * harmonic)
                    .isCloseTo(exact.news(found.times[n], y), within(1e-4 * peak(seen)));
        }
    }

    @Test
    void anOddWaveIsTheImaginaryPartOfItsMode() {
        Waveform found = run(
                "vacuum-wave",
                "odd",
                "wave.amplitude=0",
                "cross_wave.kind=multipole",
                "cross_wave.l=3",
                "cross_wave.amplitude=1e-7",
                "grid.ny=8",
                "grid.equatorial_symmetry=true",
                "time.end_u=16");
        LinearWave exact = new LinearWave(3, 1e-7, 8, 4);
        double[] seen = found.cross.strainTowards(0.7);
        for (int n = 0; n < found.times.length; n++) {
            assertThat(-seen[n])
                    .isCloseTo(
                            exact.strain(found.times[n], -Math.cos(0.7)) - exact.strain(0, -Math.cos(0.7)),
                            within(1e-4 * peak(seen)));
        }
        JsonObject detector = Cli.run("strain", folder.resolve("odd"), "--json", "--inclination", Math.toDegrees(0.7))
                .json();
        assertThat(detector.get("peak_cross_strain").getAsDouble())
                .isCloseTo(peak(seen) * 1.476625 / 3.0856776e17, withinPercentage(1));
        assertThat(detector.get("peak_strain").getAsDouble())
                .isLessThan(1e-4 * detector.get("peak_cross_strain").getAsDouble());
    }

    /** Once all of a pulse has left, its recoil is the momentum that it began with, and the strain no longer moves. */
    @Test
    void aLopsidedPulseKeepsItsBalancesAndLeavesAMemory() {
        Waveform waveform = run(
                "vacuum-wave",
                "pulse",
                "wave.amplitude=0.15",
                "wave.y0=0.3",
                "grid.nr=300",
                "grid.ny=32",
                "time.end_u=30");
        Map<String, Object> summary = Cli.summary(folder.resolve("pulse"));
        double radiated = Cli.number(summary, "radiated_energy");
        double mass = ConeMass.of(ConeMass.pulse(0.15, 4, 0.3), (r, y) -> 0, null);
        assertThat(VACUUM.against(
                        "Pulse B: energy radiated by u = 30, against its mass", radiated, 6, mass, Claims.SOLVER))
                .isCloseTo(mass, withinPercentage(0.02));
        assertThat(VACUUM.error(
                        "Pulse B: energy in the modes of the waveform, relative to that",
                        waveform.energy() / radiated - 1))
                .isCloseTo(0, within(2e-5));
        double recoil = Runs.measured("recoil", Cli.number(summary, "recoil_momentum"));
        assertThat(Math.abs(recoil)).isGreaterThan(0.05 * radiated);
        assertThat(VACUUM.error(
                        "Pulse B: momentum balance over the recoil", Cli.number(summary, "momentum_balance") / recoil))
                .isCloseTo(0, within(1e-4));
        double[] strain = waveform.plus.strain(2);
        assertThat(Runs.measured("memory", waveform.memory(2)))
                .isCloseTo(strain[strain.length * 9 / 10], withinPercentage(0.01));
        double integral = 0;
        for (int n = 1; n < strain.length; n++) {
            integral += (waveform.times[n] - waveform.times[n - 1])
                    * (waveform.plus.news(2)[n] + waveform.plus.news(2)[n - 1]);
        }
        assertThat(integral).isCloseTo(waveform.memory(2), withinPercentage(0.1));
    }

    @Test
    void theStrainOfADetectorFallsWithDistanceAndPeaksOnTheEquator() {
        Waveform waveform = run(
                "vacuum-wave",
                "wave",
                "wave.kind=multipole",
                "wave.amplitude=1e-3",
                "grid.nr=100",
                "grid.ny=8",
                "time.end_u=16");
        Path own = folder.resolve("wave");
        double equator =
                Cli.run("strain", own, "--json").json().get("peak_strain").getAsDouble();
        assertThat(equator)
                .isCloseTo(
                        peak(waveform.plus.strain(2)) * Math.sqrt(15 / (32 * Math.PI)) * 1.476625 / 3.0856776e17,
                        withinPercentage(1));
        Cli.run("strain", own).refused("--overwrite");
        JsonObject far = Cli.run("strain", own, "--json", "--overwrite", "--distance", "1 Mpc", "--inclination", "30")
                .json();
        assertThat(far.get("peak_strain").getAsDouble()).isCloseTo(equator / 400, withinPercentage(2));
        assertThat(Table.read(own.resolve("strain-spectrum.csv")).names())
                .contains("frequency_hz", "characteristic_strain");
        Cli.run("strain", own, "--overwrite", "--from", "0.03 ms").succeeded();
        Table late = Table.read(own.resolve("strain.csv"));
        assertThat(Runs.first(late, "time_s")).isBetween(3e-5, 3.2e-5);
        assertThat(Runs.first(late, "h_plus")).isZero();
        Cli.run("strain", own, "--overwrite", "--from", "1 ms").refused("--from");
    }

    @Test
    void theStarRingsAtItsQuadrupoleModes() {
        checkRinging(
                (name, found, linear) -> {},
                "grid.nr=110",
                "grid.ny=8",
                "grid.equatorial_symmetry=true",
                "time.end_bondi_time=4 ms");
    }

    @Test
    @Tag("validation")
    void theShippedStarRingsAtItsQuadrupoleModes() {
        checkRinging((name, found, linear) ->
                MODES.against(name, found, name.endsWith("[s]") ? 3 : 5, linear, Claims.SOLVER));
    }

    private interface Comparison {
        void of(String name, double found, double linear);
    }

    private void checkRinging(Comparison comparison, String... overrides) {
        Waveform waveform = run("f-mode", "star", overrides);
        assertThat(Cli.summary(folder.resolve("star"))).containsEntry("verdict", "sound");
        assertThat(Runs.measured(
                        "stray",
                        Cli.number(Cli.summary(folder.resolve("star")), "peak_stray_strain_l2")
                                / waveform.plus.peak(2)))
                .isLessThan(0.005);
        // The burst of the first cone leaves no offset.
        assertThat(waveform.peak(2, 200)).isLessThan(0.05 * waveform.peak(2, 0));
        JsonObject modes = Cli.run("modes", folder.resolve("star"), "--json", "--from", "0.5 ms")
                .json();
        JsonArray frequencies = modes.getAsJsonArray("frequencies_khz");
        QuadrupoleMode f = QuadrupoleMode.near(STAR, 1.5, 1);
        double p1 = QuadrupoleMode.near(STAR, 3.7, 1).kilohertz();
        double damping = modes.get("radiative_damping_time_s").getAsDouble();
        comparison.of("ℓ = 2 f [kHz]", frequencies.get(0).getAsDouble(), f.kilohertz());
        comparison.of("ℓ = 2 p₁ [kHz]", frequencies.get(1).getAsDouble(), p1);
        comparison.of("Damping time of f, from the radiated power [s]", damping, f.dampingSeconds());
        assertThat(frequencies.get(0).getAsDouble()).isCloseTo(f.kilohertz(), withinPercentage(0.5));
        assertThat(frequencies.get(1).getAsDouble()).isCloseTo(p1, withinPercentage(1));
        assertThat(damping).isCloseTo(f.dampingSeconds(), withinPercentage(20));
    }

    @Test
    void aScatteredPulseShowsTheSpacetimeMode() {
        run("w-mode", "star", "grid.equatorial_symmetry=true");
        assertThat(Cli.summary(folder.resolve("star")))
                .containsEntry("verdict", "sound")
                .containsEntry("warnings", List.of());
        JsonObject modes = Cli.run(
                        "modes", folder.resolve("star"), "--json", "--damped", "3", "--from", "40", "--to", "85")
                .json();
        JsonArray frequencies = modes.getAsJsonArray("frequencies_khz");
        int lowest = IntStream.range(0, frequencies.size())
                .filter(n -> frequencies.get(n).getAsDouble() > 8)
                .findFirst()
                .orElseThrow();
        QuadrupoleMode w = QuadrupoleMode.near(STAR, 10, 2e-5);
        double microseconds =
                1e3 * modes.getAsJsonArray("damping_times_ms").get(lowest).getAsDouble();
        assertThat(MODES.against(
                        "ℓ = 2 w [kHz]", frequencies.get(lowest).getAsDouble(), 3, w.kilohertz(), Claims.SOLVER))
                .isCloseTo(w.kilohertz(), withinPercentage(10));
        assertThat(MODES.against("Damping time of w [µs]", microseconds, 3, 1e6 * w.dampingSeconds(), Claims.SOLVER))
                .isCloseTo(1e6 * w.dampingSeconds(), withinPercentage(10));
    }

    @Test
    @Tag("validation")
    void nothingGrowsIn20Milliseconds() {
        Waveform waveform = run("f-mode", "star", "time.end_bondi_time=20 ms");
        int count = waveform.times.length;
        for (int l = 2; l <= waveform.highestMultipole(); l++) {
            double early = peak(Arrays.copyOfRange(waveform.plus.news(l), count / 20, count / 4));
            double late = peak(Arrays.copyOfRange(waveform.plus.news(l), 3 * count / 4, count));
            Runs.measured("news l = " + l + " from " + early, late);
            assertThat(late).isLessThan(Math.max(early, 1e-3 * peak(waveform.plus.news(2))));
        }
        assertThat(Math.abs(STABLE_STARS.error(
                        "`f-mode`: drift in 20 ms, in which no multipole grows",
                        Cli.number(Cli.summary(folder.resolve("star")), "central_density_drift"))))
                .isLessThan(1e-4);
    }

    @Test
    @Tag("validation")
    void theWavesOfACollapsingCoreAreSignalAndNotNoise() {
        Map<String, Object> sphere = Cli.summaryOf(
                "core-collapse", folder.resolve("sphere"), "grid.nr=400", "grid.ny=1", "perturbation.velocity=0");
        String rays = "grid.ny=12";
        String end = "time.end_bondi_time=51 ms";
        Waveform whole = run("core-collapse", "whole", "grid.nr=400", rays, end, "perturbation.velocity=1e-5");
        Waveform half = run("core-collapse", "half", "grid.nr=400", rays, end, "perturbation.velocity=5e-6");
        Waveform none = run("core-collapse", "none", "grid.nr=400", rays, end, "perturbation.velocity=0");
        assertThat(Runs.measured("strain ratio", swingAfterBounce(whole) / swingAfterBounce(half)))
                .isCloseTo(2, withinPercentage(2));
        assertThat(Runs.measured("noise", swingAfterBounce(none) / swingAfterBounce(whole)))
                .isLessThan(1e-3);
        Map<String, Object> perturbed = Cli.summary(folder.resolve("whole"));
        assertThat(Runs.measured("bounce", Cli.number(perturbed, "bounce_time_ms")))
                .isCloseTo(Cli.number(sphere, "bounce_time_ms"), withinPercentage(0.05));
        assertThat(Runs.measured("peak", Cli.number(perturbed, "bounce_density_g_cm3")))
                .isCloseTo(Cli.number(sphere, "bounce_density_g_cm3"), withinPercentage(0.5));
    }

    private static double swingAfterBounce(Waveform waveform) {
        var late = IntStream.range(0, waveform.times.length)
                .filter(n -> waveform.times[n] * Units.TIME_MS > 39)
                .mapToDouble(n -> waveform.plus.strain(2)[n])
                .summaryStatistics();
        return late.getMax() - late.getMin();
    }

    @Test
    void theBounceOfASphericalCoreConverges() {
        Map<String, Object> coarse = Cli.summaryOf(
                "core-collapse",
                folder.resolve("coarse"),
                "grid.nr=400",
                "grid.ny=1",
                "perturbation.velocity=0",
                "time.end_bondi_time=41 ms");
        Map<String, Object> fine = SharedRuns.summary("core-collapse", "grid.ny=1", "perturbation.velocity=0");
        assertThat(Cli.number(fine, "bounce_density_g_cm3"))
                .isGreaterThan(2e14)
                .isCloseTo(Cli.number(coarse, "bounce_density_g_cm3"), withinPercentage(1));
        assertThat(Cli.number(fine, "bounce_time_ms"))
                .isCloseTo(Cli.number(coarse, "bounce_time_ms"), withinPercentage(0.05));
    }
}
