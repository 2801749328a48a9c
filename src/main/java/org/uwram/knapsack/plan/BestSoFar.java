package org.uwram.knapsack.plan;

import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;

/** The best selection that any method has come across, for when the time runs out. */
public final class BestSoFar {
    private final Stock stock;
    private final WantedTotals goal;
    private WantedTotals better;
    private long @Nullable [] counts;

    public BestSoFar(Stock stock, WantedTotals goal) {
        this.stock = stock;
        this.goal = goal;
        better = goal.within(-Items.MAX_TOTAL, Items.MAX_TOTAL);
    }

    public long @Nullable [] counts() {
        return counts;
    }

    /** Comes before a search that may be stopped, so that there is a selection to show however early that is. */
    public void offerGreedy() {
        Stock usable = stock.usableFor(goal);
        if (goal.lo() < goal.target() || goal.lo() == goal.hi()) {
            offer(GreedySelection.fromBelow(usable, goal.target()));
        }
        if (goal.hi() > goal.target()) {
            offer(GreedySelection.fromAbove(usable, goal.target()));
        }
    }

    /** Of two with one total, the one with fewer items wins. */
    public void offer(long[] offered) {
        long total = stock.total(offered), size = Stock.size(offered);
        boolean improves = better.contains(total);
        if (size >= stock.minItems
                && size <= stock.maxItems
                && (improves || (counts != null && total == stock.total(counts) && size < Stock.size(counts)))) {
            counts = offered;
            if (improves) {
                better = better.betterThan(total);
            }
        }
    }
}
