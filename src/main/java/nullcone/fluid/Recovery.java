package nullcone.fluid;

/** The way from the evolved variables to the primitives, and back. */
public interface Recovery {
    /** Recovers a row up to column end. */
    void recover(int row, int end);

    /** Sets the evolved variables of a cell from its primitives. */
    void conserve(int row, int column);
}
