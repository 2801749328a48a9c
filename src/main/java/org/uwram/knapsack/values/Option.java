package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Ticker;

/** Something that a knapsack may take: {@code count} of the item at an index, with their total weight and value. */
public record Option(int index, long count, long weight, long value) {
    /** The memory for one option and the references to it. */
    public static final long BYTES = 56;

    double density() {
        return (double) value / weight;
    }

    /** Returns some options with the densest first, and equally dense ones in their old order. */
    static List<Option> byDensity(List<Option> options, Ticker ticker) {
        // The bits of positive doubles are in the order of the numbers. Exact comparisons then have little left to do.
        int[] roughly = PairSorter.sortedBy(
                IntStream.range(0, options.size()).toArray(),
                i -> -Double.doubleToRawLongBits(options.get(i).density()),
                ticker);
        ticker.requireTime(PairSorter.NANOS_A_PAIR * roughly.length);
        List<Option> sorted = new ArrayList<>(roughly.length);
        for (int i : roughly) {
            sorted.add(options.get(i));
        }
        sorted.sort(Option::denserFirst);
        return sorted;
    }

    /** Orders the most valuable for its weight first. Weights and values are positive. */
    private static int denserFirst(Option a, Option b) {
        int high = Long.compare(Math.multiplyHigh(b.value, a.weight), Math.multiplyHigh(a.value, b.weight));
        return high != 0 ? high : Long.compareUnsigned(b.value * a.weight, a.value * b.weight);
    }
}
