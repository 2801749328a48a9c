package org.uwram.collect.quickheap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.collect.KeyOrder;

/** Counts the keys that splits read. All other work is constant or logarithmic for each operation and each split. */
class WorkTest {
    private static final int LOG_KEYS = 15, KEYS = 1 << LOG_KEYS;

    /** Each pair is a number of adds and of polls, which take turns. */
    private static final int[][] RHYTHMS = {{KEYS, 0}, {2, 1}, {200, 40}, {300, 299}};

    @ParameterizedTest
    @EnumSource
    void anyOrderTakesLogarithmicWork(KeyOrder order) {
        for (int[] rhythm : RHYTHMS) {
            assertThat(workForEachKey(order, rhythm, new SplittableRandom(1))).isLessThan(1.5 * LOG_KEYS);
        }
    }

    /** Every sample is the first key of its bucket, which in most of these orders is the least or the greatest. */
    @ParameterizedTest
    @EnumSource
    void theWorstSamplesTakeLogarithmicWork(KeyOrder order) {
        for (int[] rhythm : RHYTHMS) {
            assertThat(workForEachKey(order, rhythm, () -> 0)).isLessThan(10.0 * LOG_KEYS);
        }
    }

    @Test
    void equalKeysAreReadOnce() {
        assertThat(workForEachKey(KeyOrder.EQUAL, RHYTHMS[0], new SplittableRandom(1)))
                .isBetween(0.9, 1.0);
    }

    /** A lesser or greater key must not send a large bucket of equal ones through another split. */
    @Test
    void visitorsDoNotDisturbEqualKeys() {
        QuickHeap heap = new QuickHeap(false);
        for (int i = 0; i < KEYS; i++) {
            heap.add(0, 0);
        }
        for (int round = 0; round < 100; round++) {
            for (int i = 0; i < 200; i++) {
                heap.add(-1 - i, 0);
            }
            heap.add(1, 0);
            for (int i = 0; i < 400; i++) {
                assertEquals(Math.min(0, i - 200), heap.pollMin());
            }
        }
        assertThat(heap.work()).isLessThan(20 * KEYS);
    }

    /** The adversary draws the same random numbers as the heap, and puts extreme keys where it will sample. */
    @Test
    void keysChosenAgainstTheSamplesAreSplitEvenly() {
        for (long sign : new long[] {1, -1}) {
            long[] keys = new Random(3).longs(KEYS, 0, 1L << 40).toArray();
            RandomGenerator sameNumbers = new SplittableRandom(1);
            for (int i = 0; i < 3; i++) {
                long bits = sameNumbers.nextLong();
                for (int j = 0; j < 3; j++) {
                    keys[Splitter.sampledIndex(KEYS, bits, j)] = sign * ((1L << 50) + 3L * i + j);
                }
            }
            Buckets buckets = bucketOf(keys);
            Splitter splitter = new Splitter(buckets, new SplittableRandom(1));
            splitter.splitLast();
            assertThat(splitter.work()).as("work, with the first split undone").isBetween(3L * KEYS, 70L * KEYS);
            assertThat(buckets.size(buckets.last())).isBetween(KEYS / 4, 3 * KEYS / 4);
        }
    }

    private static Buckets bucketOf(long[] keys) {
        Buckets buckets = new Buckets(false, keys.length);
        for (long key : keys) {
            buckets.add(key, 0);
        }
        return buckets;
    }

    private static double workForEachKey(KeyOrder order, int[] rhythm, RandomGenerator sampling) {
        QuickHeap heap = new QuickHeap(false, sampling);
        PriorityQueue<Long> reference = new PriorityQueue<>();
        Random random = new Random(1);
        for (int step = 1; step <= KEYS; step++) {
            long key = order.key(step, random);
            heap.add(key, 0);
            reference.add(key);
            for (int i = 0; step % rhythm[0] == 0 && i < rhythm[1]; i++) {
                assertEquals(reference.remove(), heap.pollMin());
            }
        }
        while (!reference.isEmpty()) {
            assertEquals(reference.remove(), heap.pollMin());
        }
        return (double) heap.work() / KEYS;
    }
}
