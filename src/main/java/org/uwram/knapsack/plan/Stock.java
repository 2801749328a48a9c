package org.uwram.knapsack.plan;

import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Ticker;

/** Amounts, how often each may be taken, and how many items in all. */
public final class Stock {
    public final long[] amounts;
    public final Items items;
    public final long minItems;
    public final long maxItems;

    public Stock(long[] amounts, Items items, long minItems, long maxItems) {
        this.amounts = amounts;
        this.items = items;
        this.minItems = minItems;
        this.maxItems = maxItems;
    }

    public Stock withItems(Items others) {
        return new Stock(amounts, others, minItems, maxItems);
    }

    public Stock between(long least, long most) {
        return new Stock(amounts, items, least, most);
    }

    /**
     * Returns this stock with counts that are no greater than a wanted total can use, and whose totals cannot overflow.
     */
    Stock usableFor(WantedTotals goal) {
        long[] counts = SumProblem.usableCounts(amounts, items, maxItems, goal.lo(), goal.hi());
        Items.requireTotalFits("amounts", amounts, i -> counts[i]);
        return items.hasClasses() ? this : withItems(items.withCounts(counts));
    }

    public long total(long[] counts) {
        long total = 0;
        for (int i = 0; i < counts.length; i++) {
            total += counts[i] * amounts[i];
        }
        return total;
    }

    static long size(long[] counts) {
        long size = 0;
        for (long count : counts) {
            size = Math.min(Items.MAX_TOTAL, size + Math.min(count, Items.MAX_TOTAL));
        }
        return size;
    }

    /** Returns the indexes of the items that may be taken, from the least key up. */
    int[] sortedBy(LongUnaryOperator key, Ticker ticker) {
        return PairSorter.sortedBy(available(), i -> key.applyAsLong(amounts[i]), ticker);
    }

    /** Returns the indexes of the items that may be taken. */
    int[] available() {
        return IntStream.range(0, amounts.length)
                .filter(i -> items.counts[i] > 0)
                .toArray();
    }

    /** Returns the total of the first k items in an order. */
    long totalOfFirst(long k, int[] order) {
        long total = 0;
        for (int i = 0; i < order.length && k > 0; k -= items.counts[order[i++]]) {
            total += amounts[order[i]] * Math.min(k, items.counts[order[i]]);
        }
        return total;
    }
}
