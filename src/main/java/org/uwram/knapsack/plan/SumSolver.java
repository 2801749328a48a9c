package org.uwram.knapsack.plan;

import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Ticker;

/** Picks the methods for one subset sum by their estimated times. */
public final class SumSolver {
    /** Tests set the one method that is to be used wherever it can be. */
    enum Choice {
        CHEAPEST,
        COMBINATIONS,
        SUMS,
        CORE
    }

    final Ticker ticker;
    final BestSoFar best;
    final Choice choice;

    public SumSolver(Ticker ticker, BestSoFar best) {
        this(ticker, best, Choice.CHEAPEST);
    }

    SumSolver(Ticker ticker, BestSoFar best, Choice choice) {
        this.ticker = ticker;
        this.best = best;
        this.choice = choice;
    }

    /** Returns the selections whose totals are within the goal. */
    public Selections plan(Stock whole, Goal goal, boolean fewestFirst) {
        if (whole.items.hasClasses()) {
            // Every selection has one item of each class.
            return problem(whole, whole.minItems <= whole.items.classes().size() ? goal : new Goal(1, 0, 0));
        }
        long[] counts = SumProblem.usableCounts(whole.amounts, whole.items, whole.maxItems, goal.lo(), goal.hi());
        Items.requireTotalFits("amounts", whole.amounts, i -> counts[i]);
        Stock stock = whole.withItems(whole.items.withCounts(counts));
        Selections relaxed = uncounted(stock.between(0, stock.maxItems), goal);
        return (stock.minItems > 0 || fewestFirst) ? new Counted(stock, fewestFirst, relaxed, this) : relaxed;
    }

    /** Needs half the memory, but answers only {@link Selections#nearest}. For items that are each taken once. */
    public Selections planWithoutWays(Stock whole, Goal goal) {
        Stock stock = whole.withItems(whole.items.withCounts(
                SumProblem.usableCounts(whole.amounts, whole.items, whole.maxItems, goal.lo(), goal.hi())));
        SumProblem problem =
                new SumProblem(stock.amounts, stock.items, stock.maxItems, goal.lo(), goal.hi(), false, ticker);
        return CoreSearch.before(problem, problem.nanos(), stock, problem, this);
    }

    /** For a stock with no least number of items. */
    Selections uncounted(Stock stock, Goal goal) {
        SumProblem problem = problem(stock, goal);
        double summing = problem.nanos(),
                listing =
                        stock.maxItems == SumMethod.NO_CAP
                                ? Double.POSITIVE_INFINITY
                                : Combinations.nanos(stock, stock.maxItems) * 2;
        boolean list = listing < quickNanos(summing);
        return CoreSearch.before(
                list ? new ByCount(stock, this) : problem, list ? listing : summing, stock, problem, this);
    }

    SumProblem problem(Stock stock, Goal goal) {
        return new SumProblem(stock.amounts, stock.items, stock.maxItems, goal.lo(), goal.hi(), true, ticker);
    }

    /** Returns the time below which combinations are listed, if the other method takes this long. */
    double quickNanos(double otherwise) {
        return switch (choice) {
            case CHEAPEST -> otherwise;
            case COMBINATIONS -> Double.POSITIVE_INFINITY;
            case SUMS, CORE -> 0;
        };
    }
}
