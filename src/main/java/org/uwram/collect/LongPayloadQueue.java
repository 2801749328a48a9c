package org.uwram.collect;

import java.util.NoSuchElementException;
import org.uwram.LimitExceededException;
import org.uwram.collect.quickheap.QuickHeap;

/**
 * A {@link LongPriorityQueue} that carries a payload with each key: an int or a long, such as the index of a job. It
 * has the same bounds on time, and takes twice the memory.
 *
 * {@snippet :
 * LongPayloadQueue jobs = LongPayloadQueue.empty();
 * jobs.add(3600, 7);
 * int job = (int) jobs.minPayload();
 * long time = jobs.pollMin();
 * }
 *
 * <p>Entries with equal keys need not leave in the order in which they came. But the same calls give the same order in
 * every run, on any CPU and engine. A queue is not safe for several threads, even if they only read.
 */
public final class LongPayloadQueue {
    private final QuickHeap heap = new QuickHeap(true);

    private LongPayloadQueue() {}

    /** {@return a new queue with no entries} */
    public static LongPayloadQueue empty() {
        return new LongPayloadQueue();
    }

    /**
     * Adds an entry.
     *
     * @throws LimitExceededException if the heap has no room for a larger queue, or it holds two billion
     *     entries. The queue is then unchanged.
     */
    public void add(long key, long payload) {
        heap.add(key, payload);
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
     * {@return the payload of the entry that {@link #pollMin} would remove}
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public long minPayload() {
        return heap.minPayload();
    }

    /**
     * Removes an entry with the least key, and returns the key. Call {@link #minPayload} first for its payload.
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public long pollMin() {
        return heap.pollMin();
    }

    /** {@return the number of entries} */
    public int size() {
        return heap.size();
    }

    /** {@return whether there are no entries} */
    public boolean isEmpty() {
        return heap.size() == 0;
    }
}
