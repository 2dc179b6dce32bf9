package nullcone.eos;

/** What an equation of state is given to recover one row from, by column. One thread owns it. */
public final class Invariants {
    private static final int WORKSPACE_ROWS = 5;

    /** A = h/ρ, or 0 for a cell without matter. */
    public final double[] a;

    /** B = ρ(1 + ε) − p. */
    public final double[] b;

    /** Rows that the equation of state may use as it likes. */
    public final double[][] workspace;

    public Invariants(int length) {
        a = new double[length];
        b = new double[length];
        workspace = new double[WORKSPACE_ROWS][length];
    }
}
