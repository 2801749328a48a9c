package org.uwram.collect.quickheap;

import java.util.random.RandomGenerator;

/**
 * Chooses pivots, so that no split is lopsided. It tries the median of a few keys. If that fails, it undoes the split
 * and searches for the true median, which takes linear time whatever the keys are.
 */
final class Splitter {
    /** A split is lopsided if one side gets less than this part of the keys. */
    private static final int LEAST_SHARE = 16;

    /** From this size on, a better pivot saves more than nine samples cost. */
    private static final int MIN_SIZE_FOR_NINE = 512;

    private static final int SAMPLE_BITS = 21;

    private final Buckets buckets;
    private final RandomGenerator sampling;
    private long work;

    Splitter(Buckets buckets, RandomGenerator sampling) {
        this.buckets = buckets;
        this.sampling = sampling;
    }

    long work() {
        return work;
    }

    /** Splits the last bucket. Each part has at most 15/16 of the keys, or else lies between two equal pivots. */
    void splitLast() {
        buckets.makeRoomForTwoSplits();
        int size = buckets.size(buckets.last());
        long pivot = medianOfThreeKeys(size);
        if (size >= MIN_SIZE_FOR_NINE) {
            pivot = median(pivot, medianOfThreeKeys(size), medianOfThreeKeys(size));
        }
        int high = buckets.last();
        // A pivot that is also the first key and the last is likely to be a common one, or the only one.
        if (pivot != buckets.key(0) || pivot != buckets.key(size - 1)) {
            split(size, pivot);
        } else if (bitsDifferingFrom(size, pivot) != 0) {
            splitAround(size, pivot);
        } else {
            buckets.splitOffAll(pivot);
            buckets.splitOffNone(pivot);
        }
        if (Math.max(buckets.size(high), buckets.size(buckets.last())) > size - size / LEAST_SHARE) {
            while (buckets.last() > high) {
                buckets.merge(buckets.last() - 1);
            }
            splitNearMedian(size, pivot);
        }
    }

    /**
     * Bisects the range of the keys until a value has a quarter of them on each side. There is none only if over half
     * of the keys are equal, and the bisection then ends at them. It takes at most 64 steps, since the keys are longs.
     */
    private void splitNearMedian(int size, long someKey) {
        long differing = bitsDifferingFrom(size, someKey);
        long varying = -1L >>> Long.numberOfLeadingZeros(differing);
        long low = differing < 0 ? Long.MIN_VALUE : someKey & ~varying, high = low + varying;
        // The sampled key is likely to be a common one, so it is tried first, and then the value just below it.
        for (long value = Math.min(someKey, high - 1); low < high; ) {
            work += size;
            int above = buckets.countAbove(value);
            if (above > size - size / 4) {
                low = value + 1;
            } else if (above < size / 4) {
                high = value;
            } else {
                split(size, value + 1);
                return;
            }
            value = high == someKey ? high - 1 : low + ((high - low) >>> 1);
        }
        splitAround(size, low);
    }

    /** Gives all the copies of a key a bucket of their own, between two pivots that equal it. */
    private void splitAround(int size, long key) {
        if (key == Long.MAX_VALUE) {
            buckets.splitOffAll(key);
            split(size, key);
        } else {
            int atMost = split(size, key + 1);
            buckets.lowerLastPivot(key);
            split(atMost, key);
        }
    }

    private long bitsDifferingFrom(int size, long key) {
        work += size;
        return buckets.bitsDifferingFrom(key);
    }

    /** Returns how many keys are below the pivot. */
    private int split(int size, long pivot) {
        work += size;
        buckets.split(pivot);
        return buckets.size(buckets.last());
    }

    private long medianOfThreeKeys(int size) {
        long bits = sampling.nextLong();
        return median(
                buckets.key(sampledIndex(size, bits, 0)),
                buckets.key(sampledIndex(size, bits, 1)),
                buckets.key(sampledIndex(size, bits, 2)));
    }

    /** Scales one of the three fields of some random bits to an index. */
    static int sampledIndex(int size, long bits, int field) {
        long fraction = (bits >>> (field * SAMPLE_BITS)) & ((1L << SAMPLE_BITS) - 1);
        return (int) ((fraction * size) >>> SAMPLE_BITS);
    }

    private static long median(long a, long b, long c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }
}
