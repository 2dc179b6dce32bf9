package nullcone.analysis.speed;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Runs a workload until Java has compiled it. Before that, a kernel is over a hundred times slower. */
final class WarmUp {
    private static final double WINDOW_SECONDS = 0.5;
    private static final double LONGEST_SECONDS = 60;

    /** A measurement that is meant to be over at once gets no more than this many times its length. */
    private static final double LONGEST_FACTOR = 600;

    /** A compilation shows only when it ends, so the quiet must outlast the longest one. */
    private static final int QUIET_WINDOWS = 4;

    /** In a quiet window the compiler works for less than this share of the time, and the rate sets no clear record. */
    private static final double COMPILER_SHARE = 0.1;

    private static final double RECORD_FACTOR = 1.2;

    private WarmUp() {}

    /**
     * Returns whether it became quiet.
     *
     * @param work runs for so many seconds, and gives its rate
     * @param compilerSeconds how long the compiler has worked so far
     */
    static boolean run(DoubleUnaryOperator work, DoubleSupplier compilerSeconds, double leastSeconds) {
        double longest = Math.min(LONGEST_SECONDS, LONGEST_FACTOR * leastSeconds);
        double best = 0;
        int quiet = 0;
        boolean isWarm = false;
        for (double spent = 0; spent < leastSeconds || (!isWarm && spent < longest); spent += WINDOW_SECONDS) {
            double before = compilerSeconds.getAsDouble();
            double rate = work.applyAsDouble(WINDOW_SECONDS);
            boolean isCompiling = compilerSeconds.getAsDouble() - before > COMPILER_SHARE * WINDOW_SECONDS;
            quiet = isCompiling || rate > RECORD_FACTOR * best ? 0 : quiet + 1;
            best = Math.max(best, rate);
            isWarm = quiet >= QUIET_WINDOWS;
        }
        return isWarm;
    }
}
