package org.uwram.collect.quickheap;

import static org.uwram.collect.quickheap.QuickHeap.MAX_SORTED;

import org.uwram.runtime.WarmUp;

/**
 * The inner loops of one heap: their scalar forms, and the choice between those and {@link QuickHeapKernel}. Both
 * forms put every key in the same place, so payloads leave a queue in the same order on every engine.
 */
final class Loops {
    private static final WarmUp WARM_UP = new WarmUp();

    /** What the scalar forms take to add and poll a key, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS = 40;

    /** Fewer keys are sorted as quickly by insertion. */
    private static final int MIN_RANKED = 5;

    private final boolean hasPayloads;
    private final long[] ranks = new long[MAX_SORTED];
    private boolean vector;

    Loops(boolean hasPayloads) {
        this.hasPayloads = hasPayloads;
    }

    /** Returns how many of some falling pivots are above a key. */
    int bucketOf(long[] pivots, int count, long key) {
        return vector ? QuickHeapKernel.bucketOf(pivots, count, key) : countAbove(pivots, count, key);
    }

    /**
     * Copies the keys below a pivot to the start of another block, and the rest to its end, backwards. Returns how many
     * are below. It may overwrite what lies between the two parts.
     */
    int partition(long[] source, int count, long pivot, long[] target) {
        if (!vector) {
            return partitionWithoutBranches(source, count, pivot, target);
        }
        return hasPayloads
                ? QuickHeapKernel.partitionWithPayloads(source, count, pivot, target)
                : QuickHeapKernel.partition(source, count, pivot, target);
    }

    /** Copies at most {@link QuickHeap#MAX_SORTED} keys of a tray in rising order. */
    void sort(long[] source, int count, long[] target, int to) {
        if (!vector && WARM_UP.useVector((long) count * SCALAR_NANOS)) {
            vector = QuickHeapKernel.PAYS;
        }
        if (vector && count >= MIN_RANKED) {
            QuickHeapKernel.rank(source, count, ranks);
            placeByRank(source, count, target, to);
        } else {
            sortByInsertion(source, count, target, to);
        }
    }

    static int countAbove(long[] keys, int count, long value) {
        int above = 0;
        for (int i = 0; i < count; i++) {
            // A branch here would often be mispredicted.
            above += keys[i] > value ? 1 : 0;
        }
        return above;
    }

    static long bitsDiffering(long[] keys, int count, long value) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= keys[i] ^ value;
        }
        return bits;
    }

    /**
     * Writes each key to both parts, and moves on in only one. A branch would be mispredicted half the time. This is
     * also how NEON partitions.
     */
    private int partitionWithoutBranches(long[] source, int count, long pivot, long[] target) {
        int below = 0, end = hasPayloads ? target.length / 2 : target.length;
        for (int i = 0; i < count; i++) {
            long key = source[i];
            int high = end - 1 - i + below;
            target[below] = key;
            target[high] = key;
            if (hasPayloads) {
                long payload = source[end + i];
                target[end + below] = payload;
                target[end + high] = payload;
            }
            below += key < pivot ? 1 : 0;
        }
        return below;
    }

    /** Equal keys have the same rank, so each takes the first free place from there on. */
    private void placeByRank(long[] source, int count, long[] target, int to) {
        long free = -1;
        for (int i = 0; i != count; i++) {
            long place = Long.lowestOneBit(free & (-1L << ranks[i]));
            free ^= place;
            int at = to + Long.numberOfTrailingZeros(place);
            target[at] = source[i];
            if (hasPayloads) {
                target[target.length / 2 + at] = source[source.length / 2 + i];
            }
        }
    }

    private void sortByInsertion(long[] source, int count, long[] target, int to) {
        for (int i = 0; i != count; i++) {
            long key = source[i];
            int at = to + i;
            for (; at != to && target[at - 1] > key; at--) {
                target[at] = target[at - 1];
                if (hasPayloads) {
                    target[target.length / 2 + at] = target[target.length / 2 + at - 1];
                }
            }
            target[at] = key;
            if (hasPayloads) {
                target[target.length / 2 + at] = source[source.length / 2 + i];
            }
        }
    }
}
