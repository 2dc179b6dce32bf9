package nullcone.fluid.cone;

/** The fluid on the first cone. */
@FunctionalInterface
public interface FluidProfile {
    /**
     * The fluid at one point.
     *
     * @param w −u_r, which is 1/√(1 − 2m/r) for a fluid at rest
     * @param q u_y
     */
    record Point(double density, double pressure, double w, double q) {
        public static final Point EMPTY = new Point(0, 0, 1, 0);
    }

    Point at(double r, double y);
}
