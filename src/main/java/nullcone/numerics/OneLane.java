package nullcone.numerics;

/**
 * What a narrow kernel calls in place of the Vector API, where no single instruction does it. The names are the API's,
 * with any operator appended, and the receiver comes first.
 */
public final class OneLane {
    private OneLane() {}

    /** Use this for {@link Math#fma} everywhere. It rounds twice on a processor that cannot fuse. */
    public static double fma(double a, double b, double c) {
        return KernelWidth.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    public static double blend(double kept, double other, boolean takesOther) {
        return takesOther ? other : kept;
    }

    public static double blend(double kept, long other, boolean takesOther) {
        return takesOther ? (double) other : kept;
    }

    public static boolean eq(double a, double b) {
        return a == b;
    }

    public static boolean lt(double a, double b) {
        return a < b;
    }

    public static boolean lt(long a, long b) {
        return a < b;
    }

    public static boolean compareLE(double a, double b) {
        return a <= b;
    }

    public static boolean compareLE(double a, long b) {
        return a <= (double) b;
    }

    public static long lanewiseLSHL(long bits, long places) {
        return bits << places;
    }

    public static long lanewiseLSHR(long bits, long places) {
        return bits >>> places;
    }
}
