package org.uwram.bench.queues;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.bench.harness.Setting;

/**
 * The least that a quickheap on vectors needs: an array for each bucket, and {@code compress} to split one. It does not
 * guard against bad pivots and never gives memory back, so it races only on random keys.
 */
final class PlainQuickHeap implements KeyQueue {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int LANES = LONGS.length(), SMALL = 16, MAX_BUCKETS = 256;

    // Pivots fall. Bucket i holds keys of at least pivot i, and the last bucket the rest, sorted once it is small.
    private final long[] pivots = new long[MAX_BUCKETS];
    private final long[][] buckets = new long[MAX_BUCKETS][32];
    private final int[] sizes = new int[MAX_BUCKETS];
    private int last;
    private boolean sorted = true;
    private long seed = 1;

    PlainQuickHeap() {
        Setting.requireX86();
        Arrays.fill(pivots, Long.MIN_VALUE);
    }

    @Override
    public void add(long key) {
        int b = 0;
        for (int i = 0; i < last; i += LANES) {
            b += LongVector.fromArray(LONGS, pivots, i)
                    .compare(VectorOperators.GT, key)
                    .trueCount();
        }
        int at = sizes[b]++;
        if (at + LANES >= buckets[b].length) {
            buckets[b] = Arrays.copyOf(buckets[b], 2 * buckets[b].length);
        }
        if (b == last && at >= 2 * SMALL) {
            sorted = false;
        }
        if (b == last && sorted) {
            insert(buckets[b], at, key);
        } else {
            buckets[b][at] = key;
        }
    }

    @Override
    public long pollMin() {
        while (sizes[last] == 0) {
            pivots[--last] = Long.MIN_VALUE;
            sorted = false;
        }
        if (!sorted) {
            while (sizes[last] > SMALL) {
                split();
            }
            long[] bucket = buckets[last];
            for (int i = 1, n = sizes[last]; i < n; i++) {
                insert(bucket, i, bucket[i]);
            }
            sorted = true;
        }
        return buckets[last][--sizes[last]];
    }

    private static void insert(long[] falling, int count, long key) {
        int at = count;
        for (; at > 0 && falling[at - 1] < key; at--) {
            falling[at] = falling[at - 1];
        }
        falling[at] = key;
    }

    private void split() {
        long[] from = buckets[last];
        int n = sizes[last], high = 0, low = 0, i = 0;
        long a = any(from, n), b = any(from, n), c = any(from, n);
        long pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
        if (buckets[last + 1].length < n + 2 * LANES) {
            buckets[last + 1] = new long[n + 2 * LANES];
        }
        long[] to = buckets[last + 1];
        for (; i + LANES <= n; i += LANES) {
            LongVector keys = LongVector.fromArray(LONGS, from, i);
            VectorMask<Long> below = keys.lt(pivot);
            keys.compress(below).intoArray(to, low);
            keys.compress(below.not()).intoArray(from, high);
            int count = below.trueCount();
            low += count;
            high += LANES - count;
        }
        for (; i < n; i++) {
            long key = from[i];
            int below = key < pivot ? 1 : 0;
            to[low] = key;
            from[high] = key;
            low += below;
            high += 1 - below;
        }
        if (low == 0) {
            int at = 0;
            while (from[at] != pivot) {
                at++;
            }
            to[low++] = pivot;
            from[at] = from[--high];
        }
        sizes[last] = high;
        pivots[last++] = pivot;
        sizes[last] = low;
    }

    private long any(long[] keys, int n) {
        seed = seed * 6364136223846793005L + 1;
        return keys[(int) (((seed >>> 32) * n) >>> 32)];
    }
}
