package org.uwram.knapsack.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;

@Kernel
class ValueRowTest {
    private static final int ITEMS = 60, CAPACITY = 3001;

    /** All the items fit, so the last entries are the highest value that a row was told to expect. */
    @AfterC2
    @ParameterizedTest
    @ValueSource(longs = {Short.MAX_VALUE, Short.MAX_VALUE + 1, Integer.MAX_VALUE, Integer.MAX_VALUE + 1L})
    void eachWidthOfEntryHoldsItsHighestValue(long total) {
        List<Option> items = itemsWorth(total);
        long[] expected = new long[CAPACITY + 1];
        for (Option item : items) {
            for (int x = CAPACITY; x >= item.weight(); x--) {
                expected[x] = Math.max(expected[x], expected[x - (int) item.weight()] + item.value());
            }
        }
        assertThat(expected[CAPACITY]).isEqualTo(total);
        Compiled.assertSettles(
                "a row for " + total, Kernels.of("ValueKernel"), ValueRow.bytes(CAPACITY, total) + 2000, 0, () -> {
                    ValueRow row = ValueRow.allocate(CAPACITY, total, ITEMS);
                    for (int i = 0; i < ITEMS; i += 3) {
                        row.offer(items.get(i), 0, CAPACITY + 1);
                        row.offer(items.get(i + 1), items.get(i + 2), 0, CAPACITY + 1);
                    }
                    return IntStream.rangeClosed(0, CAPACITY)
                            .filter(x -> row.get(x) != expected[x])
                            .count();
                });
    }

    private static List<Option> itemsWorth(long total) {
        Random random = new Random(total);
        List<Option> items = new ArrayList<>();
        long rest = total;
        for (int i = 0; i < ITEMS; i++) {
            long value = i == ITEMS - 1 ? rest : random.nextLong(1, total / ITEMS);
            items.add(new Option(i, 1, random.nextInt(1, CAPACITY / ITEMS), value));
            rest -= value;
        }
        return items;
    }
}
