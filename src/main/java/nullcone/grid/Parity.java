package nullcone.grid;

/** How a field behaves under the mirror in the equator, if the spacetime has that symmetry. */
public enum Parity {
    EVEN(1),
    ODD(-1);

    public final int sign;

    Parity(int sign) {
        this.sign = sign;
    }

    /** A field with that many indices along y. */
    static Parity ofSpin(int spin) {
        return spin % 2 == 0 ? EVEN : ODD;
    }
}
