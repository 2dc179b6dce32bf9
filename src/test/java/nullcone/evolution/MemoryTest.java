package nullcone.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nullcone.cli.Main;
import nullcone.config.ConeSetup;
import nullcone.testing.Processes;
import nullcone.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final EndTime NEVER = new EndTime(EndTime.Clock.CENTRAL, 1e30);
    private static final int STEPS_IN_A_WINDOW = 10;
    private static final int MOST_WINDOWS = 300;

    /** Prints the fewest bytes that a window of steps has taken. Vectors are objects until their kernel is compiled. */
    public static void main(String[] args) {
        ConeSetup setup = Runs.setup(args[0], Arrays.copyOfRange(args, 1, args.length));
        long fewest = Long.MAX_VALUE;
        try (Evolution evolution = new Evolution(setup.problem(), 1)) {
            for (int window = 0; window < MOST_WINDOWS && fewest > 0; window++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                for (int n = 0; n < STEPS_IN_A_WINDOW; n++) {
                    evolution.step(NEVER);
                }
                fewest = Math.min(fewest, THREADS.getCurrentThreadAllocatedBytes() - before);
            }
        }
        System.out.println("allocated " + fewest + " bytes");
    }

    /** In a process of its own, so that what other tests have run does not steer the compiler. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tov-stable",
                "star-wave grid.nr=100 grid.ny=8",
                "sms-collapse grid.nr=400 star.density_factor=0.5",
                "core-collapse grid.nr=400 grid.ny=8 grid.equatorial_symmetry=true"
            })
    void aCompiledStepAllocatesNothing(String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(Processes.nullcone());
        command.set(command.indexOf(Main.class.getName()), MemoryTest.class.getName());
        command.addAll(List.of(arguments.split(" ")));
        assertThat(Processes.run(new ProcessBuilder(command)).out()).contains("allocated 0 bytes");
    }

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
