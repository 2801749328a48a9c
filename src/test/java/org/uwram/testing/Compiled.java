package org.uwram.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Drives code until C2 has compiled it. Until then every vector operation allocates, as does any that the instruction
 * set lacks. So a call that runs its kernels and allocates next to nothing has run them as vector instructions.
 */
public final class Compiled {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("uwram.patience", 60));

    private Compiled() {}

    /**
     * Repeats a call until it allocates no more than this, checking its answer every time. The last call must have run
     * the kernels.
     */
    public static void assertSettles(String name, Kernels kernels, long maxBytes, long expected, LongSupplier call) {
        long deadline = System.nanoTime() + PATIENCE.toNanos(), allocated;
        do {
            KernelSpy.forget();
            long before = THREAD.getCurrentThreadAllocatedBytes(), answer = call.getAsLong();
            allocated = THREAD.getCurrentThreadAllocatedBytes() - before;
            assertThat(answer).as(name).isEqualTo(expected);
        } while (allocated > maxBytes && System.nanoTime() < deadline);
        kernels.assertRan(name);
        assertThat(allocated).as("bytes allocated by " + name).isLessThanOrEqualTo(maxBytes);
    }
}
