package org.uwram.collect.quickheap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.uwram.collect.quickheap.QuickHeap.MAX_SORTED;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.collect.KeyOrder;
import org.uwram.testing.Kernel;

/** Every engine must put each key in exactly the same place, or payloads of equal keys would leave in other orders. */
@Kernel
class LoopsTest {
    private static final int BLOCK = Buckets.MIN_BLOCK, PAYLOAD = BLOCK;

    private final Random random = new Random(1);
    private final Loops loops = new Loops(true);
    private final long[] target = new long[2 * BLOCK];

    @ParameterizedTest
    @EnumSource
    void equalKeysKeepTheirPlacesAtEveryLength(KeyOrder order) {
        // Sorting comes first because it is what brings in the kernels.
        for (int count = 1; count <= MAX_SORTED; count++) {
            long[] source = block(order);
            loops.sort(source, count, target, 3);
            List<Integer> sorted = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> source[i]))
                    .toList();
            for (int i = 0; i < count; i++) {
                assertMoved(source, sorted.get(i), 3 + i);
            }
        }
        for (int count = 0; count <= BLOCK; count++) {
            long[] source = block(order);
            long pivot = source[random.nextInt(BLOCK)];
            int below = loops.partition(source, count, pivot, target), low = 0, high = BLOCK - 1;
            for (int i = 0; i < count; i++) {
                assertMoved(source, i, source[i] < pivot ? low++ : high--);
            }
            assertEquals(low, below);
        }
    }

    private long[] block(KeyOrder order) {
        return IntStream.range(0, 2 * BLOCK)
                .mapToLong(i -> i < PAYLOAD ? order.key(i, random) : random.nextLong())
                .toArray();
    }

    private void assertMoved(long[] source, int from, int to) {
        assertEquals(source[from], target[to]);
        assertEquals(source[PAYLOAD + from], target[PAYLOAD + to]);
    }
}
