package nullcone.fluid;

import java.util.Arrays;

/** A row of Riemann problems, with room for their fluxes. One thread owns it. */
public final class RiemannProblems {
    private static final int SCRATCH_ROWS = 17;

    public final FaceState left;
    public final FaceState right;

    /** The components whose flux is wanted. */
    public final int[] components;

    public final double[] faceSpeed;

    /** With rotation: √F, which the caller fills like the speed. */
    public final double[] rootFAbout;

    public final boolean rotates;

    /** The answer: F − faceSpeed · U on the face. */
    public final double[][] flux;

    /** Rows for a solver's intermediate results. */
    public final double[][] scratch;

    /** A row of zeros for each component. */
    private final double[][] nothing;

    private Frame frame = Frame.CONE_RADIAL;

    public RiemannProblems(int length, int[] components) {
        boolean movesAcross = Arrays.stream(components).anyMatch(c -> c == Conserved.Q);
        left = new FaceState(length, movesAcross);
        right = new FaceState(length, movesAcross);
        nothing = new double[Conserved.COMPONENTS][];
        Arrays.fill(nothing, new double[length]);
        this.components = components;
        faceSpeed = new double[length];
        rootFAbout = new double[length];
        rotates = Arrays.stream(components).anyMatch(c -> c == Conserved.J);
        flux = new double[Conserved.COMPONENTS][length];
        scratch = new double[SCRATCH_ROWS][length];
    }

    public Frame frame() {
        return frame;
    }

    /** Face i gets the states below[i + shift] and above[i], and its geometry from row + i. */
    public void pose(Frame in, Primitives below, int shift, Primitives above, double[] rootF, int row, int end) {
        frame = in;
        if (rotates) {
            left.setSpin(below, shift, rootFAbout, end);
            right.setSpin(above, 0, rootFAbout, end);
        }
        left.set(frame, below, shift, rootF, row, end);
        right.set(frame, above, 0, rootF, row, end);
    }

    /** Finds U and F on both sides. */
    public void findCurrents(int end) {
        left.findCurrents(frame, rotates, end);
        right.findCurrents(frame, rotates, end);
    }

    /** Makes the flux the sum of F_L, F_R, U_L and U_R, with the first four scratch rows as their weights. */
    public void mixCurrents(int end) {
        left.addCurrents(frame, scratch[0], scratch[2], nothing, flux, end);
        right.addCurrents(frame, scratch[1], scratch[3], flux, flux, end);
        if (rotates) {
            left.addSpinCurrent(frame, scratch[0], scratch[2], nothing[Conserved.J], flux[Conserved.J], end);
            right.addSpinCurrent(frame, scratch[1], scratch[3], flux[Conserved.J], flux[Conserved.J], end);
        }
    }
}
