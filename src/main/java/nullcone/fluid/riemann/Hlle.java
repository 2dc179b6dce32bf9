package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;
import nullcone.numerics.Simd;

/**
 * One mean state between the slowest and the fastest wave. With λ₋ ≤ 0 ≤ λ₊ and F taken relative to
 * the face:
 *
 * <pre>F = ( λ₊ F_L − λ₋ F_R + λ₊ λ₋ (U_R − U_L) ) / (λ₊ − λ₋)</pre>
 */
public final class Hlle implements RiemannSolver {
    @Override
    public void solve(RiemannProblems problems, int end) {
        weigh(problems, end);
        problems.mixCurrents(end);
    }

    /** Writes the weights of F_L, F_R, U_L and U_R to the first four scratch rows. */
    static void weigh(RiemannProblems problems, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector s = load(problems.faceSpeed, i);
            DoubleVector slow = Simd.min(slowestLanes(problems, i), s);
            DoubleVector fast = Simd.max(fastestLanes(problems, i), s);
            DoubleVector inverse = splat(1).div(fast.sub(slow).add(Simd.TINY));
            DoubleVector ofLeft = fast.sub(s).mul(inverse);
            DoubleVector ofRight = s.sub(slow).mul(inverse);
            ofLeft.intoArray(problems.scratch[0], i);
            ofRight.intoArray(problems.scratch[1], i);
            ofLeft.mul(slow).neg().intoArray(problems.scratch[2], i);
            ofRight.mul(fast).neg().intoArray(problems.scratch[3], i);
        }
    }

    /** The flux of one component from those weights, where the currents have been found. */
    static void combine(RiemannProblems problems, int c, int end) {
        double[][] weights = problems.scratch;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector left = load(weights[2], i).mul(load(problems.left.conserved[c], i));
            DoubleVector right = load(weights[3], i).mul(load(problems.right.conserved[c], i));
            left = load(weights[0], i).fma(load(problems.left.flux[c], i), left);
            right = load(weights[1], i).fma(load(problems.right.flux[c], i), right);
            left.add(right).intoArray(problems.flux[c], i);
        }
    }

    static DoubleVector slowestLanes(RiemannProblems problems, int i) {
        return Simd.min(load(problems.left.slowest, i), load(problems.right.slowest, i));
    }

    static DoubleVector fastestLanes(RiemannProblems problems, int i) {
        return Simd.max(load(problems.left.fastest, i), load(problems.right.fastest, i));
    }
}
