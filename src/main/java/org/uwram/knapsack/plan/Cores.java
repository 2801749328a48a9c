package org.uwram.knapsack.plan;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Ticker;

/** The tries of a {@link CoreSearch}. Each fixes most items near a target, and solves for the rest exactly. */
interface Cores {
    /** Returns log2 of the number of selections of all the items. */
    double allBits();

    /** Returns the nearest that a core with 2^bits selections comes to the target, if that total is wanted. */
    long @Nullable [] attempt(int bits, int round, WantedTotals goal);

    /** Returns how often to take each item of a core, beside other items whose total is fixed. */
    static long @Nullable [] solve(Stock core, long fixed, WantedTotals goal, Ticker ticker) {
        // A near miss is of use only if the time may run out.
        WantedTotals range = ticker.hasDeadline()
                ? goal.within(-Items.MAX_TOTAL, Items.MAX_TOTAL)
                : goal.within(goal.target(), goal.target());
        long least = range.lo() - fixed, most = range.hi() - fixed;
        try (SumProblem problem =
                new SumProblem(core.amounts, core.items, core.maxItems, least, most, true, ticker.silent())) {
            if (Double.isInfinite(problem.nanos())) {
                return null;
            }
            OptionalLong total = problem.nearest(least, goal.target() - fixed, most);
            return total.isPresent() ? problem.anyWay(total.getAsLong()) : null;
        }
    }
}
