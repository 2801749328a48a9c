package org.uwram.knapsack.items;

import java.util.Arrays;
import org.uwram.runtime.Memory;

/** Pairs of numbers in order of the first: sums with the items they take, or weights with their values. */
public final class SortedPairs {
    /** The sums of twenty-one items. Longer lists would solve more items without a table, in more memory. */
    public static final int MAX_SIZE = 1 << 21;

    public static final String NAME = "the lists that meet in the middle";

    public static final SortedPairs EMPTY = new SortedPairs(0);

    public final long[] firsts;
    public final long[] seconds;
    public int size;

    private SortedPairs(long capacity) {
        firsts = Memory.longs(NAME, capacity);
        seconds = Memory.longs(NAME, capacity);
    }

    public static SortedPairs ofZero() {
        SortedPairs zero = new SortedPairs(1);
        zero.add(0, 0);
        return zero;
    }

    /** Adds the other list's pairs, moved. Keeps the fewest items for each sum, and nothing past either bound. */
    public SortedPairs mergeSums(SortedPairs other, long shift, long items, long maxSum, long maxItems) {
        SortedPairs merged = new SortedPairs((long) size + other.size);
        for (int i = 0, j = 0, end = other.countThrough(maxSum - shift); i < size || j < end; ) {
            boolean own = j == end || (i < size && firsts[i] <= other.firsts[j] + shift);
            long sum = own ? firsts[i] : other.firsts[j] + shift;
            long count = own ? seconds[i++] : other.seconds[j++] + items;
            if (merged.size > 0 && merged.firsts[merged.size - 1] == sum) {
                merged.seconds[merged.size - 1] = Math.min(count, merged.seconds[merged.size - 1]);
            } else if (count <= maxItems) {
                merged.add(sum, count);
            }
        }
        return merged;
    }

    /** Adds the other list's pairs, moved. Keeps those within the capacity that are worth more than any as light. */
    public SortedPairs mergeUndominated(SortedPairs other, long weight, long value, long capacity) {
        SortedPairs merged = new SortedPairs((long) size + other.size);
        for (int i = 0, j = 0, end = other.countThrough(capacity - weight); i < size || j < end; ) {
            boolean own = j == end || (i < size && firsts[i] <= other.firsts[j] + weight);
            long total = own ? firsts[i] : other.firsts[j] + weight;
            long worth = own ? seconds[i++] : other.seconds[j++] + value;
            if (merged.size == 0 || worth > merged.seconds[merged.size - 1]) {
                if (merged.size > 0 && merged.firsts[merged.size - 1] == total) {
                    merged.size--;
                }
                merged.add(total, worth);
            }
        }
        return merged;
    }

    /** Returns the list in which each first number is subtracted from a total. */
    public SortedPairs takenFrom(long total) {
        SortedPairs rest = new SortedPairs(size);
        for (int i = size - 1; i >= 0; i--) {
            rest.add(total - firsts[i], seconds[i]);
        }
        return rest;
    }

    public int countThrough(long first) {
        int found = Arrays.binarySearch(firsts, 0, size, first);
        return found >= 0 ? found + 1 : ~found;
    }

    private void add(long first, long second) {
        firsts[size] = first;
        seconds[size++] = second;
    }
}
