package org.uwram.knapsack.plan;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.knapsack.sums.Selections;

/**
 * The selections of exactly k items, for a small k and amounts of any size. With the items in order of amount, the last
 * few of a selection are looked up in a sorted table of {@link Tails}. The first ones are tried one by one, as far as
 * their totals allow.
 */
final class Combinations implements Selections {
    private static final int MAX_K = 64, MAX_COPIES = 1 << 22;
    private static final double NANOS_A_TRY = 40;

    /**
     * The most tries take a few minutes. A search that could need more is given a trial of a few seconds before it is
     * refused, because its bounds often end it early.
     */
    private static final double MAX_TRIES = 1e10, TRIAL_TRIES = 1e8;

    private static final int TRIES_A_TICK = 1 << 14;

    private final Stock stock;
    private final int k;
    private final SumSolver solver;

    /** An item that may be taken several times has a copy for each. */
    private final int[] itemOf;

    private final long[] amounts;

    /** The totals of the first copies. */
    private final long[] before;

    private final int headSize;
    private final double allowedTries;
    private @Nullable Tails tails;
    private long tries;
    /** The copies of the best selection so far. */
    private int @Nullable [] found;

    Combinations(Stock stock, int k, SumSolver solver) {
        this.stock = stock;
        this.k = k;
        this.solver = solver;
        IntStream.Builder copies = IntStream.builder();
        for (int item : stock.sortedBy(amount -> amount, solver.ticker)) {
            for (long copy = 0; copy < Math.min(k, stock.items.counts[item]); copy++) {
                copies.add(item);
            }
        }
        itemOf = copies.build().toArray();
        amounts = IntStream.of(itemOf).mapToLong(item -> stock.amounts[item]).toArray();
        before = new long[amounts.length + 1];
        for (int i = 0; i < amounts.length; i++) {
            before[i + 1] = before[i] + amounts[i];
        }
        headSize = k - Tails.sizeFor(amounts.length, k);
        allowedTries = (solver.ticker.hasDeadline() || Tails.choose(amounts.length, headSize) <= MAX_TRIES)
                ? Double.POSITIVE_INFINITY
                : TRIAL_TRIES;
    }

    /** Returns how long a search takes at worst, or infinity if none can be started. */
    static double nanos(Stock stock, long k) {
        long copies = k > MAX_K
                ? Long.MAX_VALUE
                : Arrays.stream(stock.items.counts)
                        .map(count -> Math.min(count, k))
                        .sum();
        if (copies > MAX_COPIES || stock.items.hasClasses()) {
            return Double.POSITIVE_INFINITY;
        }
        int tail = Tails.sizeFor((int) copies, (int) k);
        return NANOS_A_TRY
                * (10.0 * copies + Tails.choose((int) copies, tail) + Tails.choose((int) copies, (int) k - tail));
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        try {
            return search(new WantedTotals(least, target, most).within(-Items.MAX_TOTAL, Items.MAX_TOTAL));
        } finally {
            // An offer takes a pass over all the items, so it is made once, even if the search was stopped.
            if (found != null) {
                solver.best.offer(counts(found));
            }
        }
    }

    private OptionalLong search(WantedTotals goal) {
        OptionalLong best = OptionalLong.empty();
        solver.ticker.begin(0, 1, Tails.choose(amounts.length, headSize));
        for (Head head = new Head(); !goal.isEmpty() && head.advance(goal); ) {
            Tails table = tails();
            int start = table.firstFrom(Math.max(goal.target() - head.sum(), sumOf(head.end(), k - headSize)));
            for (int step = -1; step <= 1; step += 2) {
                for (int at = step < 0 ? start - 1 : start;
                        at >= 0 && at < table.size && goal.contains(head.sum() + table.sums[at]);
                        at += step) {
                    if (table.sums[at] < sumOf(head.end(), k - headSize)) {
                        break;
                    }
                    count();
                    // Of the tails with one sum, the last starts latest.
                    int last = table.firstFrom(table.sums[at] + 1) - 1;
                    if (table.start(last) >= head.end()) {
                        best = OptionalLong.of(head.sum() + table.sums[at]);
                        goal = goal.betterThan(best.getAsLong());
                        found = head.with(table, last);
                    }
                    at = step < 0 ? table.firstFrom(table.sums[at]) : last;
                }
            }
        }
        return best;
    }

