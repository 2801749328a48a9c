package org.uwram.bench.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uwram.knapsack.values.Option;
import org.uwram.knapsack.values.ValueRow;

/** Reaches the library's value rows, which its API only runs after bounds have settled most items. */
public final class ValueRows {
    private ValueRows() {}

    /** Fills every entry of every row, for an even number of items. */
    public static long bestValue(long[] weights, long[] values, int capacity) {
        ValueRow row = ValueRow.allocate(capacity, Arrays.stream(values).sum(), weights.length);
        List<Option> items = IntStream.range(0, weights.length)
                .mapToObj(i -> new Option(i, 1, weights[i], values[i]))
                .toList();
        for (int i = 0; i < items.size(); i += 2) {
            row.offer(items.get(i), items.get(i + 1), 0, capacity + 1);
        }
        return row.get(capacity);
    }
}
