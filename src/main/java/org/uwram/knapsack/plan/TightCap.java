package org.uwram.knapsack.plan;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumProblem;

/**
 * Tries {@link Exchanges} before a method that would take long under a cap on items. They settle most totals that need
 * nearly all the items allowed, as in a search for the fewest.
 */
final class TightCap implements Selections {
    private static final double SHARE_OF_EXACT = 0.25, MIN_NANOS = 1e6, MAX_NANOS = 1e9;

    private final Selections next;
    private final Stock stock;
    private final SumProblem problem;
    private final SumSolver solver;
    private final double budget;
    private long @Nullable [] found;

    private TightCap(Selections next, Stock stock, SumProblem problem, SumSolver solver, double budget) {
        this.next = next;
        this.stock = stock;
        this.problem = problem;
        this.solver = solver;
        this.budget = budget;
    }

    /** Returns the next method alone if that is quick. The problem gives only the totals that could exist. */
    static Selections before(Selections next, double exactNanos, Stock stock, SumProblem problem, SumSolver solver) {
        double budget = solver.choice == SumSolver.Choice.EXCHANGES
                ? MAX_NANOS
                : Math.min(SHARE_OF_EXACT * exactNanos, MAX_NANOS);
        return budget < MIN_NANOS ? next : new TightCap(next, stock, problem, solver, budget);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        OptionalLong ideal = problem.ideal(least, target, most);
        if (ideal.isEmpty()) {
            return ideal;
        }
        Exchanges exchanges = new Exchanges(stock, ideal.getAsLong(), budget, solver.ticker);
        found = exchanges.find(way -> true);
        if (found != null) {
            return ideal;
        }
        return (exchanges.wasExhaustive() && least == most) ? OptionalLong.empty() : next.nearest(least, target, most);
    }

    @Override
    public long[] anyWay(long total) {
        return found != null ? found : next.anyWay(total);
    }

    @Override
    public Ways everyWay(long total) {
        if (problem.ideal(total, total, total).isEmpty()) {
            return () -> null;
        }
        Exchanges first = new Exchanges(stock, total, budget, solver.ticker);
        if (first.find(way -> true) == null) {
            return first.wasExhaustive() ? () -> null : next.everyWay(total);
        }
        return new GuessedFirst(
                isNew -> new Exchanges(stock, total, budget, solver.ticker).find(isNew), () -> next.everyWay(total));
    }

    @Override
    public void close() {
        next.close();
    }
}
