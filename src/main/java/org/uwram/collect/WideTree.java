package org.uwram.collect;

import java.util.Objects;
import org.uwram.runtime.Memory;
import org.uwram.runtime.WarmUp;

/**
 * A tree whose nodes are wide words of sixteen running sums. A leaf sums its entries through each one, and a higher
 * node its children before each one, so a query adds one number a level and an update is one masked add a level.
 */
final class WideTree implements PrefixSums {
    /** Wider nodes make the tree lower, but an update adds to more sums in each. */
    static final int BITS = 4;

    static final int WIDTH = 1 << BITS;

    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS = 30;
    /** Updates that wait for memory together. More would delay the query that has to apply them. */
    private static final int BATCH = 32;

    /** Smaller trees stay in the cache. */
    private static final int MIN_FETCHED_SIZE = 1 << 16;

    private final int size;
    private final long[] sums;

    /**
     * A power of two. Entry i is numbered {@code first + i}, and the parent of any number is that number over sixteen.
     */
    private final int first;

    /** Where the leaves are stored. Every other sum is stored at its number, which saves a table of levels. */
    private final int leaves;

    /** Updates wait for a full batch or a query, so that a batch can wait for memory once. */
    private final int[] waitingIndexes = new int[BATCH];

    private final long[] waitingDeltas = new long[BATCH];
    private final long[] childDeltas = new long[WIDTH];
    private int waiting;

    @SuppressWarnings("UnusedVariable") // Keeps the JIT from dropping the loads of fetchWaiting.
    private long fetched;

    WideTree(int size) {
        this.size = size;
        first = Math.max(WIDTH, 1 << Bounds.levels(size));
        leaves = Math.max(WIDTH, 2 * (first / WIDTH));
        sums = Memory.longs("the prefix sums", leaves + Math.ceilDiv(size, WIDTH) * WIDTH);
    }

    /** Each level first receives its children's totals, and then turns them into running sums. */
    WideTree load(long[] values) {
        for (int i = 0; i < sums.length - leaves; i++) {
            int parent = (first + i) >> BITS;
            if (i < size) {
                sums[parent] += values[i];
            }
            sums[leaves + i] = sums[parent];
        }
        for (int level = first >> BITS; level > 1; level >>= BITS) {
            for (int node = level & -WIDTH; node < 2 * level; node += WIDTH) {
                long total = 0;
                for (int i = node; i < node + WIDTH; i++) {
                    long child = sums[i];
                    sums[i] = total;
                    total += child;
                }
                sums[node >> BITS] = total;
            }
        }
        // The root has no parent, so what it left there is dropped.
        sums[0] = sums[1] = 0;
        return this;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void add(int index, long delta) {
        waitingIndexes[waiting] = Objects.checkIndex(index, size);
        waitingDeltas[waiting] = delta;
        if (++waiting == BATCH) {
            fetchWaiting();
            applyWaiting();
        }
    }

    @Override
    public long sumThrough(int index) {
        settle();
        // Levels above the root read the zeros at 0 and 1. A loop over the levels would halve the number of queries
        // whose loads the CPU overlaps.
        int at = first + Objects.checkIndex(index, size);
        long sum = sums[leaves + index] + sums[at >> BITS] + sums[at >> (2 * BITS)];
        if (first > 1 << (3 * BITS)) {
            sum += sums[at >> (3 * BITS)] + sums[at >> (4 * BITS)];
        }
        if (first > 1 << (5 * BITS)) {
            sum += sums[at >> (5 * BITS)] + sums[at >> (6 * BITS)] + sums[at >> (7 * BITS)];
        }
        return sum;
    }

    @Override
    public long get(int index) {
        settle();
        return sums[leaves + Objects.checkIndex(index, size)] - (index % WIDTH == 0 ? 0 : sums[leaves + index - 1]);
    }

    @Override
    public int firstReaching(long value) {
        settle();
        if (size == 0 || total() < value) {
            return -1;
        }
        int shift = rootShift(), at = (first >> shift) >> BITS;
        long rest = value;
        for (; shift > 0; shift -= BITS) {
            // The root may be only partly used, and negative entries could lead past the last child.
            at = Math.clamp(at * WIDTH + countBelow(at * WIDTH + 1, rest), first >> shift, (first + size - 1) >> shift);
            rest -= sums[at];
        }
        int leaf = at * WIDTH - first;
        return Math.min(leaf + countBelow(leaves + leaf, rest), size - 1);
    }

    /** Java has no prefetch, but plain loads overlap far better than the stores of whole updates do. */
    private void fetchWaiting() {
        long union = 0;
        for (int i = 0; size >= MIN_FETCHED_SIZE && i < BATCH; i++) {
            int leaf = (leaves + waitingIndexes[i]) & -WIDTH, parent = ((first + waitingIndexes[i]) >> BITS) & -WIDTH;
            union |= sums[leaf] | sums[leaf + WIDTH / 2] | sums[leaf + WIDTH - 1];
            union |= sums[parent] | sums[parent + WIDTH / 2] | sums[parent + WIDTH - 1];
        }
        fetched = union;
    }

    private void settle() {
        if (waiting != 0) {
            applyWaiting();
        }
    }

    private void applyWaiting() {
        if (WARM_UP.useVector((long) SCALAR_NANOS * waiting)) {
            boolean rootAtOnce = waiting == BATCH && first > WIDTH;
            WideTreeKernel.add(sums, leaves, first, rootAtOnce ? 2 * WIDTH : 2, waitingIndexes, waitingDeltas, waiting);
            if (rootAtOnce) {
                addBatchToRoot();
            }
        } else {
            for (int i = 0; i < waiting; i++) {
                addAfter(leaves + waitingIndexes[i], 0, waitingDeltas[i]);
                for (int at = (first + waitingIndexes[i]) >> BITS; at > 1; at >>= BITS) {
                    addAfter(at, 1, waitingDeltas[i]);
                }
            }
        }
        waiting = 0;
    }

    /** Every update passes the root, where each would wait for the stores of the one before. */
    private void addBatchToRoot() {
        int shift = rootShift(), children = first >> shift;
        for (int i = 0; i < BATCH; i++) {
            childDeltas[(waitingIndexes[i] >> shift) & (WIDTH - 1)] += waitingDeltas[i];
        }
        long before = 0;
        // A root that is only partly used holds the total after its last child.
        for (int child = 0; child < WIDTH - children % WIDTH; child++) {
            sums[children + child] += before;
            before += childDeltas[child];
            childDeltas[child] = 0;
        }
    }

    /** Returns how many bits of an index lie below the root. */
    private int rootShift() {
        return (Integer.numberOfTrailingZeros(first) - 1) / BITS * BITS;
    }

    private void addAfter(int at, int gap, long delta) {
        for (int i = at + gap; i <= (at | (WIDTH - 1)); i++) {
            sums[i] += delta;
        }
    }

    /** Looks at all but one of a node's sums, which is enough to choose among its children. */
    private int countBelow(int from, long value) {
        int count = 0;
        for (int i = from; i < from + WIDTH - 1; i++) {
            // As an if, this makes firstReaching about a sixth slower.
            count += sums[i] < value ? 1 : 0;
        }
        return count;
    }
}
