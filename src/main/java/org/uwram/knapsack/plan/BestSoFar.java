package org.uwram.knapsack.plan;

import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;

/** The best selection that any method has come across, for when the time runs out. */
public final class BestSoFar {
    private final Stock stock;
    private Goal better;
    private long @Nullable [] counts;

    public BestSoFar(Stock stock, Goal goal) {
        this.stock = stock;
        better = goal.within(-Items.MAX_TOTAL, Items.MAX_TOTAL);
    }

    public long @Nullable [] counts() {
        return counts;
    }

    /** Of two with one total, the one with fewer items wins. */
    public void offer(long[] offered) {
        long total = stock.total(offered), size = Stock.size(offered);
        boolean improves = better.contains(total);
        if (size >= stock.minItems
                && size <= stock.maxItems
                && (improves || (counts != null && total == stock.total(counts) && size < Stock.size(counts)))) {
            counts = offered;
            better = improves ? better.betterThan(total) : better;
        }
    }
}
