package nullcone.fluid.riemann;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.fluid.Conserved;
import nullcone.fluid.FaceState;
import nullcone.fluid.Frame;
import nullcone.numerics.Simd;

/**
 * The eigenvectors of ∂F/∂U for an acoustic speed λ. With n = b − λa, κ = ∂p/∂(ρε) at fixed ρ, and a
 * change of state (δD, δT):
 *
 * <pre>
 * right = ( 1/h,  u + c_s² (a − n u·a / u·n) / Z )      Z = (1 − c_s²) u·a − c_s² n·a / u·n
 * left  = ½ [ (1 − κ/c_s²) (h δD + u·δT) − 2 u·δT − n·δT / u·n ]
 * </pre>
 *
 * The other waves, of entropy and of shear, all move with the fluid, and span what is left.
 * κ is taken as p/(ρε), which is exact for a Γ-law and elsewhere only shifts the viscosity.
 */
public final class AcousticWave {
    /** Where the eigenvectors are written: that many scratch rows in, one row for each component. */
    public static final int RIGHT = 0;

    public static final int LEFT = Conserved.COMPONENTS;

    /** In colder matter than this c_s², rounding would swamp the split of heat from sound. */
    private static final double COLDEST = 1e-10;

    private static final int INVERSE_CROSSING = 2 * Conserved.COMPONENTS;

    private AcousticWave() {}

    public static void eigenvectors(Frame frame, FaceState state, double[] speed, double[][] rows, int end) {
        inverseCrossing(frame.slice, frame.face, state, speed, rows[INVERSE_CROSSING], end);
        right(frame.slice, frame.face, state, speed, rows, end);
        left(frame.slice, frame.face, state, speed, rows, end);
        System.arraycopy(state.s, 0, rows[RIGHT + Conserved.J], 0, end);
    }

    /** 1 / u·n, or 0 where there is no sound. */
    private static void inverseCrossing(
            Frame.Normal a, Frame.Normal b, FaceState state, double[] speed, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector crossing =
                    state.velocityLanes(b, i).sub(state.velocityLanes(a, i).mul(load(speed, i)));
            splat(1).div(crossing)
                    .blend(0, load(state.soundSquared, i).lt(COLDEST * COLDEST))
                    .intoArray(out, i);
        }
    }

    private static void right(
            Frame.Normal a, Frame.Normal b, FaceState state, double[] speed, double[][] rows, int end) {
        double aa = a.dot(a);
        double ab = a.dot(b);
        double aW = a.raised(Conserved.P);
        double aM = a.raised(Conserved.E);
        double bW = b.raised(Conserved.P);
        double bM = b.raised(Conserved.E);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ua = state.velocityLanes(a, i);
            DoubleVector lambda = load(speed, i);
            DoubleVector c2 = load(state.soundSquared, i);
            DoubleVector inverse = load(rows[INVERSE_CROSSING], i);
            DoubleVector weight = c2.div(ua.sub(c2.mul(lambda.mul(-aa).add(ab).fma(inverse, ua))));
            DoubleVector ofB = weight.mul(ua).mul(inverse).neg();
            DoubleVector ofA = weight.sub(ofB.mul(lambda));
            state.densityLanes(i).div(load(state.enthalpy, i).add(Simd.TINY)).intoArray(rows[RIGHT + Conserved.D], i);
            Simd.addScaled(Simd.addScaled(load(state.w, i), aW, ofA), bW, ofB).intoArray(rows[RIGHT + Conserved.P], i);
            Simd.addScaled(Simd.addScaled(load(state.t, i), a.t(), ofA), b.t(), ofB)
                    .intoArray(rows[RIGHT + Conserved.Q], i);
            Simd.addScaled(Simd.addScaled(load(state.m, i), aM, ofA), bM, ofB).intoArray(rows[RIGHT + Conserved.E], i);
        }
    }

    private static void left(
            Frame.Normal a, Frame.Normal b, FaceState state, double[] speed, double[][] rows, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector rho = state.densityLanes(i);
            DoubleVector rhoH = load(state.enthalpy, i);
            DoubleVector c2 = Simd.max(load(state.soundSquared, i), splat(COLDEST));
            DoubleVector thermal = splat(0.5)
                    .sub(splat(0.5).div(state.energyRatioLanes(i).mul(c2).add(Simd.TINY)));
            DoubleVector ofU = thermal.sub(1).blend(0, rho.eq(0));
            DoubleVector ofB = load(rows[INVERSE_CROSSING], i).mul(-0.5);
            DoubleVector ofA = ofB.mul(load(speed, i)).neg();
            // u·δT = −(m δP + w δE) / 2 + t δQ + s δJ.
            ofU.mul(load(state.s, i)).intoArray(rows[LEFT + Conserved.J], i);
            DoubleVector half = ofU.mul(-0.5);
            thermal.mul(rhoH).div(rho.add(Simd.TINY)).intoArray(rows[LEFT + Conserved.D], i);
            Simd.addScaled(Simd.addScaled(half.mul(load(state.m, i)), a.w(), ofA), b.w(), ofB)
                    .intoArray(rows[LEFT + Conserved.P], i);
            Simd.addScaled(Simd.addScaled(ofU.mul(load(state.t, i)), a.t(), ofA), b.t(), ofB)
                    .intoArray(rows[LEFT + Conserved.Q], i);
            Simd.addScaled(Simd.addScaled(half.mul(load(state.w, i)), a.m(), ofA), b.m(), ofB)
                    .intoArray(rows[LEFT + Conserved.E], i);
        }
    }
}
