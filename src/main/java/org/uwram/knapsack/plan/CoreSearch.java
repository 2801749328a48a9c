package org.uwram.knapsack.plan;

import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumProblem;

/**
 * Tries for an exact total before a method that would take long. Among many items one nearly always exists: a few
 * dozen, the core, reach most totals near the middle of their range, so the others need only come near. A miss proves
 * nothing, so the exact method then takes over.
 */
final class CoreSearch implements Selections {
    /**
     * A core has this many items at first, and grows with each try. An item that may be taken c times counts as log2 c.
     */
    static final int FIRST_BITS = 12, MAX_BITS = 52;

    private static final double NANOS_A_SUM = 100, NANOS_AN_ITEM = 300, SHARE_OF_EXACT = 0.25, MAX_NANOS = 5e9;

    private final Stock stock;
    private final SumProblem problem;
    private final Selections exact;
    private final double budget;
    private final SumSolver solver;
    private @Nullable Cores cores;
    private int firstBits = FIRST_BITS;
    private long @Nullable [] found;

    private CoreSearch(Stock stock, SumProblem problem, Selections exact, double budget, SumSolver solver) {
        this.stock = stock;
        this.problem = problem;
        this.exact = exact;
        this.budget = budget;
        this.solver = solver;
        // Among very many items a try takes long whatever its core, so it may as well start with a larger one.
        while (firstBits < MAX_BITS && nanos(firstBits + 2, 0) < nanos(0, stock.amounts.length) / 100) {
            firstBits += 2;
        }
    }

    /** Returns the exact method alone if that is quick. The problem gives only the totals that could exist. */
    static Selections before(Selections exact, double exactNanos, Stock stock, SumProblem problem, SumSolver solver) {
        double least = 10 * nanos(2 * FIRST_BITS, stock.amounts.length);
        if (solver.choice == SumSolver.Choice.CORE) {
            return new CoreSearch(stock, problem, exact, least, solver);
        }
        double budget = Math.min(SHARE_OF_EXACT * exactNanos, Math.max(MAX_NANOS, least));
        return budget < least ? exact : new CoreSearch(stock, problem, exact, budget, solver);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        OptionalLong ideal = problem.ideal(least, target, most);
        found = ideal.isPresent() ? find(new WantedTotals(least, ideal.getAsLong(), most), any -> true) : null;
        return (found != null || ideal.isEmpty()) ? ideal : exact.nearest(least, target, most);
    }

    @Override
    public long[] anyWay(long total) {
        return found != null ? found : exact.anyWay(total);
    }

    @Override
    public Ways everyWay(long total) {
        if (problem.ideal(total, total, total).isEmpty()) {
            return exact.everyWay(total);
        }
        return new GuessedFirst(
                isNew -> find(new WantedTotals(total, total, total), isNew), () -> exact.everyWay(total));
    }

    @Override
    public void close() {
        exact.close();
    }

    private static double nanos(int bits, int items) {
        return NANOS_A_SUM * Math.pow(2, bits / 2.0) + NANOS_AN_ITEM * items;
    }

    private long @Nullable [] find(WantedTotals goal, Predicate<long[]> isNew) {
        if (cores == null) {
            cores = stock.items.hasClasses()
                    ? new CoresOfClasses(stock, solver.ticker)
                    : new CoresOfItems(stock, solver.ticker);
        }
        double allBits = cores.allBits(), left = budget;
        int items = stock.available().length;
        for (int bits = firstBits, round = 0; (left -= nanos(bits, items)) > 0; round++) {
            long[] way = cores.attempt(bits, round, goal);
            if (way != null) {
                solver.best.offer(way);
                if (stock.total(way) == goal.target() && isNew.test(way)) {
                    firstBits = bits;
                    return way;
                }
            }
            if (bits >= allBits) {
                break;
            }
            if (bits < MAX_BITS && 2 * nanos(bits + 2, items) < left) {
                bits += 2;
            }
        }
        return null;
    }
}
