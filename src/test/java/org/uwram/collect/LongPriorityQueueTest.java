package org.uwram.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Seeds;

/** Both forms of the queue, against {@link PriorityQueue}. */
@Kernel
class LongPriorityQueueTest {
    private static final int STEPS = 20_000, MAX_ADDED = 180_000;

    @Test
    void anEmptyQueueThrowsAndStaysUsable() {
        LongPriorityQueue keys = LongPriorityQueue.empty();
        LongPayloadQueue entries = LongPayloadQueue.empty();
        for (int size : new int[] {0, 1, 5000}) {
            for (int i = 0; i < size; i++) {
                keys.add(i % 50);
                entries.add(i % 50, i);
            }
            for (int i = 0; i < size; i++) {
                assertEquals(keys.pollMin(), entries.pollMin());
            }
            assertThatThrownBy(keys::min).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(keys::pollMin).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(entries::min).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(entries::minPayload).isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(entries::pollMin).isInstanceOf(NoSuchElementException.class);
            assertThat(keys.size()).isZero();
            assertThat(entries.size()).isZero();
        }
    }

    /** Each run moves towards one random size after another, with keys in this order and now and then in another. */
    @ParameterizedTest
    @EnumSource
    void randomOperationsAgreeWithTheJdk(KeyOrder order) {
        for (int seed = 0; seed < Seeds.upTo(20); seed++) {
            Random random = new Random(31L * seed + order.name().hashCode());
            Trio trio = new Trio();
            while (trio.added < STEPS) {
                int goal = random.nextInt(1 << random.nextInt(14)), percentTowards = 55 + random.nextInt(46);
                KeyOrder now = random.nextInt(4) > 0 ? order : anyOrder(random);
                while (trio.reference.size() != goal && trio.added < STEPS) {
                    boolean adds = (trio.reference.size() < goal) == (random.nextInt(100) < percentTowards);
                    if (adds || trio.reference.isEmpty()) {
                        trio.add(now.key(trio.added, random));
                    } else {
                        trio.poll();
                    }
                }
            }
            while (!trio.reference.isEmpty()) {
                trio.poll();
            }
        }
    }

    /** Long queues use longer blocks, so their keys are moved while there are many buckets. */
    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "FALLING_RUNS"})
    void aQueueThatGrowsLongAndShrinksAgreesWithTheJdk(KeyOrder order) {
        Random random = new Random(1);
        Trio trio = new Trio();
        while (trio.added < MAX_ADDED) {
            trio.add(order.key(trio.added, random));
            if (trio.added % 8 == 0) {
                trio.poll();
            }
        }
        while (!trio.reference.isEmpty()) {
            trio.poll();
        }
    }

    @Test
    void eventsThatScheduleLaterOnesAgreeWithTheJdk() {
        for (long longestDelay : new long[] {1, 3, 100, 500_000_000}) {
            for (int pending : new int[] {1, 17, 33, 65, 129, 3000}) {
                Random random = new Random(longestDelay + pending);
                Trio trio = new Trio();
                while (trio.added < STEPS / 2) {
                    long now = trio.added < pending ? 0 : trio.poll();
                    trio.add(now + random.nextLong(longestDelay + 1));
                }
            }
        }
    }

    @Test
    @AfterC2
    void aSteadyQueueAllocatesNothingOnceCompiled() {
        long[] keys = new Random(1).longs(4000).toArray(), sorted = keys.clone();
        Arrays.sort(sorted);
        long expected = 0;
        for (int i = 0; i < keys.length / 2; i++) {
            expected = 31 * expected + sorted[i];
        }
        // The greater half stays in the queues, and each call adds and polls the lesser half.
        long[] lesser =
                Arrays.stream(keys).filter(key -> key < sorted[keys.length / 2]).toArray();
        LongPriorityQueue plain = LongPriorityQueue.empty();
        LongPayloadQueue entries = LongPayloadQueue.empty();
        for (int i = keys.length / 2; i < keys.length; i++) {
            plain.add(sorted[i]);
            entries.add(sorted[i], 0);
        }
        Compiled.assertSettles("keys", kernels("partition"), 0, expected, () -> {
            for (long key : lesser) {
                plain.add(key);
            }
            long digest = 0;
            for (int i = 0; i < lesser.length; i++) {
                digest = 31 * digest + plain.pollMin();
            }
            return digest;
        });
        Compiled.assertSettles("payloads", kernels("partitionWithPayloads"), 0, expected, () -> {
            for (long key : lesser) {
                entries.add(key, ~key);
            }
            long digest = 0;
            for (int i = 0; i < lesser.length; i++) {
                digest = 31 * digest + ~entries.minPayload();
                entries.pollMin();
            }
            return digest;
        });
    }

    private static Kernels kernels(String partition) {
        return Kernels.of("QuickHeapKernel.bucketOf", "QuickHeapKernel.rank", "QuickHeapKernel." + partition)
                .unless(Gap.TWO_LANES);
    }

    private static KeyOrder anyOrder(Random random) {
        List<KeyOrder> orders = List.of(KeyOrder.values());
        return orders.get(random.nextInt(orders.size()));
    }

    /** The two forms and the reference. A payload is the step that added its key, in both halves of the long. */
    private static final class Trio {
        private static final long BOTH_HALVES = (1L << 32) + 1;

        final PriorityQueue<Long> reference = new PriorityQueue<>();
        final LongPriorityQueue keys = LongPriorityQueue.empty();
        final LongPayloadQueue entries = LongPayloadQueue.empty();
        final long[] keyOfStep = new long[MAX_ADDED];
        final BitSet polled = new BitSet();
        int added;

        void add(long key) {
            reference.add(key);
            keys.add(key);
            entries.add(key, added * BOTH_HALVES);
            keyOfStep[added++] = key;
            assertSameSize();
        }

        long poll() {
            long least = reference.remove();
            if (added % 3 == 0) {
                assertEquals(least, keys.min());
                assertEquals(least, entries.min());
            }
            int step = (int) entries.minPayload();
            assertEquals(step * BOTH_HALVES, entries.minPayload());
            assertEquals(least, keyOfStep[step], "the payload's key");
            assertFalse(polled.get(step), "a payload came twice");
            polled.set(step);
            assertEquals(least, keys.pollMin());
            assertEquals(least, entries.pollMin());
            assertSameSize();
            return least;
        }

        private void assertSameSize() {
            assertEquals(reference.size(), keys.size());
            assertEquals(reference.size(), entries.size());
            assertEquals(reference.isEmpty(), keys.isEmpty());
            assertEquals(reference.isEmpty(), entries.isEmpty());
        }
    }
}
