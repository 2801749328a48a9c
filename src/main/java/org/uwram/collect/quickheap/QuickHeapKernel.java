package org.uwram.collect.quickheap;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.uwram.collect.quickheap.Buckets.MAX_LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.lanes.Lanes;

/**
 * Three uses of the paper's parallel comparison. The first two are those of the SimdQuickHeap of Breitling, Groot
 * Koerkamp and Williams.
 *
 * <pre>
 * bucket   = count(pivots > key)
 * parted   = compress(keys, keys < pivot), then compress(keys, keys >= pivot) backwards
 * ranks   += keys > key, for each key
 * </pre>
 *
 * <p>One shuffle from a table does the work of both compresses. On AVX2 it takes 0.6 of their time, and it needs no
 * {@code compress}, which JDK 21 lacks there.
 *
 * <p>Each loop reads whole vectors, and so past its last key, but never past the tray.
 */
final class QuickHeapKernel {
    /** On NEON's two lanes these take from 0.94 to 1.4 times the instructions of the scalar loops. */
    static final boolean PAYS = Lanes.COUNT > 2;

    private static final VectorSpecies<Long> LONGS = Lanes.COUNT > MAX_LANES ? LongVector.SPECIES_512 : Lanes.LONGS;
    private static final int LANES = LONGS.length();

    /** Serves as {@link Lanes#LONG_VECTOR} does. */
    private static final Class<? extends LongVector> LONG_VECTOR =
            LongVector.zero(LONGS).getClass();

    /** AVX2 can move ints to any lane in one instruction, but not longs. */
    private static final VectorSpecies<Integer> HALVES = LONGS.withLanes(int.class);

    /** For each mask, a vector of indexes that puts the lanes in the mask first, and the others last and backwards. */
    private static final int[] ORDERS = orders();

    private QuickHeapKernel() {}

    /**
     * The pivots are followed by values that are above no key. Taking eight at once makes the loop's end predictable.
     */
    static int bucketOf(long[] pivots, int count, long key) {
        LongVector keys = LongVector.broadcast(LONGS, key);
        int above = 0;
        // C2 would unroll a loop that it can count, at a cost that these few steps never repay.
        for (int i = 0, end = (count + MAX_LANES - 1) & -MAX_LANES; i != end; i += MAX_LANES) {
            above += LongVector.fromArray(LONGS, pivots, i).compare(GT, keys).trueCount();
            if (LANES < MAX_LANES) {
                above += LongVector.fromArray(LONGS, pivots, i + LANES)
                        .compare(GT, keys)
                        .trueCount();
            }
        }
        return above;
    }

    /**
     * Each vector is stored whole at both ends. The space between the ends is a multiple of a vector, so the lanes that
     * belong at the other end overwrite no key.
     */
    static int partition(long[] source, int count, long pivot, long[] target) {
        LongVector pivots = LongVector.broadcast(LONGS, pivot);
        int below = 0, isLow = 0;
        for (int i = 0, end = (count + LANES - 1) & -LANES; i != end; i += LANES) {
            LongVector keys = LongVector.fromArray(LONGS, source, i);
            isLow = (int) keys.compare(LT, pivots).toLong();
            LongVector parted = IntVector.fromArray(HALVES, ORDERS, isLow * 2 * LANES)
                    .selectFrom(keys.reinterpretAsInts())
                    .reinterpretAsLongs();
            LONG_VECTOR.cast(parted).intoArray(target, below);
            LONG_VECTOR.cast(parted).intoArray(target, target.length - LANES - i + below);
            below += Integer.bitCount(isLow);
        }
        return below - strayLanes(isLow, count);
    }

    static int partitionWithPayloads(long[] source, int count, long pivot, long[] target) {
        LongVector pivots = LongVector.broadcast(LONGS, pivot);
        int below = 0, isLow = 0, half = target.length / 2;
        for (int i = 0, end = (count + LANES - 1) & -LANES; i != end; i += LANES) {
            LongVector keys = LongVector.fromArray(LONGS, source, i);
            LongVector payloads = LongVector.fromArray(LONGS, source, half + i);
            isLow = (int) keys.compare(LT, pivots).toLong();
            IntVector order = IntVector.fromArray(HALVES, ORDERS, isLow * 2 * LANES);
            LongVector partedKeys = order.selectFrom(keys.reinterpretAsInts()).reinterpretAsLongs();
            LongVector partedPayloads =
                    order.selectFrom(payloads.reinterpretAsInts()).reinterpretAsLongs();
            int high = half - LANES - i + below;
            LONG_VECTOR.cast(partedKeys).intoArray(target, below);
            LONG_VECTOR.cast(partedKeys).intoArray(target, high);
            LONG_VECTOR.cast(partedPayloads).intoArray(target, half + below);
            LONG_VECTOR.cast(partedPayloads).intoArray(target, half + high);
            below += Integer.bitCount(isLow);
        }
        return below - strayLanes(isLow, count);
    }

    /** Writes for each key how many keys are below it. */
    static void rank(long[] source, int count, long[] ranks) {
        LongVector zero = LongVector.zero(LONGS), one = LongVector.broadcast(LONGS, 1);
        for (int i = 0; i < count; i += 4 * LANES) {
            LongVector keys0 = LongVector.fromArray(LONGS, source, i);
            LongVector keys1 = LongVector.fromArray(LONGS, source, i + LANES);
            LongVector keys2 = LongVector.fromArray(LONGS, source, i + 2 * LANES);
            LongVector keys3 = LongVector.fromArray(LONGS, source, i + 3 * LANES);
            LongVector ranks0 = zero, ranks1 = zero, ranks2 = zero, ranks3 = zero;
            for (int j = 0; j != count; j++) {
                LongVector key = LongVector.broadcast(LONGS, source[j]);
                ranks0 = zero.blend(one, keys0.compare(GT, key)).add(ranks0);
                ranks1 = zero.blend(one, keys1.compare(GT, key)).add(ranks1);
                ranks2 = zero.blend(one, keys2.compare(GT, key)).add(ranks2);
                ranks3 = zero.blend(one, keys3.compare(GT, key)).add(ranks3);
            }
            LONG_VECTOR.cast(ranks0).intoArray(ranks, i);
            LONG_VECTOR.cast(ranks1).intoArray(ranks, i + LANES);
            LONG_VECTOR.cast(ranks2).intoArray(ranks, i + 2 * LANES);
            LONG_VECTOR.cast(ranks3).intoArray(ranks, i + 3 * LANES);
        }
    }

    /** Returns how many lanes past the last key were counted as low. They were written after the real keys. */
    private static int strayLanes(int isLow, int count) {
        return Integer.bitCount(isLow >>> (((count - 1) & (LANES - 1)) + 1));
    }

    private static int[] orders() {
        int[] orders = new int[(1 << LANES) * 2 * LANES];
        for (int mask = 0; mask < 1 << LANES; mask++) {
            int low = 0, high = LANES - 1;
            for (int lane = 0; lane < LANES; lane++) {
                int place = (mask >> lane & 1) != 0 ? low++ : high--, at = 2 * (mask * LANES + place);
                orders[at] = 2 * lane;
                orders[at + 1] = 2 * lane + 1;
            }
        }
        return orders;
    }
}
