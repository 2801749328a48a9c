package org.uwram.knapsack.plan;

import java.util.Objects;
import java.util.OptionalLong;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;

/**
 * Selections with a least number of items, or with the fewest first. The relaxed problem, without those demands, is
 * far easier. It is solved first, which gives the total, and often a selection that meets the demands.
 */
final class CountDemands implements Selections {
    private final Stock stock;
    private final boolean fewestFirst;
    private final Selections relaxed;
    private final SumSolver solver;
    private final ByCount byCount;
    private long[] found = {};

    CountDemands(Stock stock, boolean fewestFirst, Selections relaxed, SumSolver solver) {
        this.stock = stock;
        this.fewestFirst = fewestFirst;
        this.relaxed = relaxed;
        this.solver = solver;
        byCount = new ByCount(stock, solver);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        OptionalLong total = relaxed.nearest(least, target, most);
        if (total.isEmpty()) {
            return total;
        }
        found = relaxed.anyWay(total.getAsLong());
        if (Stock.size(found) < stock.minItems) {
            total = stock.minItems == 1
                    ? nearestWithSome(new WantedTotals(least, target, most))
                    : nearestByCount(least, target, most);
        }
        solver.best.offer(found);
        return total;
    }

    @Override
    public long[] anyWay(long total) {
        if (!fewestFirst) {
            return found;
        }
        // The least number of items matters only if fewer could reach the total.
        long first = byCount.nextCount(0, new WantedTotals(total, total, total));
        return first >= stock.minItems
                ? fewest(total, first)
                : Objects.requireNonNull(byCount.everyWay(total).next());
    }

    @Override
    public Ways everyWay(long total) {
        return (fewestFirst || stock.minItems > 1) ? byCount.everyWay(total) : waysWithSome(total);
    }

    @Override
    public void close() {
        relaxed.close();
    }

    private OptionalLong nearestByCount(long least, long target, long most) {
        OptionalLong total = byCount.nearest(least, target, most);
        if (total.isPresent()) {
            found = byCount.anyWay(total.getAsLong());
        }
        return total;
    }

    /** For when the relaxed problem chose no items at all, but one is needed. */
    private OptionalLong nearestWithSome(WantedTotals goal) {
        long[] way = waysWithSome(0).next();
        if (way != null) {
            found = way;
            return OptionalLong.of(0);
        }
        OptionalLong best = OptionalLong.empty();
        WantedTotals better = goal.within(-Items.MAX_TOTAL, Items.MAX_TOTAL);
        for (int sign = -1; sign <= 1; sign += 2) {
            WantedTotals side = sign < 0 ? better.within(Long.MIN_VALUE, -1) : better.within(1, Long.MAX_VALUE);
            OptionalLong total =
                    side.isEmpty() ? OptionalLong.empty() : relaxed.nearest(side.lo(), side.target(), side.hi());
            if (total.isPresent()) {
                best = total;
                found = relaxed.anyWay(total.getAsLong());
                better = better.betterThan(total.getAsLong());
            }
        }
        return best;
    }

    private Ways waysWithSome(long total) {
        Ways ways = relaxed.everyWay(total);
        return () -> {
            long[] way = ways.next();
            return (way != null && Stock.size(way) == 0) ? ways.next() : way;
        };
    }

    /** Low caps are the cheaper ones to try, so the cap rises in steps that grow with it. */
    private long[] fewest(long total, long first) {
        WantedTotals goal = new WantedTotals(total, total, total);
        for (long least = first; least < Stock.size(found); ) {
            long cap = Math.min(least + (least - first) / 8, (least + Stock.size(found)) / 2);
            try (Selections capped = solver.uncounted(stock.between(0, cap), goal)) {
                if (capped.nearest(total, total, total).isPresent()) {
                    found = capped.anyWay(total);
                    solver.best.offer(found);
                } else {
                    least = cap + 1;
                }
            }
        }
        return found;
    }
}
