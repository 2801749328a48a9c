package org.uwram.collect;

import java.util.Objects;
import org.uwram.LimitExceededException;

/**
 * An array of longs that also gives the sum of any prefix or range. No operation allocates. Sums wrap round as Java's
 * longs do, so one that fits is right even if others overflow. It is not safe for several threads, even if they only
 * read.
 *
 * {@snippet :
 * PrefixSums weights = PrefixSums.of(new long[] {5, 0, 3});
 * int drawn = weights.firstReaching(1 + random.nextLong(weights.total()));
 * }
 *
 * <p>An index outside the array throws {@link IndexOutOfBoundsException} and changes nothing. A size past {@link
 * #MAX_SIZE}, or one that would not fit in the heap, gets a {@link LimitExceededException}.
 */
public sealed interface PrefixSums permits WideTree, PathTreeSums {
    /** The most entries. */
    int MAX_SIZE = 1 << 30;

    /**
     * {@return the fastest form, all zeros} It takes 9 to 10 bytes an entry, and a step for each four bits of the size.
     */
    static PrefixSums of(int size) {
        return new WideTree(Bounds.requireSize("size", size, MAX_SIZE));
    }

    /** {@return the fastest form, holding these values} It is built in linear time. */
    static PrefixSums of(long[] values) {
        return new WideTree(Bounds.requireSize("size", values.length, MAX_SIZE)).load(values);
    }

    /**
     * {@return the paper's form on m-Yggdrasil memory, all zeros} An operation gathers one path of a binary tree, with
     * a node in each lane. It takes 8 bytes an entry, rounded up to a power of two.
     */
    static PrefixSums onFsRam(int size) {
        return new PathTreeSums(size);
    }

    /** {@return the paper's form, holding these values} It is built in linear time. */
    static PrefixSums onFsRam(long[] values) {
        return new PathTreeSums(values.length).load(values);
    }

    /** {@return the number of entries} */
    int size();

    /** Adds to one entry. */
    void add(int index, long delta);

    /** {@return the sum of the entries from 0 through an index} */
    long sumThrough(int index);

    /** {@return the first index whose {@link #sumThrough} is at least a value, or -1} No entry may be negative. */
    int firstReaching(long value);

    /** {@return one entry} */
    default long get(int index) {
        return sumThrough(index) - (index == 0 ? 0 : sumThrough(index - 1));
    }

    /** Sets one entry. */
    default void set(int index, long value) {
        add(index, value - get(index));
    }

    /** {@return the sum of the entries from one index up to but not including another} */
    default long sum(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        if (from == to) {
            return 0;
        }
        return sumThrough(to - 1) - (from == 0 ? 0 : sumThrough(from - 1));
    }

    /** {@return the sum of all the entries} */
    default long total() {
        return sum(0, size());
    }
}
