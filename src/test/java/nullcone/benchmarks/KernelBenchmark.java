package nullcone.benchmarks;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import nullcone.eos.IdealGas;
import nullcone.fluid.Conserved;
import nullcone.fluid.Frame;
import nullcone.fluid.Primitives;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.reconstruction.WenoZ;
import nullcone.fluid.riemann.Hlle;
import nullcone.grid.AngularOperator;
import nullcone.grid.Grid;
import nullcone.grid.Parity;
import nullcone.grid.RadialMap;
import nullcone.grid.Workers;
import nullcone.numerics.Simd;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The hot kernels beside the peak of the core. The lines that end in "flops" are in Gflop/s. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
    private static final int CELLS = 400;
    private static final int RAYS = 32;
    private static final int PEAK_ROUNDS = 1000;
    private static final int PEAK_CHAINS = 10;

    // Counted in the source. A multiply-add is two operations, and a division one.
    private static final int WENO_FLOPS = 70;
    private static final int HLLE_FLOPS = 14 + 2 * 30;
    private static final int EXP_FLOPS = 32;

    /** JMH reports the rate at which this grows. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Work {
        public long flops;
    }

    private final Grid grid = new Grid(new RadialMap.Compactified(15, 4, 0), CELLS, RAYS);
    private final Workers workers = new Workers(grid, 1);
    private final int end = grid.radial.end;
    private final double[] in = grid.newField();
    private final double[] out = grid.newField();
    private final double[] lower = grid.radial.newRow();
    private final double[] upper = grid.radial.newRow();
    private final AngularOperator derivative = AngularOperator.derivative(grid, 1, Parity.EVEN);
    private final WenoZ weno = new WenoZ();
    private final Hlle hlle = new Hlle();
    private final RiemannProblems problems =
            new RiemannProblems(grid.stride, IntStream.range(0, Conserved.J).toArray());

    @Setup
    public void fill() {
        Arrays.setAll(in, k -> 2 + Math.sin(0.1 * k));
        Primitives gas = new Primitives(grid.stride, new IdealGas(2));
        Arrays.fill(gas.thermal.density, 1);
        Arrays.fill(gas.thermal.pressure, 0.1);
        problems.pose(Frame.CONE_ANGULAR, gas, 0, gas, in, 0, end);
    }

    @TearDown
    public void close() {
        workers.close();
    }

    /** Enough independent multiply-adds to fill the core's pipelines. */
    @Benchmark
    public void peak(Work work) {
        DoubleVector x = load(in, FIRST).mul(0.1);
        DoubleVector a = x;
        DoubleVector b = x.add(1);
        DoubleVector c = x.add(2);
        DoubleVector d = x.add(3);
        DoubleVector e = x.add(4);
        DoubleVector f = x.add(5);
        DoubleVector g = x.add(6);
        DoubleVector h = x.add(7);
        DoubleVector i = x.add(8);
        DoubleVector j = x.add(9);
        // A stride that the compiler does not know keeps it from unrolling the loop, and then running the chains one by
        // one.
        for (int n = 0; n < PEAK_ROUNDS * grid.stride; n += grid.stride) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).intoArray(out, FIRST);
        work.flops += 2L * PEAK_CHAINS * PEAK_ROUNDS * LANES;
    }

    @Benchmark
    public void angularDerivative(Work work) {
        workers.run(share -> derivative.apply(in, out, share, end));
        work.flops += (long) CELLS * RAYS * (RAYS + 2);
    }

    @Benchmark
    public void wenoZ(Work work) {
        weno.edges(in, in, grid.row(0), 1, lower, upper, end);
        work.flops += WENO_FLOPS * CELLS;
    }

    @Benchmark
    public void hlle(Work work) {
        hlle.solve(problems, end);
        work.flops += HLLE_FLOPS * CELLS;
    }

    @Benchmark
    public void exponential(Work work) {
        for (int i = FIRST; i < end; i += LANES) {
            Simd.exp(load(in, i)).intoArray(out, i);
        }
        work.flops += EXP_FLOPS * CELLS;
    }
}
