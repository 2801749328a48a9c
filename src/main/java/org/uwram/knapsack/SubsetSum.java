package org.uwram.knapsack;

import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.plan.BestSoFar;
import org.uwram.knapsack.plan.Stock;
import org.uwram.knapsack.plan.SumSolver;
import org.uwram.knapsack.plan.WantedTotals;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.runtime.OutOfTimeException;
import org.uwram.runtime.Ticker;

/**
 * Which of some amounts add up to a total. Amounts may be negative, and {@link FixedPoint} makes them from decimals.
 * Every answer is exact, unless you give a time limit. A problem is immutable and safe to share among threads.
 *
 * {@snippet :
 * Optional<Selection> paid = SubsetSum.of(1210, 3020, 4230, 770).withMaxItems(3).exactly(5000);
 * }
 *
 * <p>Among many items, an exact total is usually found at once, whatever their size. To prove that there is none takes
 * one of three methods. With n items and totals that span t, a table takes time of n t over the vector's width, and t /
 * 4 bytes; a cap of c items multiplies both by c + 1. Up to 60 items need no table; one that may be taken c times
 * counts as about log2 c items. Nor do a few items out of many. If none of them will do, a {@link
 * LimitExceededException} says what was needed; totals past 2^62, negative counts and arrays of the wrong length get an
 * {@link IllegalArgumentException}. If the thread is interrupted, solving throws {@link CancellationException}.
 */
public final class SubsetSum {
    private final Stock stock;
    private final boolean fewestFirst;
    private final @Nullable DoubleConsumer listener;

    private SubsetSum(Stock stock, boolean fewestFirst, @Nullable DoubleConsumer listener) {
        this.stock = stock;
        this.fewestFirst = fewestFirst;
        this.listener = listener;
    }

    /** {@return whether some of the amounts, each taken at most once, add up to the target} It takes t / 8 bytes. */
    public static boolean isReachable(long[] amounts, long target) {
        Ticker ticker = new Ticker(null);
        Stock stock = of(amounts).stock;
        WantedTotals goal = new WantedTotals(target, target, target);
        try (Selections selections = new SumSolver(ticker, new BestSoFar(stock, goal)).planWithoutWays(stock, goal)) {
            return selections.nearest(target, target, target).isPresent();
        }
    }

    /** {@return the problem in which each amount may be taken once} */
    public static SubsetSum of(long... amounts) {
        return new SubsetSum(
                new Stock(amounts.clone(), Items.each(amounts.length, 1), 0, SumMethod.NO_CAP), false, null);
    }

    /** {@return this problem with each amount taken up to its count} Replaces {@link #unbounded} and classes. */
    public SubsetSum withCounts(long... counts) {
        return with(stock.withItems(stock.items.withCounts(counts)));
    }

    /**
     * {@return this problem with each amount taken any number of times} Replaces counts and classes. Amounts of both
     * signs then need {@link #withMaxItems}; without it, an amount of zero is never taken.
     */
    public SubsetSum unbounded() {
        return with(stock.withItems(Items.each(stock.amounts.length, Items.UNBOUNDED)));
    }

    /** {@return this problem with exactly one amount taken of those that share each class number} Replaces counts. */
    public SubsetSum withClasses(int... classes) {
        return with(stock.withItems(stock.items.withClasses(classes)));
    }

