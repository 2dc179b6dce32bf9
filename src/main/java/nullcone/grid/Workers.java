package nullcone.grid;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Threads that each run the same task on their own {@link Share}. Every number is computed by the
 * same operations whoever owns it, so the number of threads cannot change a bit of the result.
 */
public final class Workers implements AutoCloseable {
    /** Below this many cells for each thread, waiting costs more than sharing saves. */
    private static final int CELLS_WORTH_A_THREAD = 4000;

    // A task lasts microseconds, which is less than it takes to wake a parked thread.
    private static final int SPINS = 1000;
    private static final int YIELDS = 2000;

    private static boolean mayRestHelpers;

    private final Share[] shares;

    private final Teamwork teamwork = new Teamwork();

    /** Null unless the helpers may rest. */
    private final @Nullable CompilerWatch compiler;

    /** Whether the compiler makes more of the only other core than a helper would. */
    private final boolean yieldsToCompiler;

    private final Thread[] helpers;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger tasksStarted = new AtomicInteger();
    private Consumer<Share> task = share -> {};
    private boolean areHelpersResting;
    private volatile boolean closed;
    private volatile @Nullable Throwable failure;

    /** Starts at most the given number of threads, the caller's among them; 0 lets the grid decide. */
    public Workers(Grid grid, int threads) {
        int worthwhile = Math.max(1, grid.rays * grid.radial.cells / CELLS_WORTH_A_THREAD);
        int wanted = threads > 0 ? threads : Math.min(Runtime.getRuntime().availableProcessors(), worthwhile);
        int count = Math.min(wanted, Share.pairs(grid));
        shares = IntStream.range(0, count)
                .mapToObj(t -> new Share(grid, t, count))
                .toArray(Share[]::new);
        compiler = mayRestHelpers && count > 1 ? CompilerWatch.ofThisJava() : null;
        yieldsToCompiler =
                compiler != null && count == 2 && Runtime.getRuntime().availableProcessors() <= count;
        areHelpersResting = yieldsToCompiler;
        helpers = new Thread[count - 1];
        for (int t = 0; t < helpers.length; t++) {
            Share share = shares[t + 1];
            helpers[t] = new Thread(() -> serve(share), "nullcone-worker-" + share.index);
            helpers[t].setDaemon(true);
            helpers[t].start();
        }
    }

    /** For a process that makes one run, and wants it soon: helpers then rest for as long as they would slow it down. */
    public static void restHelpersThatHinder() {
        mayRestHelpers = true;
    }

    /** Hears after each step how long it took, and how much work it was. */
    public void notePace(double seconds, double work) {
        if (compiler == null) {
            return;
        }
        // While the kernels are compiled, their pace says nothing of the threads.
        boolean isCompiling = compiler.isBusy();
        if (!isCompiling && areHelpersResting != teamwork.isTogether()) {
            teamwork.note(seconds, work);
        }
        areHelpersResting = isCompiling ? yieldsToCompiler : !teamwork.isTogether();
    }

    public int count() {
        return shares.length;
    }

    /** One object for each share, to be picked by {@link Share#index}. */
    public <T> List<T> oneEach(Supplier<T> maker) {
        return Stream.generate(maker).limit(shares.length).toList();
    }

    /** Runs the task on every share and returns when all are done. */
    public void run(Consumer<Share> next) {
        if (helpers.length == 0 || areHelpersResting) {
            for (Share share : shares) {
                next.accept(share);
            }
            return;
        }
        task = next;
        unfinished.set(helpers.length);
        tasksStarted.incrementAndGet();
        wakeHelpers();
        try {
            next.accept(shares[0]);
        } finally {
            for (int waited = 0; unfinished.get() > 0; waited = Math.min(waited + 1, SPINS)) {
                pause(waited);
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void serve(Share share) {
        for (int done = 0; awaitTask(done); done++) {
            try {
                task.accept(share);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            unfinished.decrementAndGet();
        }
    }

    private boolean awaitTask(int done) {
        for (int waited = 0; tasksStarted.get() == done && !closed; waited++) {
            pause(waited);
        }
        return !closed;
    }

    private static void pause(int waited) {
        if (waited < SPINS) {
            Thread.onSpinWait();
        } else if (waited < SPINS + YIELDS) {
            yieldCore();
        } else {
            LockSupport.park();
        }
    }

    // The thread that is waited for, or the JIT compiler, may need this very core.
    @SuppressWarnings("ThreadPriorityCheck")
    private static void yieldCore() {
        Thread.yield();
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }
}
