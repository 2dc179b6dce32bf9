package nullcone.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void aCellTakesLessThanAKilobyte() {
        double perCell = (held(8000) - held(4000)) / (4000.0 * 32);
        assertThat(Runs.measured("bytes per cell", perCell)).isBetween(100.0, 1000.0);
    }

    private static long held(int cells) {
        try (Evolution evolution =
                new Evolution(Runs.setup("star-wave", "grid.nr=" + cells).problem(), 1)) {
            ManagementFactory.getMemoryMXBean().gc();
            assertThat(evolution.system().grid.radial.cells).isEqualTo(cells);
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        }
    }
}
