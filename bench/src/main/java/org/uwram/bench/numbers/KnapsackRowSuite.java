package org.uwram.bench.numbers;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;

public final class KnapsackRowSuite extends Suite {
    private static final int ITEMS = 200;

    public KnapsackRowSuite() {
        super("knapsack-rows", "Knapsack rows", "G cells/s", """
                The whole table for 200 items of up to 1/50 of the capacity, with no bounds. UW-RAM is the row of
                values, which like the C loop gets its items ready to use. Its entries have 16 bits if the values add up
                to less than 32,768, and otherwise 32, as those of the C loop always do. The bit table is the paper's
                algorithm, tuned; its row has a bit for each unit of capacity and of value.
                """);
        for (int capacity : new int[] {10_000, 100_000, 2_000_000}) {
            add("%,d, values near the weights".formatted(capacity), capacity, weight -> weight + capacity / 500);
        }
        Random random = new Random(2);
        add("100,000, values up to 100,000", 100_000, _ -> 1 + random.nextInt(100_000));
        add("100,000, values up to 100", 100_000, _ -> 1 + random.nextInt(100));
        add("10,000, values up to 100,000", 10_000, _ -> 1 + random.nextInt(100_000));
        summary("The table of knapsack", "a C loop", "", "C");
        each("Rows, against C", 1, "", "C");
    }

    private void add(String name, int capacity, LongUnaryOperator value) {
        long[] weights = new Random(capacity).longs(ITEMS, 1, capacity / 50).toArray(),
                values = Arrays.stream(weights).map(value).toArray();
        add("Capacity " + name, (double) ITEMS * capacity, () -> ValueRows.bestValue(weights, values, capacity))
                .against(
                        "C",
                        () -> Native.call(
                                "loops", "knapsack", Native.copy(weights), Native.copy(values), ITEMS, capacity))
                .against("bit table", () -> {
                    Setting.requireVectors();
                    return () -> Staircase.bestValue(weights, values, capacity);
                });
    }
}
