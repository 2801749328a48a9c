package org.uwram.knapsack.sums;

import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Memory;
import org.uwram.runtime.WarmUp;

/** The rows of one computation, all of one kind. Rows off the heap count against its size too, so -Xmx bounds both. */
public final class RowAllocator implements AutoCloseable {
    static final String NAME = "the table of sums";

    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_SUMS_A_NANO = 64;

    /** Shorter rows are over before a vector kernel has set up. */
    private static final int MIN_VECTOR_SUMS = 4096;

    private final @Nullable Arena arena;
    private final long reserved;

    /** Makes sure that this many rows fit, which will be shifted about this often in all. */
    @SuppressWarnings("MustBeClosedChecker") // close() closes the arena.
    public RowAllocator(long count, long maxSum, long shifts) {
        long nanos = (long) ((double) shifts * maxSum / SCALAR_SUMS_A_NANO);
        boolean offHeap = WARM_UP.useVector(nanos) && maxSum >= MIN_VECTOR_SUMS && VectorSumRow.PAYS;
        reserved = offHeap ? bytes(count, maxSum) : 0;
        if (offHeap) {
            Memory.reserve(NAME, reserved);
        } else {
            Memory.require(NAME, bytes(count, maxSum));
        }
        arena = offHeap ? Arena.ofConfined() : null;
    }

    static long bytes(long count, long maxSum) {
        return (long) (count * (maxSum / 8.0 + 64));
    }

    /** Returns an empty row, no longer than those that were planned for. */
    public SumRow allocate(long maxSum) {
        return arena != null ? VectorSumRow.allocate(arena, maxSum) : new ScalarSumRow(maxSum);
    }

    @Override
    public void close() {
        if (arena != null) {
            arena.close();
            Memory.release(reserved);
        }
    }
}
