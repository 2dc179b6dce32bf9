package nullcone.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import nullcone.cli.Main;
import nullcone.numerics.KernelWidth;
import nullcone.testing.Processes;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;

class FootprintTest {
    /** Prints the bytes that a cell holds. */
    public static void main(String[] args) {
        KernelWidth.startNarrow();
        System.out.println((held(8000) - held(4000)) / (4000.0 * 32));
    }

    /** In a process of its own, whose heap holds nothing of other tests, and whose collector leaves no garbage in place. */
    @Test
    void aCellTakesLessThanAKilobyte() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(Processes.nullcone());
        command.set(command.indexOf(Main.class.getName()), FootprintTest.class.getName());
        command.add(1, "-XX:MarkSweepAlwaysCompactCount=1");
        List<String> lines = Processes.run(new ProcessBuilder(command))
                .succeeded()
                .out()
                .lines()
                .toList();
        double perCell = Double.parseDouble(lines.get(lines.size() - 1));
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
