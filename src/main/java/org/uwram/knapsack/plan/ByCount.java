package org.uwram.knapsack.plan;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;

/** The selections of each allowed number of items in turn, from the fewest up. */
final class ByCount implements Selections {
    /** Below this, nothing else is worth setting up. */
    private static final double QUICK_NANOS = 1e8;

    private final Stock stock;
    private final SumSolver solver;
    private final int[] rising;
    private final int[] falling;
    private final long most;
    private long[] found = {};

    ByCount(Stock stock, SumSolver solver) {
        this.stock = stock;
        this.solver = solver;
        rising = stock.sortedBy(amount -> amount, solver.ticker);
        falling = stock.sortedBy(amount -> -amount, solver.ticker);
        most = Math.min(stock.maxItems, Stock.size(stock.items.counts));
    }

    @Override
    public OptionalLong nearest(long least, long target, long highest) {
        WantedTotals goal = new WantedTotals(least, target, highest).within(-Items.MAX_TOTAL, Items.MAX_TOTAL);
        OptionalLong best = OptionalLong.empty();
        for (long k = nextCount(stock.minItems, goal); k <= most; k = nextCount(k + 1, goal)) {
            try (Selections selections = ofCount(k, goal)) {
                OptionalLong total = selections.nearest(goal.lo(), goal.target(), goal.hi());
                if (total.isPresent()) {
                    best = total;
                    found = selections.anyWay(total.getAsLong());
                    solver.best.offer(found);
                    goal = goal.betterThan(total.getAsLong());
                }
            }
        }
        return best;
    }

    @Override
    public long[] anyWay(long total) {
        return found;
    }

    @Override
    public Ways everyWay(long total) {
        WantedTotals goal = new WantedTotals(total, total, total);
        return new Ways() {
            private long k = stock.minItems - 1;
            private @Nullable Selections selections;
            private Ways ways = () -> null;

            @Override
            public long @Nullable [] next() {
                while (true) {
                    Selections current = selections;
                    try (current) {
                        long[] way = ways.next();
                        if (way != null || (k = nextCount(k + 1, goal)) > most) {
                            return way;
                        }
                    }
                    selections = ofCount(k, goal);
                    ways = selections.everyWay(total);
                }
            }
        };
    }

    /** Returns the first number of items from k on that could give a wanted total, or else one past the most. */
    long nextCount(long k, WantedTotals goal) {
        for (; k <= most && !goal.isEmpty(); k++) {
            solver.ticker.advance(0);
            long least = stock.totalOfFirst(k, rising), greatest = stock.totalOfFirst(k, falling);
            if (least <= goal.hi() && greatest >= goal.lo()) {
                return k;
            }
            // Each further item narrows the gap by at most the largest amount, so some counts can be skipped.
            long gap = least > goal.hi() ? least - goal.hi() : goal.lo() - greatest;
            long help = 0;
            if (rising.length > 0) {
                help = least > goal.hi() ? -stock.amounts[rising[0]] : stock.amounts[falling[0]];
            }
            if (help <= 0) {
                break;
            }
            k += Math.clamp((gap - 1) / help, 0, most - k);
        }
        return most + 1;
    }

    private Selections ofCount(long k, WantedTotals goal) {
        long greatest = stock.totalOfFirst(k, falling);
        return (k == 0 || Combinations.nanos(stock, k) < solver.quickNanos(QUICK_NANOS))
                ? new Combinations(stock, (int) k, solver)
                : Lifted.of(stock, k, goal.within(stock.totalOfFirst(k, rising), greatest), greatest, solver);
    }
}
