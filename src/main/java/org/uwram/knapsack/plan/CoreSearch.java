package org.uwram.knapsack.plan;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.SumProblem;

/**
 * Tries for an exact total before a method that would take long. Among many items one nearly always exists: a few
 * dozen, the core, reach most totals near the middle of their range, so the others need only come near. A miss proves
 * nothing, and hands over.
 */
final class CoreSearch implements Selections {
    /**
     * A core has this many items at first, and grows with each try. An item that may be taken c times counts as log2 c.
     */
    private static final int FIRST_BITS = 12, MAX_BITS = 52;

    private static final double NANOS_A_SUM = 100, NANOS_AN_ITEM = 300, SHARE_OF_EXACT = 0.25, MAX_NANOS = 5e9;
    private static final int SWAPS_AN_ITEM = 20;

    /** Ways that are found like this are remembered, so that the exact method does not repeat them. */
    private static final int MAX_REMEMBERED_COUNTS = 1 << 20;

    private final Stock stock;
    private final SumProblem problem;
    private final Selections exact;
    private final double budget;
    private final SumSolver solver;
    private final int[] bySize;
    private final SplittableRandom random = new SplittableRandom(1);
    private int firstBits = FIRST_BITS;
    private long @Nullable [] found;

    private CoreSearch(Stock stock, SumProblem problem, Selections exact, double budget, SumSolver solver) {
        this.stock = stock;
        this.problem = problem;
        this.exact = exact;
        this.budget = budget;
        this.solver = solver;
        bySize = stock.sortedBy(Math::abs);
    }

    /** Returns the exact method alone if that is quick. The problem gives only the totals that could exist. */
    static Selections before(Selections exact, double exactNanos, Stock stock, SumProblem problem, SumSolver solver) {
        double least = 10 * nanos(2 * FIRST_BITS, stock.amounts.length);
        double budget =
                solver.choice == SumSolver.Choice.CORE ? least : Math.min(SHARE_OF_EXACT * exactNanos, MAX_NANOS);
        return (stock.items.hasClasses() || budget < least)
                ? exact
                : new CoreSearch(stock, problem, exact, budget, solver);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        OptionalLong ideal = problem.ideal(least, target, most);
        found = ideal.isPresent() ? find(new Goal(least, ideal.getAsLong(), most), any -> true) : null;
        return (found != null || ideal.isEmpty()) ? ideal : exact.nearest(least, target, most);
    }

    @Override
    public long[] anyWay(long total) {
        return found != null ? found : exact.anyWay(total);
    }

    @Override
    public Ways everyWay(long total) {
        Set<LongBuffer> seen = new HashSet<>();
        return new Ways() {
            private @Nullable Ways rest;

            @Override
            public long @Nullable [] next() {
                boolean trying = rest == null
                        && (long) seen.size() * stock.amounts.length < MAX_REMEMBERED_COUNTS
                        && problem.ideal(total, total, total).isPresent();
                long[] way = trying
                        ? find(new Goal(total, total, total), counts -> seen.add(LongBuffer.wrap(counts)))
                        : null;
                if (way == null) {
                    rest = rest != null ? rest : exact.everyWay(total);
                    do {
                        way = rest.next();
                    } while (way != null && seen.contains(LongBuffer.wrap(way)));
                }
                return way;
            }
        };
    }

    @Override
    public void close() {
        exact.close();
    }

    private static double nanos(int bits, int items) {
        return NANOS_A_SUM * Math.pow(2, bits / 2.0) + NANOS_AN_ITEM * items;
    }

    private long @Nullable [] find(Goal goal, Predicate<long[]> isNew) {
        double left = budget;
        int allBits = Arrays.stream(stock.items.counts)
                .mapToInt(count -> Items.bundles(count).length)
                .sum();
        for (int bits = firstBits, round = 0; (left -= nanos(bits, bySize.length)) > 0; round++) {
            long[] way = complete(core(bits, round % 3 == 2), goal);
            if (way != null && stock.total(way) == goal.target() && isNew.test(way)) {
                firstBits = bits;
                return way;
            }
            if (bits >= allBits) {
                break;
            }
            bits += (bits < MAX_BITS && 2 * nanos(bits + 2, bySize.length) < left) ? 2 : 0;
        }
        return null;
    }

