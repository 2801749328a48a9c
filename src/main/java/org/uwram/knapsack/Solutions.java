package org.uwram.knapsack;

import java.util.OptionalLong;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.sums.SolutionWalk;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Ticker;

/** Every solution of a subset sum, total by total outwards from the target. No table outlives a step. */
final class Solutions extends Spliterators.AbstractSpliterator<Selection> {
    private final SumProblem problem;
    private final Ticker ticker;
    private final long[] counts;
    private final long lo;
    private final long target;
    private final long hi;
    private boolean started;

    /** The nearest totals on each side whose turn has not ended. */
    private OptionalLong below = OptionalLong.empty();

    private OptionalLong above = OptionalLong.empty();
    private @Nullable SolutionWalk ways;

    Solutions(SumProblem problem, Ticker ticker, int size, long lo, long target, long hi) {
        super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
        this.problem = problem;
        this.ticker = ticker;
        counts = new long[size];
        this.lo = lo;
        this.target = target;
        this.hi = hi;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Selection> action) {
        try (problem) {
            ticker.advance(0);
            while (ways == null || !ways.advance()) {
                if (!nextTotal()) {
                    return ticker.finish(false);
                }
            }
        }
        action.accept(new Selection(counts.clone()));
        return true;
    }

    private boolean nextTotal() {
        if (!started) {
            started = true;
            below = problem.nearest(lo, target, target);
            above = target < hi ? problem.nearest(target + 1, target, hi) : above;
        } else if (isBelowNearer()) {
            below = problem.nearest(lo, target, below.getAsLong() - 1);
        } else if (above.isPresent()) {
            above = problem.nearest(above.getAsLong() + 1, target, hi);
        }
        OptionalLong total = isBelowNearer() ? below : above;
        ways = total.isPresent() ? problem.everyWay(total.getAsLong(), counts) : null;
        return ways != null;
    }

    private boolean isBelowNearer() {
        return below.isPresent() && (above.isEmpty() || target - below.getAsLong() <= above.getAsLong() - target);
    }
}
