package org.uwram.collect.quickheap;

import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.uwram.LimitExceededException;
import org.uwram.runtime.OutOfLine;

/**
 * A quicksort that is put off until its keys are wanted: the quickheap of Navarro and Paredes, with a bucket for each
 * stretch between two pivots, as in the SimdQuickHeap of Breitling, Groot Koerkamp and Williams.
 *
 * <p>The least few keys are sorted, in the <em>front</em>. Any other key is appended to its bucket. When the front runs
 * out, the bucket of least keys is split until it is small, and is then sorted into the front.
 *
 * <p>The rare paths are called through {@link OutOfLine}, which keeps the common ones small enough to be inlined.
 */
public final class QuickHeap {
    /** The most keys that are sorted at once. Their places are the bits of a long. */
    static final int MAX_SORTED = 64;

    private static final int FRONT_END = 128;

    /** As in a block, the payloads fill the second half of the front's array. */
    private static final int PAYLOAD = FRONT_END;

    /** Where the front is put when it is to grow at both ends. */
    private static final int FRONT_START = 32;

    /** The most keys that an insertion moves in the front. Past them, it is cheaper to sort again later. */
    private static final int MAX_MOVED = 16;

    /** The capacity doubles up to this and never falls below it, so that a small queue can empty and fill for free. */
    private static final int KEPT_CAPACITY = 1024;

    /** The front may hold a few keys more, and the size must still be an int. */
    private static final int MAX_CAPACITY = 2_000_000_000;

    private static final int NOWHERE = -1;

    private final boolean hasPayloads;
    private final Buckets buckets;
    private final Splitter splitter;

    /** Rises from {@code head} to {@code tail}. No key in a bucket, and no pivot, is below any of these. */
    private final long[] front;

    private int head = FRONT_START;
    private int tail = FRONT_START;

    /** Whether the buckets have no keys and no pivots, so that a new greatest key may join the front. */
    private boolean isAllInFront = true;

    private int inBuckets;
    private int capacity = MAX_SORTED;

    /** The seed is fixed, so that equal keys leave in the same order in every run. */
    public QuickHeap(boolean hasPayloads) {
        this(hasPayloads, new SplittableRandom(1));
    }

    QuickHeap(boolean hasPayloads, RandomGenerator sampling) {
        this.hasPayloads = hasPayloads;
        buckets = new Buckets(hasPayloads, capacity);
        splitter = new Splitter(buckets, sampling);
        front = new long[hasPayloads ? PAYLOAD + FRONT_END : FRONT_END];
    }

    public int size() {
        return inBuckets + tail - head;
    }

    /**
     * The payload is ignored if this heap has none. The two ends of the front are handled without a call, since C2 does
     * not inline one that another queue in the JVM has made look rare.
     */
    public void add(long key, long payload) {
        long[] keys = front;
        int at = NOWHERE;
        if (head != tail && key <= keys[tail - 1]) {
            at = (key <= keys[head] && head != 0) ? --head : makePlaceInFront(key);
        } else if (isAllInFront && (tail != FRONT_END || makesRoomAtTail())) {
            at = tail++;
        }
        if (at != NOWHERE) {
            keys[at] = key;
            if (hasPayloads) {
                keys[PAYLOAD + at] = payload;
            }
            return;
        }
        if (inBuckets + tail - head >= capacity) {
            OutOfLine.run(QuickHeap::reserve, this);
        }
        inBuckets++;
        buckets.add(key, payload);
    }

    public long min() {
        if (head == tail) {
            OutOfLine.run(QuickHeap::refill, this);
        }
        return front[head];
    }

    public long minPayload() {
        if (head == tail) {
            OutOfLine.run(QuickHeap::refill, this);
        }
        return front[PAYLOAD + head];
    }

    public long pollMin() {
        long least = min();
        head++;
        return least;
    }

    /** Returns how many times a key has been read in order to split a bucket. */
    long work() {
        return splitter.work();
    }

    private boolean makesRoomAtTail() {
        OutOfLine.run(QuickHeap::makeRoomAtTail, this);
        return isAllInFront;
    }

    /** Returns {@link #NOWHERE} if the front had to be shortened, and the key no longer belongs there. */
    private int makePlaceInFront(long key) {
        long[] keys = front;
        if (head == 0 || (tail - head > MAX_MOVED && key > keys[head + MAX_MOVED])) {
            OutOfLine.run(QuickHeap::shortenFront, this);
            if (key > keys[tail - 1]) {
                return NOWHERE;
            }
        }
        // The greatest key of the front is at least this one, so the loop ends there at the latest.
        int at = --head;
        for (long next; (next = keys[at + 1]) < key; at++) {
            keys[at] = next;
            if (hasPayloads) {
                keys[PAYLOAD + at] = keys[PAYLOAD + at + 1];
            }
        }
        return at;
    }

    /** Returns all but the least few keys of the front to the last bucket. */
    private void shortenFront() {
        reserve();
        int cut = head + MAX_MOVED;
        buckets.append(buckets.last(), front, cut, tail - cut);
        inBuckets += tail - cut;
        isAllInFront = false;
        tail = cut;
        moveFront(FRONT_END - MAX_MOVED);
    }

    /** If the front is too long to be worth moving, greater keys go to the buckets from now on. */
    private void makeRoomAtTail() {
        if (tail - head <= FRONT_END / 2) {
            moveFront(FRONT_START);
        } else {
            isAllInFront = false;
        }
    }

    private void moveFront(int newHead) {
        buckets.copy(front, head, front, newHead, tail - head);
        tail += newHead - head;
        head = newHead;
    }

    private void refill() {
        if (inBuckets == 0) {
            throw new NoSuchElementException("the queue is empty");
        }
        if (capacity > KEPT_CAPACITY && inBuckets < capacity / 3) {
            resize(Math.max(KEPT_CAPACITY, 2 * inBuckets));
        }
        int count = 0;
        while (count == 0) {
            int inLast = buckets.size(buckets.last());
            if (inLast > MAX_SORTED) {
                splitter.splitLast();
            } else if (inLast > 0) {
                count = buckets.sortLastInto(front, FRONT_END);
            } else {
                count = buckets.takeEqualKeys(front, FRONT_END, FRONT_END - FRONT_START);
                if (count == 0) {
                    buckets.dropEmptyLast();
                }
            }
        }
        head = FRONT_END - count;
        tail = FRONT_END;
        inBuckets -= count;
        if (inBuckets == 0) {
            while (buckets.last() > 0) {
                buckets.dropEmptyLast();
            }
            isAllInFront = true;
        }
    }

    /** Makes sure that the buckets could hold every key and one more. */
    private void reserve() {
        while (size() >= capacity) {
            if (capacity == MAX_CAPACITY) {
                throw new LimitExceededException("keys in a queue", size() + 1L, MAX_CAPACITY);
            }
            long more = capacity < KEPT_CAPACITY ? capacity : capacity / 4;
            resize((int) Math.min(MAX_CAPACITY, capacity + more));
        }
    }

    private void resize(int newCapacity) {
        buckets.resize(newCapacity);
        capacity = newCapacity;
    }
}
