package org.uwram.knapsack.items;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * Sorts pairs of numbers by the first, keeping equal ones in order. It deals them into buckets, which is quick for
 * keys that are spread evenly, as sums are.
 */
public final class PairSorter {
    /** About how long a pair takes, when there are too many for the cache. */
    public static final double NANOS_A_PAIR = 80;

    private static final int FEW = 24, MAX_BUCKET_BITS = 16;

    private final long[] keys;
    private final long[] values;
    private final long[] spareKeys;
    private final long[] spareValues;

    /** No two keys may be more than 2^63 - 1 apart. */
    public PairSorter(long[] keys, long[] values) {
        this.keys = keys;
        this.values = values;
        spareKeys = Memory.longs(SortedPairs.NAME, keys.length);
        spareValues = Memory.longs(SortedPairs.NAME, keys.length);
    }

    /** Returns some indexes from the least key up, with equal ones in their old order. */
    public static int[] sortedBy(int[] indexes, IntToLongFunction key, Ticker ticker) {
        ticker.requireTime(NANOS_A_PAIR * indexes.length);
        long[] keys = Memory.longs(Items.NAME, indexes.length), values = Memory.longs(Items.NAME, indexes.length);
        for (int i = 0; i < indexes.length; i++) {
            keys[i] = key.applyAsLong(indexes[i]);
            values[i] = indexes[i];
        }
        PairSorter sorter = new PairSorter(keys, values);
        ticker.requireTime(NANOS_A_PAIR * indexes.length);
        sorter.sort(indexes.length);
        int[] sorted = new int[indexes.length];
        Arrays.setAll(sorted, i -> (int) values[i]);
        return sorted;
    }

    public void sort(int size) {
        deal(0, size);
        for (int i = 1; i < size; i++) {
            long key = keys[i], value = values[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                values[at] = values[at - 1];
            }
            keys[at] = key;
            values[at] = value;
        }
    }

    /** Brings each pair to within a few places of its own. */
    private void deal(int from, int to) {
        long least = Long.MAX_VALUE, most = Long.MIN_VALUE;
        for (int i = from; i < to; i++) {
            least = Math.min(least, keys[i]);
            most = Math.max(most, keys[i]);
        }
        if (to - from <= FEW || least == most) {
            return;
        }
        int bits = Math.min(MAX_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
        int[] ends = new int[(1 << bits) + 1];
        for (int i = from; i < to; i++) {
            ends[(int) ((keys[i] - least) >>> shift) + 1]++;
        }
        ends[0] = from;
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        for (int i = from; i < to; i++) {
            int at = ends[(int) ((keys[i] - least) >>> shift)]++;
            spareKeys[at] = keys[i];
            spareValues[at] = values[i];
        }
        System.arraycopy(spareKeys, from, keys, from, to - from);
        System.arraycopy(spareValues, from, values, from, to - from);
        for (int bucket = 0, start = from; start < to; start = ends[bucket++]) {
            if (ends[bucket] - start > FEW) {
                deal(start, ends[bucket]);
            }
        }
    }
}