    /** {@return this problem with at most this many items taken, counting repeats} */
    public SubsetSum withMaxItems(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the cap on items is " + count + ", but cannot be negative");
        }
        return with(stock.between(stock.minItems, count));
    }

    /** {@return this problem with at least this many items taken, counting repeats} With 1, a total of 0 needs some. */
    public SubsetSum withMinItems(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the least number of items is " + count + ", but cannot be negative");
        }
        return with(stock.between(count, stock.maxItems));
    }

    /**
     * {@return this problem with the fewest items preferred among the selections that have one total} That is harder to
     * solve.
     */
    public SubsetSum fewestFirst() {
        return new SubsetSum(stock, true, listener);
    }

    /** {@return this problem with a listener} It hears a rising fraction from 0 to 1, on the calling thread. */
    public SubsetSum withProgress(DoubleConsumer listener) {
        return new SubsetSum(stock, fewestFirst, Objects.requireNonNull(listener));
    }

    /** {@return items that add up to the target, if any do} */
    public Optional<Selection> exactly(long target) {
        return nearest(target, 0);
    }

    /** {@return items with the total nearest the target, if one is within the tolerance} Of two, the lower wins. */
    public Optional<Selection> nearest(long target, long tolerance) {
        return solve(around(target, tolerance), new Ticker(listener)).selection();
    }

    /**
     * {@return the same, or the nearest found within a time} It also stops, unproven, where it would otherwise be
     * refused for its size.
     */
    public Answer nearest(long target, long tolerance, Duration limit) {
        return solve(around(target, tolerance), new Ticker(listener, limit));
    }

    /** {@return items with the greatest total that is at most the target, if any total is} */
    public Optional<Selection> atMost(long target) {
        return solve(new WantedTotals(Long.MIN_VALUE, target, target), new Ticker(listener))
                .selection();
    }

    /** {@return the same within a time} See {@link #nearest(long, long, Duration)}. */
    public Answer atMost(long target, Duration limit) {
        return solve(new WantedTotals(Long.MIN_VALUE, target, target), new Ticker(listener, limit));
    }

    /** {@return items with the least total that is at least the target, if any total is} */
    public Optional<Selection> atLeast(long target) {
        return solve(new WantedTotals(target, target, Long.MAX_VALUE), new Ticker(listener))
                .selection();
    }

    /** {@return the same within a time} See {@link #nearest(long, long, Duration)}. */
    public Answer atLeast(long target, Duration limit) {
        return solve(new WantedTotals(target, target, Long.MAX_VALUE), new Ticker(listener, limit));
    }

    /**
     * {@return another selection with the total of a known one} If the answer is proven and has none, the known one is
     * the only one.
     */
    public Answer another(Selection known, Duration limit) {
        long total = known.total(stock.amounts);
        WantedTotals goal = new WantedTotals(total, total, total);
        Ticker ticker = new Ticker(null, limit);
        try (Selections selections = new SumSolver(ticker, new BestSoFar(stock, goal)).plan(stock, goal, false)) {
            Selections.Ways ways = selections.everyWay(total);
            return new Answer(
                    Stream.generate(ways::next)
                            .takeWhile(Objects::nonNull)
                            .map(Selection::new)
                            .filter(way -> !way.equals(known))
                            .findFirst()
                            .orElse(null),
                    true,
                    total);
        } catch (OutOfTimeException | LimitExceededException e) {
            return new Answer(null, false, total);
        }
    }

    /**
     * {@return every distinct selection with a total within the tolerance, nearest totals first} Each is found when it
     * is consumed, in no more time than the first. A listener hears 1 only when the stream is exhausted.
     */
    public Stream<Selection> all(long target, long tolerance) {
        return all(around(target, tolerance), new Ticker(listener));
    }

    /**
     * Hands each selection that {@link #all} lists to an action, until that returns false or the time is up.
     *
     * @return false if the time ran out first, so that there may be more
     * @throws LimitExceededException if the problem is too large to list its selections
     */
    public boolean forEachWhile(long target, long tolerance, Duration limit, Predicate<? super Selection> action) {
        try {
            Iterator<Selection> selections =
                    all(around(target, tolerance), new Ticker(listener, limit)).iterator();
            for (boolean more = true; more && selections.hasNext(); ) {
                more = action.test(selections.next());
            }
            return true;
        } catch (OutOfTimeException e) {
            return false;
        }
    }

    /**
     * {@return the items of one side of a split in two whose totals differ least} It is the side with less or as much.
     */
    public static Selection partition(long[] amounts) {
        return partition(amounts, progress -> {});
    }

    /** Like {@link #partition(long[])}, with a listener as in {@link #withProgress}. */
    public static Selection partition(long[] amounts, DoubleConsumer listener) {
        Items.requireTotalFits("amounts", amounts, anyItem -> 1);
        return of(amounts)
                .withProgress(listener)
                .atMost(Math.floorDiv(Arrays.stream(amounts).sum(), 2))
                .orElseThrow();
    }

    /** Like {@link #partition(long[])}, but the two sides have as many items as each other, or one more. */
    public static Selection partitionEqualSize(long[] amounts) {
        return partitionEqualSize(amounts, progress -> {});
    }

    /** Like {@link #partitionEqualSize(long[])}, with a listener as in {@link #withProgress}. */
    public static Selection partitionEqualSize(long[] amounts, DoubleConsumer listener) {
        Items.requireTotalFits("amounts", amounts, anyItem -> 1);
        // One side of every split has this many items. Its total may lie above half the whole or below it: the two
        // sides differ by as much either way.
        int size = amounts.length / 2;
        long whole = Arrays.stream(amounts).sum();
        SubsetSum side = of(amounts).withMinItems(size).withMaxItems(size).withProgress(listener);
        long half = Math.floorDiv(whole, 2);
        Selection best = side.nearest(half, Long.MAX_VALUE).orElseThrow();
        long total = best.total(amounts);
        if (whole % 2 != 0 && total < half && amounts.length % 2 != 0) {
            best = side.nearest(whole - half, half - total - 1).orElse(best);
        }
        return 2 * best.total(amounts) <= whole ? best : best.others();
    }

    private SubsetSum with(Stock other) {
        return new SubsetSum(other, fewestFirst, listener);
    }

    private Stream<Selection> all(WantedTotals goal, Ticker ticker) {
        Selections selections = new SumSolver(ticker, new BestSoFar(stock, goal)).plan(stock, goal, fewestFirst);
        return StreamSupport.stream(new Solutions(selections, ticker, goal.lo(), goal.target(), goal.hi()), false);
    }

    private Answer solve(WantedTotals whole, Ticker ticker) {
        WantedTotals goal = narrowed(whole);
        BestSoFar best = new BestSoFar(stock, goal);
        if (ticker.hasDeadline()) {
            best.offerGreedy();
        }
        try (Selections selections = new SumSolver(ticker, best).plan(stock, goal, fewestFirst)) {
            OptionalLong total = selections.nearest(goal.lo(), goal.target(), goal.hi());
            return ticker.finish(new Answer(
                    total.isPresent() ? new Selection(selections.anyWay(total.getAsLong())) : null,
                    true,
                    total.orElse(goal.target())));
        } catch (OutOfTimeException | LimitExceededException e) {
            if (!ticker.hasDeadline()) {
                throw e;
            }

            long[] counts = best.counts();
            boolean exact = counts != null && !fewestFirst && stock.total(counts) == goal.target();
            return ticker.finish(new Answer(counts == null ? null : new Selection(counts), exact, goal.target()));
        }
    }

    /**
     * Drops totals that cannot be the nearest, which keeps tables small. A total that overshoots the target by more
     * than the largest amount comes nearer if one item is left out, unless the least number of items forbids that.
     */
    private WantedTotals narrowed(WantedTotals goal) {
        if (stock.items.hasClasses()) {
            return goal;
        }
        long largest = Arrays.stream(stock.amounts)
                .map(amount -> Math.abs(Math.max(amount, -Long.MAX_VALUE)))
                .max()
                .orElse(0);
        long needed = Math.min(largest, Long.MAX_VALUE / Math.max(1, stock.minItems)) * stock.minItems;
        return new WantedTotals(
                Math.max(goal.lo(), Math.min(-needed, lowest(goal.target(), largest))),
                goal.target(),
                Math.min(goal.hi(), Math.max(needed, highest(goal.target(), largest))));
    }

    private static WantedTotals around(long target, long tolerance) {
        return new WantedTotals(lowest(target, tolerance), target, highest(target, tolerance));
    }

    private static long lowest(long target, long tolerance) {
        if (tolerance < 0) {
            throw new IllegalArgumentException("the tolerance is negative");
        }
        return target <= Long.MIN_VALUE + tolerance ? Long.MIN_VALUE + 1 : target - tolerance;
    }

    private static long highest(long target, long tolerance) {
        return target > Long.MAX_VALUE - tolerance ? Long.MAX_VALUE : target + tolerance;
    }
}