    @Override
    public long[] anyWay(long total) {
        return counts(Objects.requireNonNull(found));
    }

    @Override
    public Ways everyWay(long total) {
        WantedTotals goal = new WantedTotals(total, total, total);
        Head head = new Head();
        return new Ways() {
            private int at = -1;

            @Override
            public long @Nullable [] next() {
                while (true) {
                    for (;
                            at >= 0 && head.sum() + tails().sums[at] == total && tails().start(at) >= head.end();
                            count()) {
                        int[] copies = head.with(tails(), at--);
                        if (takesFirstCopies(copies)) {
                            return counts(copies);
                        }
                    }
                    at = -1;
                    if (!head.advance(goal)) {
                        return null;
                    }
                    at = tails().firstFrom(total - head.sum() + 1) - 1;
                }
            }
        };
    }

    private Tails tails() {
        if (tails == null) {
            solver.ticker.requireTime(PairSorter.NANOS_A_PAIR * Tails.choose(amounts.length, k - headSize));
            tails = new Tails(amounts, k - headSize);
        }
        return tails;
    }

    private long sumOf(int first, int count) {
        return before[first + count] - before[first];
    }

    private boolean takesFirstCopies(int[] copies) {
        return IntStream.range(0, k)
                .allMatch(i -> copies[i] == 0
                        || itemOf[copies[i] - 1] != itemOf[copies[i]]
                        || (i > 0 && copies[i - 1] == copies[i] - 1));
    }

    private long[] counts(int[] copies) {
        long[] counts = new long[stock.amounts.length];
        for (int copy : copies) {
            counts[itemOf[copy]]++;
        }
        return counts;
    }

    private void count() {
        if (++tries % TRIES_A_TICK == 0) {
            solver.ticker.advance(TRIES_A_TICK);
            if (tries > allowedTries) {
                throw new LimitExceededException(
                        "the number of combinations to try", (long) Tails.choose(amounts.length, headSize), (long)
                                MAX_TRIES);
            }
        }
    }

    /** Steps through the first copies of a selection, in rising order. */
    private final class Head {
        private final int[] copies = new int[headSize];
        private final long[] sums = new long[headSize + 1];
        private boolean started;
        private boolean ended = k > amounts.length;

        long sum() {
            return sums[headSize];
        }

        /** Returns the first copy that the tail may take. */
        int end() {
            return headSize == 0 ? 0 : copies[headSize - 1] + 1;
        }

        int[] with(Tails table, int at) {
            int[] all = Arrays.copyOf(copies, k);
            table.write(at, all, headSize);
            return all;
        }

        boolean advance(WantedTotals goal) {
            int depth = 0, copy = 0;
            if (started) {
                depth = headSize - 1;
                copy = depth < 0 ? 0 : copies[depth] + 1;
            }
            started = true;
            for (; !ended && depth >= 0 && depth < headSize; copy++) {
                count();
                int after = k - depth - 1;
                if (copy + after >= amounts.length || sums[depth] + sumOf(copy, after + 1) > goal.hi()) {
                    // No later copy will do either, so the one before this moves on.
                    depth--;
                    copy = depth < 0 ? 0 : copies[depth];
                } else if (sums[depth] + amounts[copy] + sumOf(amounts.length - after, after) >= goal.lo()) {
                    copies[depth] = copy;
                    sums[depth + 1] = sums[depth] + amounts[copy];
                    depth++;
                }
            }
            ended |= depth < 0;
            return !ended;
        }
    }
}
