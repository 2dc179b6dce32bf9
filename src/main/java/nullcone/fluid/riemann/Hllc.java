package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import nullcone.fluid.Conserved;
import nullcone.fluid.Frame;
import nullcone.fluid.RiemannProblems;
import nullcone.fluid.RiemannSolver;
import nullcone.numerics.Simd;

/**
 * HLL with the contact restored, after Mignone and Bodo (2005), in any frame. The two middle states
 * share the speed λ* and the pressure p*, so that with n = b − λ* a
 *
 * <pre>
 * F* − λ* U* = p* n      U* = (λ U − F + p* n) / (λ − λ*)  on each side
 * </pre>
 *
 * HLL's mean U and F are mixtures of the two, so n·U = p* n·a and n·F = p* n·b give λ* and p*.
 * Beside a vacuum, or where p* is not positive, there is no contact, and the flux is HLLE's.
 */
public final class Hllc implements RiemannSolver {
    // Scratch rows, after HLLE's four weights.
    private static final int SLICE_MEANS = 4;
    private static final int FACE_MEANS = 6;
    private static final int CONTACT_SPEED = 8;
    private static final int CONTACT_PRESSURE = 9;

    @Override
    public void solve(RiemannProblems problems, int end) {
        Frame frame = problems.frame();
        problems.findCurrents(end);
        Hlle.weigh(problems, end);
        projectedMeans(problems, frame.slice, SLICE_MEANS, end);
        projectedMeans(problems, frame.face, FACE_MEANS, end);
        contact(problems.scratch, frame.slice, frame.face, end);
        reweigh(problems, end);
        for (int c : problems.components) {
            Hlle.combine(problems, c, end);
            if (c != Conserved.D) {
                addPressure(problems, c, frame.face.raised(c), frame.slice.raised(c), end);
            }
        }
    }

    /** The products of a normal with HLL's mean U and F, both times λ_R − λ_L. */
    private static void projectedMeans(RiemannProblems problems, Frame.Normal normal, int into, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector slow = Hlle.slowestLanes(problems, i);
            DoubleVector fast = Hlle.fastestLanes(problems, i);
            DoubleVector left =
                    normal.ofLanes(problems.left.conserved, i).mul(slow).sub(normal.ofLanes(problems.left.flux, i));
            DoubleVector right =
                    normal.ofLanes(problems.right.conserved, i).mul(fast).sub(normal.ofLanes(problems.right.flux, i));
            right.sub(left).intoArray(problems.scratch[into], i);
            right.mul(slow).sub(left.mul(fast)).intoArray(problems.scratch[into + 1], i);
        }
    }

    /** Gives λ*, and p* times λ_R − λ_L. */
    private static void contact(double[][] rows, Frame.Normal a, Frame.Normal b, int end) {
        double aa = a.dot(a);
        double ab = a.dot(b);
        double bb = b.dot(b);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector aU = load(rows[SLICE_MEANS], i);
            DoubleVector aF = load(rows[SLICE_MEANS + 1], i);
            DoubleVector bU = load(rows[FACE_MEANS], i);
            DoubleVector bF = load(rows[FACE_MEANS + 1], i);
            DoubleVector quadratic = Simd.addScaled(aU.mul(ab), -aa, aF);
            DoubleVector linear = Simd.addScaled(Simd.addScaled(bU.sub(aF).mul(ab), bb, aU), -aa, bF);
            DoubleVector constant = Simd.addScaled(bU.mul(bb), -ab, bF);
            DoubleVector root = Simd.addScaled(linear.mul(linear), -4, quadratic.mul(constant))
                    .sqrt();
            DoubleVector speed = constant.mul(2).div(linear.add(root));
            speed.intoArray(rows[CONTACT_SPEED], i);
            bF.sub(speed.mul(aF)).div(speed.mul(-ab).add(bb)).intoArray(rows[CONTACT_PRESSURE], i);
        }
    }

    /** Replaces HLLE's weights where the face lies in a middle state, and turns p* into the weight of n. */
    private static void reweigh(RiemannProblems problems, int end) {
        double[][] rows = problems.scratch;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector slow = Hlle.slowestLanes(problems, i);
            DoubleVector fast = Hlle.fastestLanes(problems, i);
            DoubleVector zero = splat(0);
            DoubleVector s = load(problems.faceSpeed, i);
            DoubleVector speed = load(rows[CONTACT_SPEED], i);
            DoubleVector pressure = load(rows[CONTACT_PRESSURE], i).div(fast.sub(slow));
            DoubleVector inside = Simd.min(Simd.min(speed, s).sub(slow), fast.sub(Simd.max(speed, s)));
            DoubleVector matter = Simd.min(problems.left.pressureLanes(i), problems.right.pressureLanes(i));
            VectorMask<Double> star = zero.lt(Simd.min(pressure, Simd.min(inside, matter)));
            VectorMask<Double> fromRight = speed.lt(s);
            DoubleVector wave = slow.blend(fast, fromRight);
            DoubleVector share = s.sub(speed).div(wave.sub(speed));
            DoubleVector ofLeft = share.blend(zero, fromRight);
            DoubleVector ofRight = share.sub(ofLeft);
            load(rows[0], i).blend(ofLeft, star).intoArray(rows[0], i);
            load(rows[1], i).blend(ofRight, star).intoArray(rows[1], i);
            load(rows[2], i).blend(ofLeft.mul(slow).neg(), star).intoArray(rows[2], i);
            load(rows[3], i).blend(ofRight.mul(fast).neg(), star).intoArray(rows[3], i);
            zero.blend(pressure.sub(pressure.mul(share)), star).intoArray(rows[CONTACT_PRESSURE], i);
            zero.blend(speed, star).intoArray(rows[CONTACT_SPEED], i);
        }
    }

    private static void addPressure(RiemannProblems problems, int c, double b, double a, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector normal = Simd.addScaled(splat(b), -a, load(problems.scratch[CONTACT_SPEED], i));
            load(problems.scratch[CONTACT_PRESSURE], i)
                    .fma(normal, load(problems.flux[c], i))
                    .intoArray(problems.flux[c], i);
        }
    }
}
