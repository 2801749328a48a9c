package org.uwram.bench.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.uwram.knapsack.values.Option;
import org.uwram.knapsack.values.ValueRow;

/** Reaches the library's value rows, which its API only runs after bounds have settled most items. */
public final class ValueRows {
    private ValueRows() {}

    /** Returns a call that fills every entry of every row, for an even number of items. */
    public static LongSupplier bestValue(long[] weights, long[] values, int capacity) {
        long total = Arrays.stream(values).sum();
        List<Option> items = IntStream.range(0, weights.length)
                .mapToObj(i -> new Option(i, 1, weights[i], values[i]))
                .toList();
        return () -> {
            ValueRow row = ValueRow.allocate(capacity, total, items.size());
            for (int i = 0; i < items.size(); i += 2) {
                row.offer(items.get(i), items.get(i + 1), 0, capacity + 1);
            }
            return row.get(capacity);
        };
    }
}
