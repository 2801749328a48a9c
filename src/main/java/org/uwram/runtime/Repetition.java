package org.uwram.runtime;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntConsumer;

/** Plays the script of a {@link Rehearsal} until C2 has compiled its kernels. */
final class Repetition {
    /**
     * After 5,000 calls C2 would compile the script itself, with the kernels inlined. It would then allocate nothing,
     * whether or not they are compiled for other callers. With the pauses, so many takes last about 25 s.
     */
    private static final int MAX_TAKES = 4800;

    /** Where allocation cannot be measured, this many have to do. With the pauses, about 3 s. */
    private static final int BLIND_TAKES = 2700;

    /** The first takes make the kernels hot. Later ones mostly wait for C2, and pause to leave it the core. */
    private static final int TAKES_WITHOUT_PAUSE = 1000;

    /** The last pauses are 16 ms. HotSpot takes a method off its queue if it has not run for 50. */
    private static final int TAKES_TO_DOUBLE_THE_PAUSE = 760;

    private static final long UNKNOWN = -1;

    private Repetition() {}

    /** Returns false if it gave up. */
    static boolean untilCompiled(IntConsumer script) throws InterruptedException {
        boolean measurable = isMeasurable();
        for (int take = 0, cleanInARow = 0; take < MAX_TAKES; take++) {
            long before = measurable ? Allocation.bytes() : UNKNOWN;
            script.accept(take % Rehearsal.TAKES);
            if (before == UNKNOWN ? take >= BLIND_TAKES : Allocation.bytes() == before) {
                if (++cleanInARow == Rehearsal.TAKES) {
                    return true;
                }
            } else {
                cleanInARow = 0;
                if (take >= TAKES_WITHOUT_PAUSE) {
                    Thread.sleep(1L << ((take - TAKES_WITHOUT_PAUSE) / TAKES_TO_DOUBLE_THE_PAUSE));
                }
            }
        }
        return false;
    }

    private static boolean isMeasurable() {
        try {
            return Allocation.bytes() != UNKNOWN;
        } catch (LinkageError | UnsupportedOperationException e) {
            return false;
        }
    }

    /** It fails to load without the module jdk.management. */
    private static final class Allocation {
        private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        /** Returns {@link #UNKNOWN} if the application has turned the count off. */
        static long bytes() {
            return THREADS.getCurrentThreadAllocatedBytes();
        }
    }
}
