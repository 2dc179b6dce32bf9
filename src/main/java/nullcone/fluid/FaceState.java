package nullcone.fluid;

import static nullcone.numerics.Rows.FIRST;
import static nullcone.numerics.Simd.LANES;
import static nullcone.numerics.Simd.load;
import static nullcone.numerics.Simd.splat;

import jdk.incubator.vector.DoubleVector;
import nullcone.numerics.Rows;
import nullcone.numerics.Simd;

/**
 * One side of a row of faces, as a Riemann solver needs it. With u the four-velocity, a the normal of
 * the slice and b that of the face:
 *
 * <pre>
 * U = ( ρ u·a,  ρh (u·a) u + p a )        F = ( ρ u·b,  ρh (u·b) u + p b )
 * (u·n)² (1 − c_s²) = c_s² n·n  for n = b − λa  gives the two acoustic speeds λ
 * </pre>
 */
public final class FaceState {
    /**
     * On a cone an outgoing signal of speed c moves at c / (1 − c), so an acausal equation of state
     * would stop the clock. The cap enters only the solvers' viscosity and the step.
     */
    public static final double HIGHEST_SOUND_SQUARED = 0.99;

    private static final double[] NO_EDGES = {};

    /** U and F, once {@link #findCurrents} has been called. */
    public final double[][] conserved;

    public final double[][] flux;
    public final double[] slowest;
    public final double[] fastest;

    /** ρh. */
    public final double[] enthalpy;

    public final double[] soundSquared;

    /** The components of the four-velocity. */
    public final double[] w;

    public final double[] m;
    public final double[] t;

    /** The one about the axis. It stays 0 without rotation. */
    public final double[] s;

    private final boolean movesAcross;
    /** ρ, p and ρε/p of the edges that {@link #set} was given. They are not copied. */
    private double[] density = NO_EDGES;

    private double[] pressure = NO_EDGES;
    private double[] energyRatio = NO_EDGES;
    private int shift;

    public FaceState(int length) {
        this(length, true);
    }

    public FaceState(int length, boolean movesAcross) {
        this.movesAcross = movesAcross;

        conserved = new double[Conserved.COMPONENTS][length];
        flux = new double[Conserved.COMPONENTS][length];
        slowest = new double[length];
        fastest = new double[length];

        enthalpy = new double[length];
        soundSquared = new double[length];

        w = new double[length];
        m = new double[length];
        t = new double[length];
        s = new double[length];
    }

    /** Face i takes its state from edges at i + shift, and √f from row + i. */
    public void set(Frame frame, Primitives edges, int shift, double[] rootF, int row, int end) {
        density = edges.thermal.density;
        pressure = edges.thermal.pressure;
        energyRatio = edges.thermal.energyRatio;
        this.shift = shift;
        if (movesAcross) {
            velocity(edges, rootF, row, end);
        } else {
            radialVelocity(edges, end);
        }
        thermodynamics(edges.thermal.adiabaticIndex, end);
        acousticSpeeds(frame.slice, frame.face, end);
    }

    /** For a solver that needs more of them than {@link #addCurrents} gives. */
    public void findCurrents(Frame frame, boolean rotates, int end) {
        currents(frame.slice, conserved, end);
        currents(frame.face, flux, end);
        if (rotates) {
            spinCurrents(frame, end);
        }
    }

