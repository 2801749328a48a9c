package org.uwram.knapsack;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.values.Option;
import org.uwram.knapsack.values.ValueRow;
import org.uwram.runtime.Ticker;

/**
 * The fewest coins that make an amount, from an endless supply of each kind unless counts are given. With n kinds, and
 * t the lesser of the amount and the largest coin squared, it takes time of n t log t over the vector's lanes, and 4 t
 * bytes. If that would not fit in the heap it throws {@link LimitExceededException}, and if the thread is interrupted
 * {@link CancellationException}.
 */
public final class Change {
    private static final long IMPOSSIBLE = Integer.MIN_VALUE / 2;

    private Change() {}

    /** {@return the fewest coins that add up to the amount, if any do} No coin may be negative. */
    public static Optional<Selection> fewestCoins(long[] coins, long amount) {
        return fewestCoins(coins, amount, progress -> {});
    }

    /** Like {@link #fewestCoins(long[], long)}, with a listener as in {@link SubsetSum#withProgress}. */
    public static Optional<Selection> fewestCoins(long[] coins, long amount, DoubleConsumer listener) {
        Items.requireNonNegative(coins, "amount");
        Ticker ticker = new Ticker(Objects.requireNonNull(listener));
        long factor = Arrays.stream(coins).filter(coin -> coin <= amount).reduce(0, Items::gcd);
        long[] counts = new long[coins.length];
        if (amount <= 0 || factor == 0 || amount % factor != 0) {
            return ticker.finish(amount == 0 ? Optional.of(new Selection(counts)) : Optional.empty());
        }
        long[] scaled = Arrays.stream(coins)
                .map(coin -> coin <= amount ? coin / factor : 0)
                .toArray();
        int largest = 0;
        for (int i = 0; i < scaled.length; i++) {
            if (scaled[i] > scaled[largest]) {
                largest = i;
            }
        }
        // If the largest coin is worth L, then among any L other coins some add up to a multiple of L, and largest
        // coins can replace those. So the other coins add up to less than L squared, and only that much needs a table.
        counts[largest] = Math.max(0, amount / factor / scaled[largest] - scaled[largest]);
        boolean possible = take(scaled, amount / factor - counts[largest] * scaled[largest], counts, ticker);
        return ticker.finish(possible ? Optional.of(new Selection(counts)) : Optional.empty());
    }

    /**
     * {@return the fewest coins that add up to the amount, with each kind taken up to its count} It is solved as a
     * {@link Knapsack}.
     */
    public static Optional<Selection> fewestCoins(long[] coins, long[] counts, long amount) {
        return fewestCoins(coins, counts, amount, progress -> {});
    }

    /** Like {@link #fewestCoins(long[], long[], long)}, with a listener as in {@link SubsetSum#withProgress}. */
    public static Optional<Selection> fewestCoins(long[] coins, long[] counts, long amount, DoubleConsumer listener) {
        Items.requireNonNegative(coins, "amount");
        Optional<Selection> any = SubsetSum.of(coins).withCounts(counts).exactly(amount);
        if (any.isEmpty()) {
            return new Ticker(listener).finish(any);
        }
        // Each coin costs 1, and a unit of the amount is worth more than a known way's coins cost together. So the most
        // valuable knapsack makes the whole amount, and does so with the fewest coins.
        long factor = Items.commonFactor(Arrays.stream(coins)),
                worth = any.get().totalCount() + 1;
        long[] units = Arrays.stream(coins)
                .map(coin -> coin <= amount ? coin / factor : 0)
                .toArray();
        Items.requireTotalFits("coins", units, anyItem -> worth);
        return Knapsack.of(
                        coins,
                        Arrays.stream(units).map(unit -> unit * worth - 1).toArray())
                .withCounts(counts)
                .withProgress(listener)
                .solve(amount);
    }

    /** Fills a row in which each coin is worth -1, then walks back through it. */
    private static boolean take(long[] coins, long amount, long[] counts, Ticker ticker) {
        long passes = Arrays.stream(coins)
                .filter(coin -> coin > 0)
                .map(coin -> Items.bundleCount(amount / coin))
                .sum();
        if (amount >= -IMPOSSIBLE) {
            throw new LimitExceededException(
                    "memory in bytes for " + ValueRow.NAME,
                    ValueRow.bytes(amount, -IMPOSSIBLE),
                    ValueRow.bytes(-IMPOSSIBLE, -IMPOSSIBLE));
        }
        ValueRow row = ValueRow.allocate(amount, Integer.MAX_VALUE, passes);
        int x = (int) amount;
        row.fill(1, x + 1, IMPOSSIBLE);
        ticker.begin(0, 1, (double) passes);
        for (int i = 0; i < coins.length; i++) {
            for (long count = 1; coins[i] > 0 && count * coins[i] <= amount; count *= 2) {
                row.offer(new Option(i, count, count * coins[i], -count), 0, x + 1);
                ticker.advance(1);
            }
        }
        for (int i = 0; i < coins.length; i++) {
            while (coins[i] > 0 && coins[i] <= x && row.get(x - (int) coins[i]) == row.get(x) + 1) {
                x -= (int) coins[i];
                counts[i]++;
            }
        }
        return x == 0;
    }
}
