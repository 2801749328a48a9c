package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Table;

/** The options that say how often a row may be taken, which subset-sum and knapsack share. */
record SupplyOptions(
        boolean unbounded,
        @Nullable String countColumn,
        @Nullable String classColumn) {
    static SupplyOptions of(Flags flags) {
        String choice = flags.oneOf("--unbounded", "--count-column", "--class-column");
        return new SupplyOptions(
                choice.equals("--unbounded"), flags.text("--count-column"), flags.text("--class-column"));
    }

    static void describe(Usage usage) {
        usage.flag("--unbounded", "Take each row any number of times.");
        usage.value("--count-column", "COLUMN", "Take each row up to the number in this column.");
        usage.value("--class-column", "COLUMN", "Take exactly one of the rows that share each text in this column.");
    }

    static long[] counts(Table table, String column) {
        List<BigDecimal> numbers = table.numbers(table.column(column)).values();
        long[] counts = new long[numbers.size()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = numbers.get(i).longValue();
            if (counts[i] < 0 || numbers.get(i).compareTo(BigDecimal.valueOf(counts[i])) != 0) {
                throw table.fault(i, "the count " + numbers.get(i) + " is not a whole number from 0 up");
            }
        }
        return counts;
    }

    static int[] classes(Table table, String column) {
        Map<String, Integer> numbers = new HashMap<>();
        return table.texts(table.column(column)).stream()
                .mapToInt(name -> numbers.computeIfAbsent(name, _ -> numbers.size()))
                .toArray();
    }
}
