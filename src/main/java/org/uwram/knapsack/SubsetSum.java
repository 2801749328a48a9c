package org.uwram.knapsack;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.SumProblem;
import org.uwram.runtime.Ticker;

/**
 * Which of some amounts add up to a total. Amounts may be negative, and {@link FixedPoint} makes them from decimals.
 * Every answer is exact. A problem is immutable and safe to share among threads.
 *
 * {@snippet :
 * Optional<Selection> paid = SubsetSum.of(1210, 3020, 4230, 770).withMaxItems(3).exactly(5000);
 * }
 *
 * <p>With n items and totals that span t, solving takes time of n t over the vector's width, and t / 4 bytes. A cap of
 * c items multiplies both by c + 1. Up to 42 items need no table, whatever their size; one that may be taken c times
 * counts as about log2 c items. If the table would not fit in the heap, a {@link LimitExceededException} says how much
 * it needed; totals past 2^62, negative counts and arrays of the wrong length get an {@link IllegalArgumentException}.
 * If the thread is interrupted, solving throws {@link CancellationException}.
 */
public final class SubsetSum {
    private final long[] amounts;
    private final Items items;
    private final long maxItems;
    private final @Nullable DoubleConsumer listener;

    private SubsetSum(long[] amounts, Items items, long maxItems, @Nullable DoubleConsumer listener) {
        this.amounts = amounts;
        this.items = items;
        this.maxItems = maxItems;
        this.listener = listener;
    }

    /** {@return whether some of the amounts, each taken at most once, add up to the target} It takes t / 8 bytes. */
    public static boolean isReachable(long[] amounts, long target) {
        try (SumProblem problem = of(amounts).problem(target, target, false, new Ticker(null))) {
            return problem.nearest(target, target, target).isPresent();
        }
    }

    /** {@return the problem in which each amount may be taken once} */
    public static SubsetSum of(long... amounts) {
        return new SubsetSum(amounts.clone(), Items.each(amounts.length, 1), SumMethod.NO_CAP, null);
    }

    /** {@return this problem with each amount taken up to its count} Replaces {@link #unbounded} and classes. */
    public SubsetSum withCounts(long... counts) {
        return new SubsetSum(amounts, items.withCounts(counts), maxItems, listener);
    }

    /**
     * {@return this problem with each amount taken any number of times} Replaces counts and classes. Amounts of both
     * signs then need {@link #withMaxItems}; without it, an amount of zero is never taken.
     */
    public SubsetSum unbounded() {
        return new SubsetSum(amounts, Items.each(amounts.length, Items.UNBOUNDED), maxItems, listener);
    }

    /** {@return this problem with exactly one amount taken of those that share each class number} Replaces counts. */
    public SubsetSum withClasses(int... classes) {
        return new SubsetSum(amounts, items.withClasses(classes), maxItems, listener);
    }

    /** {@return this problem with at most this many items taken, counting repeats} */
    public SubsetSum withMaxItems(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the cap on items is " + count + ", but cannot be negative");
        }
        return new SubsetSum(amounts, items, count, listener);
    }

    /** {@return this problem with a listener} It hears a rising fraction from 0 to 1, on the calling thread. */
    public SubsetSum withProgress(DoubleConsumer listener) {
        return new SubsetSum(amounts, items, maxItems, Objects.requireNonNull(listener));
    }

    /** {@return items that add up to the target, if any do} */
    public Optional<Selection> exactly(long target) {
        return nearest(target, 0);
    }

    /** {@return items with the total nearest the target, if one is within the tolerance} Of two, the lower wins. */
    public Optional<Selection> nearest(long target, long tolerance) {
        long lo = lowest(target, tolerance), hi = highest(target, tolerance);
        if (!items.hasClasses()) {
            // A total further out than the largest amount comes nearer if one item is left out.
            long largest = Arrays.stream(amounts)
                    .map(amount -> Math.abs(Math.max(amount, -Long.MAX_VALUE)))
                    .max()
                    .orElse(0);
            lo = Math.max(lo, Math.min(0, lowest(target, largest)));
            hi = Math.min(hi, Math.max(0, highest(target, largest)));
        }
        return solve(lo, target, hi);
    }

    /** {@return items with the greatest total that is at most the target, if any total is} */
    public Optional<Selection> atMost(long target) {
        return solve(Long.MIN_VALUE, target, target);
    }

    /**
     * {@return every distinct selection with a total within the tolerance, nearest totals first} Each is found when it
     * is consumed, in no more time than the first. A listener hears 1 only when the stream is exhausted.
     */
    public Stream<Selection> all(long target, long tolerance) {
        long lo = lowest(target, tolerance), hi = highest(target, tolerance);
        Ticker ticker = new Ticker(listener);
        Solutions solutions = new Solutions(problem(lo, hi, true, ticker), ticker, amounts.length, lo, target, hi);
        return StreamSupport.stream(solutions, false);
    }

    /**
     * {@return the items of one side of a split in two whose totals differ least} It is the side with less or as much.
     */
    public static Selection partition(long[] amounts) {
        return partition(amounts, _ -> {});
    }

    /** Like {@link #partition(long[])}, with a listener as in {@link #withProgress}. */
    public static Selection partition(long[] amounts, DoubleConsumer listener) {
        Items.requireTotalFits("amounts", amounts, _ -> 1);
        return of(amounts)
                .withProgress(listener)
                .atMost(Math.floorDiv(Arrays.stream(amounts).sum(), 2))
                .orElseThrow();
    }

    private Optional<Selection> solve(long lo, long target, long hi) {
        Ticker ticker = new Ticker(listener);
        try (SumProblem problem = problem(lo, hi, true, ticker)) {
            OptionalLong total = problem.nearest(lo, target, hi);
            return ticker.finish(
                    total.isPresent()
                            ? Optional.of(new Selection(problem.anyWay(total.getAsLong())))
                            : Optional.empty());
        }
    }

    private SumProblem problem(long lo, long hi, boolean withItems, Ticker ticker) {
        return new SumProblem(amounts, items, maxItems, lo, hi, withItems, ticker);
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
