package org.uwram.collect;

import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import org.uwram.LimitExceededException;

/**
 * A sorted set of distinct keys from 0 up to a universe, with the operations of a priority queue. None but the view
 * and the iterator boxes or allocates. A queue is not safe for several threads, even if they only read.
 *
 * {@snippet :
 * IntPriorityQueue events = IntPriorityQueue.of(1 << 20);
 * events.add(42);
 * int next = events.pollMin();
 * }
 *
 * <p>Methods return -1 where there is no such key. A key outside the universe throws {@link IndexOutOfBoundsException}
 * and changes nothing.
 */
public sealed interface IntPriorityQueue extends Iterable<Integer> permits BitTrie, SplitTaggedTree {
    /** The largest universe of {@link #of}. */
    int MAX_UNIVERSE = 1 << 30;

    /** The largest universe of {@link #onFsRam}. */
    int MAX_FS_RAM_UNIVERSE = 1 << 26;

    /**
     * {@return the fastest queue} It is a trie of 64-bit words, in 1.02 bits for each key of the universe. An operation
     * takes at most five steps.
     *
     * @throws LimitExceededException if the universe is past the limit, or would not fit in the heap
     */
    static IntPriorityQueue of(int universe) {
        return new BitTrie(Bounds.requireSize("universe", universe, MAX_UNIVERSE));
    }

    /**
     * {@return the paper's queue on Yggdrasil memory} An operation reads one register by gather and writes at most one
     * by scatter. It takes 12 bytes for each key of the universe, rounded up to a power of two.
     *
     * @throws LimitExceededException if the universe is past the limit, or would not fit in the heap
     */
    static IntPriorityQueue onFsRam(int universe) {
        return new SplitTaggedTree(Bounds.requireSize("universe", universe, MAX_FS_RAM_UNIVERSE));
    }

    /** {@return one more than the greatest key allowed} */
    int universe();

    /** Adds a key, and returns whether it was new. */
    boolean add(int key);

    /** Removes a key, and returns whether it was there. */
    boolean remove(int key);

    /** {@return whether a key is there} */
    boolean contains(int key);

    /** {@return the least key} */
    int min();

    /** {@return the greatest key} */
    int max();

    /** {@return the greatest key below this one} */
    int predecessor(int key);

    /** {@return the least key above this one} */
    int successor(int key);

    /** {@return the number of keys} */
    int size();

    /** {@return whether there is no key} */
    default boolean isEmpty() {
        return size() == 0;
    }

    /** Removes the least key and returns it. */
    default int pollMin() {
        int key = min();
        return (key >= 0 && remove(key)) ? key : -1;
    }

    /** Removes the greatest key and returns it. */
    default int pollMax() {
        int key = max();
        return (key >= 0 && remove(key)) ? key : -1;
    }

    /** Removes every key, in time no more than linear in their number. */
    default void clear() {
        while (pollMin() >= 0) {}
    }

    /**
     * {@return the keys in rising order} The queue may change meanwhile: each step finds the next key that is there.
     */
    @Override
    default PrimitiveIterator.OfInt iterator() {
        return new PrimitiveIterator.OfInt() {
            private int last = -1;

            @Override
            public boolean hasNext() {
                return max() > last;
            }

            @Override
            public int nextInt() {
                int key = last < 0 ? min() : successor(last);
                if (key < 0) {
                    throw new NoSuchElementException();
                }
                last = key;
                return key;
            }
        };
    }

    /**
     * {@return a view that reads and writes this queue} Its queries take any int, but adding one outside the universe
     * throws {@link IllegalArgumentException}. The size of a part of it takes linear time.
     */
    default NavigableSet<Integer> asSet() {
        return new KeySet(this);
    }
}
