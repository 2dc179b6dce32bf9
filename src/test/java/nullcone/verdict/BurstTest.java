package nullcone.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import nullcone.evolution.Evolution;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;

class BurstTest {
    private static double extent(String amplitude) {
        var problem = Runs.setup(
                        "rotating-star",
                        "grid.nr=60",
                        "grid.ny=8",
                        "wave.center=30",
                        "wave.radial_falloff=0.1",
                        "wave.amplitude=" + amplitude)
                .problem();
        try (Evolution evolution = new Evolution(problem, 1)) {
            return WaveDoubts.extent(problem, evolution.system());
        }
    }

    /** The pulse has a hundredth of its height 6.8 beyond its centre, and the grid is coarse there. */
    @Test
    void aWaveOnARotatingStarCountsAndTheStarsOwnShearDoesNot() {
        double star = extent("0");
        assertThat(star).isLessThan(20);
        assertThat(extent("1e-6") - star).isBetween(32.0, 40.0);
    }
}
