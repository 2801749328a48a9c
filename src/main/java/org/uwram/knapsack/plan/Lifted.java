package org.uwram.knapsack.plan;

import java.util.Arrays;
import java.util.OptionalLong;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.SumProblem;

/**
 * The selections of exactly k items, as those of another problem that does not count them. The same large number is
 * added to every amount, so that a total tells how many items were taken.
 */
record Lifted(Selections lifted, long offset, long lo, long hi) implements Selections {
    /** The range holds only totals between the least of k items and the greatest, which is given. */
    static Selections of(Stock stock, long k, WantedTotals range, long greatest, SumSolver solver) {
        long[] usable = Arrays.stream(stock.available())
                .mapToLong(i -> stock.amounts[i])
                .toArray();
        long least = Arrays.stream(usable).min().orElse(0);
        long factor = Items.commonFactor(Arrays.stream(usable).map(amount -> amount - least));
        double roughLift = Math.abs((double) least) * (k + 1)
                + Math.abs((double) range.hi())
                + (double) greatest
                - range.lo()
                + factor;
        double rough = roughLift * Math.max(k, Stock.size(stock.items.counts));
        if (rough > Items.MAX_TOTAL / 4.0) {
            if (Double.isFinite(Combinations.nanos(stock, k))) {
                return new Combinations(stock, (int) k, solver);
            }
            throw new LimitExceededException(
                    "the working total for exactly " + k + " items", (long) rough, Items.MAX_TOTAL / 4);
        }
        // One item more must overshoot the range, and one fewer must fall short of it. The common factor is kept.
        long gap = Math.max(range.hi() - k * least, greatest - range.lo());
        long lift = (gap / factor + 1) * factor - least, offset = k * lift;
        Stock raised = new Stock(
                Arrays.stream(stock.amounts).map(amount -> amount + lift).toArray(), stock.items, 0, SumMethod.NO_CAP);
        SumProblem problem =
                solver.problem(raised, new WantedTotals(range.lo() + offset, range.lo() + offset, range.hi() + offset));
        double listing = Combinations.nanos(raised, k);
        Selections exact = listing < problem.nanos() ? new Combinations(raised, (int) k, solver) : problem;
        double nanos = Math.min(listing, problem.nanos());
        Lifted lifted =
                new Lifted(CoreSearch.before(exact, nanos, raised, problem, solver), offset, range.lo(), range.hi());
        Stock ofExactlyK = stock.between(k, k);
        return TightCap.before(lifted, nanos, ofExactlyK, solver.problem(ofExactlyK, range), solver);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        WantedTotals goal = new WantedTotals(least, target, most).within(lo, hi);
        OptionalLong total = goal.isEmpty()
                ? OptionalLong.empty()
                : lifted.nearest(goal.lo() + offset, goal.target() + offset, goal.hi() + offset);
        return total.isPresent() ? OptionalLong.of(total.getAsLong() - offset) : total;
    }

    @Override
    public long[] anyWay(long total) {
        return lifted.anyWay(total + offset);
    }

    @Override
    public Ways everyWay(long total) {
        return lifted.everyWay(total + offset);
    }

    @Override
    public void close() {
        lifted.close();
    }
}