    /** out = sum + ofFlux F + ofState U, but for J. That is one current, through the same sum of the two normals. */
    public void addCurrents(Frame frame, double[] ofFlux, double[] ofState, double[][] sum, double[][] out, int end) {
        Frame.Normal a = frame.slice;
        Frame.Normal b = frame.face;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector shareOfB = load(ofFlux, i);
            DoubleVector shareOfA = load(ofState, i);
            DoubleVector nW = Simd.addScaled(shareOfB.mul(b.w()), a.w(), shareOfA);
            DoubleVector nM = Simd.addScaled(shareOfB.mul(b.m()), a.m(), shareOfA);
            DoubleVector nT = Simd.addScaled(shareOfB.mul(b.t()), a.t(), shareOfA);
            DoubleVector uW = load(w, i);
            DoubleVector uM = load(m, i);
            DoubleVector uT = load(t, i);
            DoubleVector through = nT.fma(uT, nM.fma(uM, nW.mul(uW)));
            DoubleVector inertia = load(enthalpy, i).mul(through);
            DoubleVector p = pressureLanes(i);
            DoubleVector raisedP = p.mul(-2);
            densityLanes(i).fma(through, load(sum[Conserved.D], i)).intoArray(out[Conserved.D], i);
            inertia.fma(uW, raisedP.fma(nM, load(sum[Conserved.P], i))).intoArray(out[Conserved.P], i);
            inertia.fma(uT, p.fma(nT, load(sum[Conserved.Q], i))).intoArray(out[Conserved.Q], i);
            inertia.fma(uM, raisedP.fma(nW, load(sum[Conserved.E], i))).intoArray(out[Conserved.E], i);
        }
    }

    /** The same for J. */
    public void addSpinCurrent(Frame frame, double[] ofFlux, double[] ofState, double[] sum, double[] out, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector through = velocityLanes(frame.face, i)
                    .fma(load(ofFlux, i), velocityLanes(frame.slice, i).mul(load(ofState, i)));
            load(enthalpy, i).mul(load(s, i)).fma(through, load(sum, i)).intoArray(out, i);
        }
    }

    public DoubleVector densityLanes(int i) {
        return load(density, i + shift);
    }

    public DoubleVector pressureLanes(int i) {
        return load(pressure, i + shift);
    }

    /** ρε / p. */
    public DoubleVector energyRatioLanes(int i) {
        return load(energyRatio, i + shift);
    }

    public double density(int i) {
        return density[i + shift];
    }

    public double pressure(int i) {
        return pressure[i + shift];
    }

    /** With rotation this comes before {@link #set}. The row is √F on each face. */
    void setSpin(Primitives edges, int shift, double[] rootFAbout, int end) {
        Rows.multiply(rootFAbout, edges.azimuthal, shift, s, 0, end);
    }

    /** No normal has a part about the axis, so J has no pressure in it. */
    private void spinCurrents(Frame frame, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector momentum = load(enthalpy, i).mul(load(s, i));
            momentum.mul(velocityLanes(frame.slice, i)).intoArray(conserved[Conserved.J], i);
            momentum.mul(velocityLanes(frame.face, i)).intoArray(flux[Conserved.J], i);
        }
    }

    /** The product of a normal with the four-velocity. */
    public DoubleVector velocityLanes(Frame.Normal normal, int i) {
        return normal.ofLanes(load(w, i), load(m, i), load(t, i));
    }

    private void thermodynamics(double[] adiabaticIndex, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector p = pressureLanes(i);
            DoubleVector rhoH = energyRatioLanes(i).fma(p, densityLanes(i).add(p));
            rhoH.intoArray(enthalpy, i);
            DoubleVector c2 = load(adiabaticIndex, i + shift).mul(p).div(rhoH.add(Simd.TINY));
            Simd.min(c2, splat(HIGHEST_SOUND_SQUARED)).intoArray(soundSquared, i);
        }
    }

    /** Here t and s stay 0. */
    private void radialVelocity(Primitives edges, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector doppler = Simd.exp(load(edges.rapidity, i + shift));
            splat(1).div(doppler).intoArray(w, i);
            doppler.intoArray(m, i);
        }
    }

    private void velocity(Primitives edges, double[] rootF, int row, int end) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector across = load(edges.transverse, i + shift).mul(load(rootF, row + i));
            DoubleVector rootN =
                    across.fma(across, load(s, i).fma(load(s, i), splat(1))).sqrt();
            DoubleVector doppler = Simd.exp(load(edges.rapidity, i + shift));
            rootN.div(doppler).intoArray(w, i);
            rootN.mul(doppler).intoArray(m, i);
            across.intoArray(t, i);
        }
    }

    private void currents(Frame.Normal normal, double[][] out, int end) {
        double raisedW = normal.raised(Conserved.P);
        double raisedM = normal.raised(Conserved.E);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector uW = load(w, i);
            DoubleVector uM = load(m, i);
            DoubleVector uT = load(t, i);
            DoubleVector through = normal.ofLanes(uW, uM, uT);
            DoubleVector inertia = load(enthalpy, i).mul(through);
            DoubleVector p = pressureLanes(i);
            densityLanes(i).mul(through).intoArray(out[Conserved.D], i);
            Simd.addScaled(inertia.mul(uW), raisedW, p).intoArray(out[Conserved.P], i);
            Simd.addScaled(inertia.mul(uT), normal.t(), p).intoArray(out[Conserved.Q], i);
            Simd.addScaled(inertia.mul(uM), raisedM, p).intoArray(out[Conserved.E], i);
        }
    }

    private void acousticSpeeds(Frame.Normal a, Frame.Normal b, int end) {
        double aa = a.dot(a);
        double ab = a.dot(b);
        double bb = b.dot(b);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ua = velocityLanes(a, i);
            DoubleVector ub = velocityLanes(b, i);
            DoubleVector c2 = load(soundSquared, i);
            DoubleVector rest = splat(1).sub(c2);
            DoubleVector norm =
                    ua.mul(ua.mul(bb).sub(ub.mul(2 * ab))).add(ub.mul(ub).mul(aa));
            DoubleVector spread = Simd.addScaled(rest.mul(norm), ab * ab - aa * bb, c2)
                    .mul(c2)
                    .abs()
                    .sqrt();
            DoubleVector centre = Simd.addScaled(ua.mul(ub).mul(rest), -ab, c2);
            DoubleVector inverse = splat(1).div(Simd.addScaled(ua.mul(ua).mul(rest), -aa, c2));
            centre.sub(spread).mul(inverse).intoArray(slowest, i);
            centre.add(spread).mul(inverse).intoArray(fastest, i);
        }
    }
}
