package nullcone.grid;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** Tells whether Java's compiler is at work. */
public final class CompilerWatch {
    /** Java counts a compilation only when it ends, so a window must hold several. */
    private static final long WINDOW_MILLIS = 200;

    private static final double BUSY_SHARE = 0.3;

    private final LongSupplier clockMillis;
    private final LongSupplier compilerMillis;
    private long windowStart;
    private long compiledBefore;
    private boolean isBusy = true;

    CompilerWatch(LongSupplier clockMillis, LongSupplier compilerMillis) {
        this.clockMillis = clockMillis;
        this.compilerMillis = compilerMillis;
        windowStart = clockMillis.getAsLong();
        compiledBefore = compilerMillis.getAsLong();
    }

    static CompilerWatch ofThisJava() {
        return new CompilerWatch(() -> System.nanoTime() / 1_000_000, CompilerWatch::millisCompiled);
    }

    /** How long the compiler has worked so far, or 0 if this Java does not tell. */
    public static long millisCompiled() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }

    /** In the last whole window, or if there has been none. */
    boolean isBusy() {
        long now = clockMillis.getAsLong();
        if (now - windowStart >= WINDOW_MILLIS) {
            long compiled = compilerMillis.getAsLong();
            isBusy = (double) (compiled - compiledBefore) > BUSY_SHARE * (double) (now - windowStart);
            windowStart = now;
            compiledBefore = compiled;
        }
        return isBusy;
    }
}
