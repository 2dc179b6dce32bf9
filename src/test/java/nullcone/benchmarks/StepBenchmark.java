package nullcone.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import nullcone.evolution.EndTime;
import nullcone.evolution.Evolution;
import nullcone.testing.Runs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole steps. With JMH's profiler of the collector, gc.alloc.rate.norm shows a kernel that boxes its vectors. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 5)
@Measurement(iterations = 2, time = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
public class StepBenchmark {
    private static final EndTime NEVER = new EndTime(EndTime.Clock.CENTRAL, 1e30);

    /** A run file and its overrides.  None of them forms a hole, however long it is stepped. */
    @Param({
        "tov-stable",
        "tov-stable fluid.reconstruction=ppm fluid.riemann_solver=marquina",
        "star-wave grid.nr=100 grid.ny=8",
        "sms-collapse grid.nr=400 star.density_factor=0.3",
        "core-collapse grid.ny=8 grid.equatorial_symmetry=true"
    })
    public String run = "";

    private Evolution evolution;

    @Setup
    public void start() {
        String[] words = run.split(" ", -1);
        evolution = new Evolution(
                Runs.setup(words[0], Arrays.copyOfRange(words, 1, words.length)).problem(), 1);
    }

    @TearDown
    public void close() {
        evolution.close();
    }

    @Benchmark
    public void step() {
        evolution.step(NEVER);
    }
}
