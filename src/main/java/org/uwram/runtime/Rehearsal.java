package org.uwram.runtime;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Has C2 compile some kernels before any caller runs them. A background thread runs them on made-up input until they
 * stop allocating, which they do only once they are compiled. Callers never wait for it: they stay scalar meanwhile.
 *
 * <p>One daemon thread serves all rehearsals in turn, and ends when none is waiting. Kernels that never stop allocating
 * are never used. It is subclassed, as a lambda would slow a cold start.
 */
public abstract class Rehearsal {
    /** The name of the thread. */
    public static final String THREAD = "uwram-rehearsal";

    /** A script is played with each number below this, over and over. */
    public static final int TAKES = 32;

    /**
     * The user may ask for vectors at once. And the command, which loads the module late, has flags that compile a
     * kernel early and wait for it, which ends its one job sooner.
     */
    private static final boolean WANTED = WarmUp.SCALAR_NANOS > 0
            && !"scalar".equals(System.getProperty("uwram.engine"))
            && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /** A busy JVM can starve C2 for minutes, so a rehearsal that gives up starts again when it is next asked about. */
    private static final int MAX_ATTEMPTS = 20;

    /** Its head is being rehearsed, so the thread runs exactly while it is not empty. It is also the lock. */
    private static final Queue<Rehearsal> QUEUE = new ArrayDeque<>();

    /** Read without a lock: a stale value only delays the move to vectors. */
    private boolean passed = !WANTED;

    private volatile boolean mayStart = true;
    private int attempts;

    /**
     * Makes up input, and returns a script that runs the kernels on it for a given take. This is called only on the
     * vector engine.
     *
     * <ul>
     *   <li>The script must not allocate.
     *   <li>Its takes together must go both ways at every branch of a method that holds vector code. C2 leaves out a
     *       branch that it has not seen taken, and drops the compiled method when real input takes it.
     *   <li>Each take should go round the loop of each such method 30 times or more, to make it hot in time.
     *   <li>Whatever calls such a method must loop less than it does. Or else C2 compiles the caller first, with the
     *       method inlined, and leaves the method itself slow.
     * </ul>
     */
    protected abstract IntConsumer script();

    /** Returns whether the kernels may run, if the engine is vector. If not yet, it sees that they are rehearsed. */
    public final boolean hasPassed() {
        if (passed) {
            return true;
        }
        if (mayStart) {
            enqueue();
        }
        return false;
    }

    private void enqueue() {
        synchronized (QUEUE) {
            if (mayStart) {
                mayStart = false;
                QUEUE.add(this);
                if (QUEUE.size() == 1 && !startThread()) {
                    QUEUE.clear();
                    finish(false);
                }
            }
        }
    }

    private static boolean startThread() {
        try {
            // It takes neither the caller's thread-locals nor its class loader.
            Thread thread = new Thread(null, new Worker(), THREAD, 0, false);
            thread.setContextClassLoader(null);
            thread.setDaemon(true);
            thread.start();
            return true;
        } catch (OutOfMemoryError | SecurityException e) {
            return false; // The caller's own work needs no thread.
        }
    }

    private void finish(boolean compiled) {
        passed = compiled;
        mayStart = !compiled && ++attempts < MAX_ATTEMPTS;
    }

    private static final class Worker implements Runnable {
        @Override
        public void run() {
            Rehearsal next;
            synchronized (QUEUE) {
                next = QUEUE.peek();
            }
            while (next != null) {
                next = finishAndTakeNext(next, attempt(next));
            }
        }

        private static boolean attempt(Rehearsal rehearsal) {
            try {
                // Asking the engine loads many classes, which is also better done here than by a caller.
                return !WarmUp.ENGINE.isVector() || Repetition.untilCompiled(rehearsal.script());
            } catch (InterruptedException | OutOfMemoryError e) {
                return false;
            } catch (RuntimeException | LinkageError e) {
                // Those that wait behind this one must still have their turn.
                System.getLogger("org.uwram").log(System.Logger.Level.WARNING, "some kernels stay scalar", e);
                rehearsal.attempts = MAX_ATTEMPTS;
                return false;
            }
        }

        private static @Nullable Rehearsal finishAndTakeNext(Rehearsal done, boolean compiled) {
            synchronized (QUEUE) {
                done.finish(compiled);
                QUEUE.remove();
                return QUEUE.peek();
            }
        }
    }
}
