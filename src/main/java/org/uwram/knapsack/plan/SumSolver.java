package org.uwram.knapsack.plan;

import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/** Picks the methods for one subset sum by their estimated times. */
public final class SumSolver {
    /** Tests set the one method that is to be used wherever it can be. */
    enum Choice {
        CHEAPEST,
        COMBINATIONS,
        SUMS,
        CORE,
        EXCHANGES
    }

    /** The decisions of a problem, the order of its items and a few selections. */
    private static final int BYTES_AN_ITEM = 120;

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

    /** Returns the selections whose totals are wanted. */
    public Selections plan(Stock whole, WantedTotals goal, boolean fewestFirst) {
        Stock stock = whole.usableFor(goal);
        Memory.require(Items.NAME, (long) BYTES_AN_ITEM * stock.amounts.length);
        if (stock.items.hasClasses()) {
            // Every selection has one item of each class.
            SumProblem problem =
                    problem(stock, stock.minItems <= stock.items.classes().length ? goal : WantedTotals.NONE);
            return CoreSearch.before(problem, problem.nanos(), stock, problem, this);
        }
        Selections relaxed = uncounted(stock.between(0, stock.maxItems), goal);
        return (stock.minItems > 0 || fewestFirst) ? new CountDemands(stock, fewestFirst, relaxed, this) : relaxed;
    }

    /** Needs half the memory, but answers only {@link Selections#nearest}. For items that are each taken once. */
    public Selections planWithoutWays(Stock whole, WantedTotals goal) {
        Stock stock = whole.usableFor(goal);
        Memory.require(Items.NAME, (long) BYTES_AN_ITEM * stock.amounts.length);
        SumProblem problem =
                new SumProblem(stock.amounts, stock.items, stock.maxItems, goal.lo(), goal.hi(), false, ticker);
        return CoreSearch.before(problem, problem.nanos(), stock, problem, this);
    }

    /** For a stock with no least number of items. */
    Selections uncounted(Stock stock, WantedTotals goal) {
        SumProblem problem = problem(stock, goal);
        Selections exact = problem;
        double nanos = problem.nanos();
        if (stock.maxItems == SumMethod.NO_CAP) {
            return CoreSearch.before(exact, nanos, stock, problem, this);
        }
        double listingNanos = 2 * Combinations.nanos(stock, stock.maxItems);
        if (listingNanos < quickNanos(nanos)) {
            exact = new ByCount(stock, this);
            nanos = listingNanos;
        }
        return TightCap.before(CoreSearch.before(exact, nanos, stock, problem, this), nanos, stock, problem, this);
    }

    SumProblem problem(Stock stock, WantedTotals goal) {
        return new SumProblem(stock.amounts, stock.items, stock.maxItems, goal.lo(), goal.hi(), true, ticker);
    }

    /** Returns the time below which combinations are listed, if the other method takes this long. */
    double quickNanos(double otherwise) {
        return switch (choice) {
            case CHEAPEST -> otherwise;
            case COMBINATIONS -> Double.POSITIVE_INFINITY;
            case SUMS, CORE, EXCHANGES -> 0;
        };
    }
}
