package nullcone.fluid;

/**
 * All the faces of one direction: their geometry and their fluxes. Face k lies between the cells
 * k − step and k.
 */
public abstract class Faces {
    public final Frame frame;
    public final int step;

    /** √f. */
    public final double[] rootF;

    /** The speed of the face in its frame. */
    public final double[] speed;

    /** What turns a flux in the frame into one on the grid. */
    public final double[] scale;

    /** r/√f, the further factor that Q has. */
    public final double[] lever;

    /** With rotation: √F, and the further factor that J has. */
    public final double[] rootFAbout;

    public final double[] spinLever;

    /** The numerical flux of each component. */
    public final double[][] flux;

    protected Faces(Frame frame, int step, int length, boolean rotates) {
        this.frame = frame;
        this.step = step;
        rootF = new double[length];
        speed = new double[length];
        scale = new double[length];
        lever = new double[length];
        rootFAbout = new double[rotates ? length : 0];
        spinLever = new double[rootFAbout.length];
        flux = Conserved.newComponents(length, rotates);
    }

    /** One over the extent of the cell in this direction. */
    protected abstract double inverseWidth(int cell);

    /** What turns the net flux of a component into the rate of its field. */
    protected double inverseWidth(int cell, int component) {
        return inverseWidth(cell);
    }

    /** Turns the components of one flux in the face's frame into the flux on the grid. */
    protected void toGrid(int face, double[] components) {
        components[Conserved.Q] *= lever[face];
        components[Conserved.J] *= spinLever.length > 0 ? spinLever[face] : 0;
        for (int c = 0; c < Conserved.COMPONENTS; c++) {
            components[c] *= scale[face];
        }
    }

    /** Adds to a cell what a flux on the grid brings in during dt. */
    protected void deposit(Conserved conserved, int cell, double[] inflow, double dt) {

        for (int c : conserved.evolved) {
            conserved.fields[c][cell] += dt * inverseWidth(cell, c) * inflow[c];
        }
    }

    /** D v · ∇ of a field in this direction, with the flux of mass that the faces have. */
    public final double carried(double[] field, int cell) {
        double[] mass = flux[Conserved.D];
        double below = joinsCells(cell) ? mass[cell] * (field[cell] - field[cell - step]) : 0;
        double above = joinsCells(cell + step) ? mass[cell + step] * (field[cell + step] - field[cell]) : 0;
        return inverseWidth(cell) * (below + above) / 2;
    }

    /** Whether the face has a cell on both sides, as the origin and the axis have not. */
    public abstract boolean joinsCells(int face);
}
