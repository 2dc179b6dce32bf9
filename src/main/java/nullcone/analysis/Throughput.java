package nullcone.analysis;

import java.util.Arrays;
import java.util.List;
import nullcone.config.ConeSetup;
import nullcone.config.Settings;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;

/** Measures how many cells an evolution advances by one stage in a second, once it is compiled. */
public final class Throughput {
    /** The standard star, struck by the standard pulse where there are rays for it. */
    private static final List<String> STAR =
            List.of("eos.K=100", "eos.gamma=2", "star.central_density=1.28e-3", "time.end_u=1e9");

    private static final int WINDOWS = 5;

    private Throughput() {}

    public static double spherical(double seconds) {
        return of(List.of("grid.nr=400", "grid.ny=1", "grid.outer_radius=12"), 1, seconds);
    }

    public static double axisymmetric(int threads, double seconds) {
        return of(List.of("grid.nr=400", "grid.ny=32", "wave.amplitude=0.05"), threads, seconds);
    }

    /** The median of a few windows that together last that long, after as long a warm-up. */
    public static double of(List<String> overrides, int threads, double seconds) {
        ConeSetup setup =
                ConeSetup.from(new Settings("bench").overriddenBy(STAR).overriddenBy(overrides));
        try (Evolution evolution = new Evolution(setup.problem(), threads)) {
            rate(evolution, setup.end(), seconds);
            double[] rates = new double[WINDOWS];
            Arrays.setAll(rates, n -> rate(evolution, setup.end(), seconds / WINDOWS));
            Arrays.sort(rates);
            return rates[WINDOWS / 2];
        }
    }

    private static double rate(Evolution evolution, EndTime end, double seconds) {
        long zoneStages = evolution.zoneStages();
        long start = System.nanoTime();
        double elapsed;
        do {
            evolution.step(end);
            elapsed = (System.nanoTime() - start) / 1e9;
        } while (elapsed < seconds);
        return (evolution.zoneStages() - zoneStages) / elapsed;
    }
}
