package org.uwram.collect;

import java.util.NoSuchElementException;
import org.uwram.LimitExceededException;
import org.uwram.collect.quickheap.QuickHeap;

/**
 * A priority queue of any longs, with duplicates. {@link LongPayloadQueue} also carries a value with each key.
 *
 * {@snippet :
 * LongPriorityQueue times = LongPriorityQueue.empty();
 * times.add(1_700_000_000_000L);
 * long next = times.pollMin();
 * }
 *
 * <p>Operations take O(log n) amortised time for any order of keys. Keys are sorted only when they are wanted, so a
 * single {@link #min} or {@link #pollMin} can take linear time. The queue takes at most 32 bytes for each key that it
 * holds, plus 32 KB, and allocates nothing while its size stays within a factor of two. It is not safe for several
 * threads, even if they only read.
 */
public final class LongPriorityQueue {
    private final QuickHeap heap = new QuickHeap(false);

    private LongPriorityQueue() {}

    /** {@return a new queue with no keys} */
    public static LongPriorityQueue empty() {
        return new LongPriorityQueue();
    }

    /**
     * Adds a key.
     *
     * @throws LimitExceededException if the heap has no room for a larger queue, or it holds two billion
     *     keys. The queue is then unchanged.
     */
    public void add(long key) {
        heap.add(key, 0);
    }

    /**
     * {@return the least key}
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public long min() {
        return heap.min();
    }

    /**
     * Removes one copy of the least key, and returns it.
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public long pollMin() {
        return heap.pollMin();
    }

    /** {@return the number of keys, counting each copy} */
    public int size() {
        return heap.size();
    }

    /** {@return whether there are no keys} */
    public boolean isEmpty() {
        return heap.size() == 0;
    }
}
