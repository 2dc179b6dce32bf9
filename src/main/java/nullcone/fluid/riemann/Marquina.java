package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.fluid.Conserved;
import nullcone.fluid.FaceState;
import nullcone.fluid.Frame;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;
import nullcone.numerics.Simd;

/**
 * The flux formula of Donat and Marquina (1996), on the full characteristic decomposition. Each side
 * splits its own F and U with its own projectors Π_k = right_k left_k, and gives
 *
 * <pre>
 * Π_k F                          if wave k leaves this side in both states,
 * Π_k (F ± max|λ_k| U) / 2       if the two states disagree on its direction,
 * </pre>
 *
 * and nothing otherwise. F and λ are taken relative to the face.
 *
 * <p>That jumps by the difference of the two speeds as a wave turns round, which the waves that move with the fluid do
 * all the time in a star at rest. So they share F as HLLE does, with just the viscosity that makes them upwind.
 */
public final class Marquina implements RiemannSolver {
    // Scratch rows, after those of AcousticWave.
    private static final int FLOW_SPEEDS = 11;
    private static final int FLOW_WEIGHTS = 13;
    private static final int WAVE_WEIGHTS = 15;

    @Override
    public void solve(RiemannProblems problems, int end) {
        problems.findCurrents(end);
        flowSpeed(problems.frame(), problems.left, problems.scratch[FLOW_SPEEDS], end);
        flowSpeed(problems.frame(), problems.right, problems.scratch[FLOW_SPEEDS + 1], end);
        for (int c : problems.components) {
            Arrays.fill(problems.flux[c], 0, end + LANES, 0);
        }
        addSide(problems, problems.left, 1, end);
        addSide(problems, problems.right, -1, end);
    }

    // Everything first moves with the fluid, and each acoustic wave then adds how it differs.
    private static void addSide(RiemannProblems problems, FaceState side, double outwards, int end) {
        weighFlow(problems, outwards, end);
        for (int c : problems.components) {
            addFlow(problems, side, c, end);
        }
        weigh(problems, problems.left.slowest, problems.right.slowest, outwards, end);
        addWave(problems, side, side.slowest, end);
        weigh(problems, problems.left.fastest, problems.right.fastest, outwards, end);
        addWave(problems, side, side.fastest, end);
    }

    private static void flowSpeed(Frame frame, FaceState state, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            state.velocityLanes(frame.face, i)
                    .div(state.velocityLanes(frame.slice, i))
                    .intoArray(out, i);
        }
    }

    /** The weights of F and U that one side gives to a sound wave. */
    private static void weigh(RiemannProblems problems, double[] left, double[] right, double outwards, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector s = load(problems.faceSpeed, i);
            DoubleVector first = load(left, i).sub(s).mul(outwards);
            DoubleVector second = load(right, i).sub(s).mul(outwards);
            VectorMask<Double> agree = splat(0).lt(first.mul(second));
            DoubleVector ofFlux = splat(0.5).blend(splat(1).blend(0, first.lt(0)), agree);
            DoubleVector viscosity =
                    Simd.max(first.abs(), second.abs()).mul(outwards / 2).blend(0, agree);
            ofFlux.intoArray(problems.scratch[WAVE_WEIGHTS], i);
            viscosity.sub(ofFlux.mul(s)).intoArray(problems.scratch[WAVE_WEIGHTS + 1], i);
        }
    }

    private static void weighFlow(RiemannProblems problems, double outwards, int end) {
        double[][] rows = problems.scratch;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector s = load(problems.faceSpeed, i);
            DoubleVector slow = Simd.min(Hlle.slowestLanes(problems, i), s).sub(s);
            DoubleVector fast = Simd.max(Hlle.fastestLanes(problems, i), s).sub(s);
            DoubleVector bias =
                    fast.add(slow).div(fast.sub(slow).add(Simd.TINY)).mul(0.5);
            DoubleVector left = load(rows[FLOW_SPEEDS], i).sub(s);
            DoubleVector right = load(rows[FLOW_SPEEDS + 1], i).sub(s);
            DoubleVector viscosity = Simd.max(
                    splat(0.5).sub(bias).mul(Simd.max(left, right)),
                    splat(-0.5).sub(bias).mul(Simd.min(left, right)));
            DoubleVector share = bias.mul(outwards).add(0.5);
            share.intoArray(rows[FLOW_WEIGHTS], i);
            viscosity.mul(outwards).sub(share.mul(s)).intoArray(rows[FLOW_WEIGHTS + 1], i);
        }
    }

    private static void addFlow(RiemannProblems problems, FaceState side, int c, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector sum =
                    load(side.flux[c], i).fma(load(problems.scratch[FLOW_WEIGHTS], i), load(problems.flux[c], i));
            load(side.conserved[c], i)
                    .fma(load(problems.scratch[FLOW_WEIGHTS + 1], i), sum)
                    .intoArray(problems.flux[c], i);
        }
    }

    private static void addWave(RiemannProblems problems, FaceState side, double[] speed, int end) {
        double[][] rows = problems.scratch;
        AcousticWave.eigenvectors(problems.frame(), side, speed, rows, end);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ofFlux = load(rows[WAVE_WEIGHTS], i).sub(load(rows[FLOW_WEIGHTS], i));
            DoubleVector ofState = load(rows[WAVE_WEIGHTS + 1], i).sub(load(rows[FLOW_WEIGHTS + 1], i));
            DoubleVector amplitude = splat(0);
            for (int c = 0; c < Conserved.COMPONENTS; c++) {
                DoubleVector part = load(side.flux[c], i)
                        .fma(ofFlux, load(side.conserved[c], i).mul(ofState));
                amplitude = load(rows[AcousticWave.LEFT + c], i).fma(part, amplitude);
            }
            for (int c : problems.components) {
                load(rows[AcousticWave.RIGHT + c], i)
                        .fma(amplitude, load(problems.flux[c], i))
                        .intoArray(problems.flux[c], i);
            }
        }
    }
}
