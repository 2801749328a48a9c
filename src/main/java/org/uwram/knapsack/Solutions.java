package org.uwram.knapsack;

import java.util.OptionalLong;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.uwram.knapsack.sums.Selections;
import org.uwram.runtime.Ticker;

/** Every solution of a subset sum, nearest totals first. Tables are freed after each one, as the caller may stop. */
final class Solutions extends Spliterators.AbstractSpliterator<Selection> {
    private final Selections problem;
    private final Ticker ticker;

    private final long lo;
    private final long target;
    private final long hi;
    private boolean started;

    /** On each side of the target, the nearest total whose solutions have not all been listed. */
    private OptionalLong below = OptionalLong.empty();

    private OptionalLong above = OptionalLong.empty();
    private Selections.Ways ways = () -> null;

    Solutions(Selections problem, Ticker ticker, long lo, long target, long hi) {
        super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
        this.problem = problem;
        this.ticker = ticker;

        this.lo = lo;
        this.target = target;
        this.hi = hi;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Selection> action) {
        long[] way;
        try (problem) {
            ticker.advance(0);
            while ((way = ways.next()) == null) {
                if (!nextTotal()) {
                    return ticker.finish(false);
                }
            }
        }
        action.accept(new Selection(way));
        return true;
    }

    private boolean nextTotal() {
        if (!started) {
            started = true;
            below = problem.nearest(lo, target, target);
            if (target < hi) {
                above = problem.nearest(target + 1, target, hi);
            }
        } else if (isBelowNearer()) {
            below = problem.nearest(lo, target, below.getAsLong() - 1);
        } else if (above.isPresent()) {
            above = problem.nearest(above.getAsLong() + 1, target, hi);
        }
        OptionalLong total = isBelowNearer() ? below : above;
        ways = total.isPresent() ? problem.everyWay(total.getAsLong()) : () -> null;
        return total.isPresent();
    }

    private boolean isBelowNearer() {
        return below.isPresent() && (above.isEmpty() || target - below.getAsLong() <= above.getAsLong() - target);
    }
}