    /** The smallest items have the densest sums, but may share a factor that others lack. */
    private long[] core(int bits, boolean mixed) {
        long[] core = new long[stock.amounts.length];
        long copies = (1L << Math.min(MAX_BITS / 2, Math.ceilDiv(bits, Math.max(1, bySize.length)))) - 1;
        for (int k = 0, left = bits; k < bySize.length && left > 0; k++) {
            int item = bySize[(mixed && 2 * left <= bits) ? random.nextInt(bySize.length) : k];
            if (core[item] == 0 && stock.amounts[item] != 0) {
                core[item] = Math.min(copies, stock.items.counts[item]);
                left -= Items.bundles(core[item]).length;
            }
        }
        return core;
    }

    /**
     * Returns the nearest that the core can come once the other items are fixed. Near misses count only against a
     * deadline.
     */
    private long @Nullable [] complete(long[] core, Goal goal) {
        double share = stock.maxItems < Stock.size(core) ? random.nextDouble(0.5) : 0.5;
        long[] way = approach(
                goal.target() - (long) (share * stock.total(core)),
                core,
                stock.maxItems - (long) (share * Math.min(stock.maxItems, Stock.size(core))));
        long fixed = stock.total(way),
                wanted = goal.target() - fixed,
                cap = stock.maxItems == SumMethod.NO_CAP ? stock.maxItems : stock.maxItems - Stock.size(way);
        Goal rest = solver.ticker.hasDeadline()
                ? goal.within(-Items.MAX_TOTAL, Items.MAX_TOTAL)
                : goal.within(goal.target(), goal.target());
        try (SumProblem inCore = new SumProblem(
                stock.amounts,
                stock.items.withCounts(core),
                cap,
                rest.lo() - fixed,
                rest.hi() - fixed,
                true,
                solver.ticker.silent())) {
            OptionalLong total = Double.isFinite(inCore.nanos())
                    ? inCore.nearest(rest.lo() - fixed, wanted, rest.hi() - fixed)
                    : OptionalLong.empty();
            if (total.isEmpty()) {
                return null;
            }
            long[] added = inCore.anyWay(total.getAsLong());
            Arrays.setAll(way, i -> way[i] + added[i]);
        }
        solver.best.offer(way);
        return way;
    }

    /** Comes near a total without the core: by the largest items first, and then by random swaps that help. */
    private long[] approach(long total, long[] core, long maxItems) {
        long[] way = new long[core.length], amounts = stock.amounts, counts = stock.items.counts;
        long missing = total;
        for (int k = 2 * bySize.length - 1; k >= 0; k--) {
            int item = bySize[k % bySize.length];
            if (amounts[item] != 0 && (k < bySize.length || random.nextInt(4) > 0)) {
                long more = Math.clamp(
                        Math.round((double) missing / amounts[item]),
                        -way[item],
                        Math.min(maxItems, counts[item] - core[item] - way[item]));
                way[item] += more;
                maxItems -= more;
                missing -= more * amounts[item];
            }
        }
        for (long swaps = (long) SWAPS_AN_ITEM * bySize.length; swaps > 0; swaps--) {
            int out = bySize[random.nextInt(bySize.length)], in = bySize[random.nextInt(bySize.length)];
            if (way[out] > 0
                    && way[in] < counts[in] - core[in]
                    && Math.abs((double) missing + amounts[out] - amounts[in]) < Math.abs((double) missing)) {
                way[out]--;
                way[in]++;
                missing += amounts[out] - amounts[in];
            }
        }
        solver.ticker.advance(0);
        return way;
    }
}
