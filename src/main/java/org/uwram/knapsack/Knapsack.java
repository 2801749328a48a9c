package org.uwram.knapsack;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.values.ItemClasses;
import org.uwram.knapsack.values.Option;
import org.uwram.knapsack.values.Packing;
import org.uwram.knapsack.values.Reduction;
import org.uwram.knapsack.values.Upgrades;
import org.uwram.runtime.Memory;
import org.uwram.runtime.OutOfTimeException;
import org.uwram.runtime.Ticker;

/**
 * Which items are worth the most within a weight. Every answer is exact, unless you give a time limit. A problem is
 * immutable and safe to share among threads.
 *
 * {@snippet :
 * long value = Knapsack.of(weights, values).solve(capacity).orElseThrow().total(values);
 * }
 *
 * <p>Bounds usually settle most items. The rest are searched with lists of weights and values, whose length does not
 * depend on the size of the numbers. If those grow long, a table takes over: for n open items and a capacity c, it
 * takes time of n c over the vector's lanes, and 8 c bytes, or 16 c if the values add up past 2^31. If neither fits in
 * the heap, a {@link LimitExceededException} says how much it needed; totals past 2^62, negative weights or counts and
 * arrays of the wrong length get an {@link IllegalArgumentException}. If the thread is interrupted, solving throws
 * {@link CancellationException}.
 */
public final class Knapsack {

    private final long[] weights;
    private final long[] values;
    private final Items items;
    private final @Nullable DoubleConsumer listener;

    private Knapsack(long[] weights, long[] values, Items items, @Nullable DoubleConsumer listener) {
        this.weights = weights;
        this.values = values;
        this.items = items;
        this.listener = listener;
    }

    /** {@return the problem in which each item may be taken once} Weights may not be negative. */
    public static Knapsack of(long[] weights, long[] values) {
        Items.requireSameLength(weights.length, values.length, "values");
        Items.requireNonNegative(weights, "weight");
        return new Knapsack(weights.clone(), values.clone(), Items.each(weights.length, 1), null);
    }

    /** {@return this problem with each item taken up to its count} Replaces {@link #unbounded} and classes. */
    public Knapsack withCounts(long... counts) {
        return new Knapsack(weights, values, items.withCounts(counts), listener);
    }

    /** {@return this problem with each item taken any number of times} Replaces counts and classes. */
    public Knapsack unbounded() {
        return new Knapsack(weights, values, Items.each(weights.length, Items.UNBOUNDED), listener);
    }

    /** {@return this problem with exactly one item taken of those that share each class number} Replaces counts. */
    public Knapsack withClasses(int... classes) {
        return new Knapsack(weights, values, items.withClasses(classes), listener);
    }

    /** {@return this problem with a listener} It hears a rising fraction from 0 to 1, on the calling thread. */
    public Knapsack withProgress(DoubleConsumer listener) {
        return new Knapsack(weights, values, items, Objects.requireNonNull(listener));
    }

    /**
     * {@return items of the greatest value whose weight is at most the capacity} Only classes can leave none.
     *
     * @throws IllegalArgumentException if the capacity is negative, or an unbounded item has a value but no weight
     */
    public Optional<Selection> solve(long capacity) {
        return solve(capacity, new Ticker(listener)).selection();
    }

    /**
     * {@return the same, or the best found within a time} It also stops, unproven, where it would otherwise be refused
     * for its size.
     */
    public Answer solve(long capacity, Duration limit) {
        return solve(capacity, new Ticker(listener, limit));
    }

    private Answer solve(long capacity, Ticker ticker) {
        if (capacity < 0) {
            throw new IllegalArgumentException("the capacity is negative");
        }
        long factor = Items.commonFactor(Arrays.stream(weights));
        long[] scaled = Arrays.stream(weights).map(weight -> weight / factor).toArray();
        return ticker.finish(
                items.hasClasses()
                        ? solveClasses(scaled, capacity / factor, ticker)
                        : solveCounts(scaled, capacity / factor, ticker));
    }

    private Answer solveCounts(long[] scaled, long capacity, Ticker ticker) {
        long[] usable = new long[scaled.length], counts = new long[scaled.length];
        for (int i = 0; i < scaled.length; i++) {
            if (values[i] > 0) {
                usable[i] = scaled[i] == 0 ? items.counts[i] : Math.min(items.counts[i], capacity / scaled[i]);
            }
            if (scaled[i] == 0 && usable[i] == Items.UNBOUNDED) {
                throw new IllegalArgumentException(
                        "item " + i + " is unbounded, weighs nothing and has a value, so no solution is best");
            }
        }
        Items.requireTotalFits("weights", weights, i -> usable[i]);
        Items.requireTotalFits("values", values, i -> usable[i]);
        for (int i = 0; i < scaled.length; i++) {
            if (scaled[i] == 0) {
                counts[i] = usable[i];
                usable[i] = 0;
            }
        }
        Packing best =
                search(packing -> Reduction.pack(bundles(scaled, usable, ticker), capacity, packing, ticker), ticker);
        if (!best.isProven()) {
            best.offer(firstThatFit(scaled, usable, capacity));
        }
        best.taken().forEach(option -> counts[option.index()] += option.count());
        return answer(counts, best);
    }

    private List<Option> bundles(long[] scaled, long[] usable, Ticker ticker) {
        Memory.require(
                Items.NAME,
                Option.BYTES * Arrays.stream(usable).map(Items::bundleCount).sum());
        List<Option> bundles = new ArrayList<>();
        for (int i = 0; i < scaled.length; i++) {
            for (long count : Items.bundles(usable[i])) {
                bundles.add(new Option(i, count, count * scaled[i], count * values[i]));
                ticker.countSteps(1);
            }
        }
        return bundles;
    }

    /** For a search that was stopped, perhaps before it had even sorted the items. */
    private List<Option> firstThatFit(long[] scaled, long[] usable, long room) {
        List<Option> taken = new ArrayList<>();
        for (int i = 0; i < scaled.length; i++) {
            if (usable[i] > 0 && scaled[i] <= room) {
                long count = Math.min(usable[i], room / scaled[i]);
                taken.add(new Option(i, count, count * scaled[i], count * values[i]));
                room -= count * scaled[i];
            }
        }
        return taken;
    }

    private Answer solveClasses(long[] scaled, long capacity, Ticker ticker) {
        Items.requireTotalFits("weights", weights, unused -> 1);
        Items.requireTotalFits("values", values, unused -> 1);
        ItemClasses classes = new ItemClasses(items.classes(), scaled, values);
        long room = capacity - classes.leastWeight();
        if (room < 0) {
            return new Answer(null, true, 0);
        }
        Packing best = search(packing -> Upgrades.pack(classes.upgrades(ticker), room, packing, ticker), ticker);
        if (!best.isProven()) {
            best.offer(classes.firstThatFit(room));
        }
        return answer(classes.countsWith(best.taken()), best);
    }

    private static Packing search(Consumer<Packing> method, Ticker ticker) {
        Packing best = new Packing();
        try {
            method.accept(best);
        } catch (OutOfTimeException | LimitExceededException e) {
            if (!ticker.hasDeadline()) {
                throw e;
            }
        }
        return best;
    }

    private Answer answer(long[] counts, Packing best) {
        Selection selection = new Selection(counts);
        return new Answer(
                selection,
                best.isProven(),
                selection.total(values) + Math.min(Items.MAX_TOTAL, best.bound() - best.value()));
    }
}
