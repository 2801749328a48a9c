package org.uwram.knapsack.values;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Ticker;

/**
 * A bound from how many items can fit, and how many a better solution needs (Martello and Toth, 1997). It closes the
 * gap where values follow the weights. For any price p of an item and d of a unit of weight, a solution of k items is
 * worth at most {@code p k + d room + sum of max(0, value - p - d weight)}.
 */
final class CountBound {
    private final OpenItems open;
    private final Ticker ticker;

    /** The item that Dantzig's solution takes in part, if any, and how many it takes in all. */
    private record Fractional(@Nullable Option part, double count) {}

    private CountBound(OpenItems open, Ticker ticker) {
        this.open = open;
        this.ticker = ticker;
    }

    /** Returns the most that a solution can be worth if it beats a value. */
    static long of(OpenItems open, long value, Ticker ticker) {
        ticker.requireTime(2 * PairSorter.NANOS_A_PAIR * open.items().size());
        long[] weights =
                open.items().stream().mapToLong(Option::weight).sorted().toArray();
        long[] values = open.items().stream().mapToLong(Option::value).sorted().toArray();
        int most = 0, fewest = 0;
        for (long room = open.room(); most < weights.length && weights[most] <= room; most++) {
            room -= weights[most];
        }
        for (long total = open.takenValue(); fewest < values.length && total <= value; ) {
            total += values[values.length - ++fewest];
        }
        CountBound bound = new CountBound(open, ticker);
        double count = bound.relax(0).count;
        long highest = Math.max(weights[weights.length - 1], values[values.length - 1]);
        if (count > most) {
            return bound.least(most, 0, highest);
        }
        return count < fewest ? bound.least(fewest, -highest, 0) : Long.MAX_VALUE;
    }

    /** The bound is least at the price where the count passes k. */
    private long least(int k, long low, long high) {
        while (high - low > 1) {
            long price = low + (high - low) / 2;
            if (relax(price).count > k) {
                low = price;
            } else {
                high = price;
            }
        }
        return Math.min(at(low, k), at(high, k));
    }

    private Fractional relax(long price) {
        long room = open.room();
        int count = 0;
        List<Option> priced = open.items().stream()
                .filter(item -> item.value() > price)
                .map(item -> new Option(0, 1, item.weight(), item.value() - price))
                .toList();
        ticker.countSteps(open.items().size());
        for (Option item : Option.byDensity(priced, ticker)) {
            if (item.weight() > room) {
                return new Fractional(item, count + (double) room / item.weight());
            }
            room -= item.weight();
            count++;
        }
        return new Fractional(null, count);
    }

    private long at(long price, int k) {
        Option part = Objects.requireNonNullElse(relax(price).part, new Option(0, 0, 1, 0));
        BigInteger total =
                product(part.value(), open.room()).add(product(price, k).multiply(BigInteger.valueOf(part.weight())));
        for (Option item : open.items()) {
            ticker.countSteps(1);
            total = total.add(product(item.value() - price, part.weight())
                    .subtract(product(part.value(), item.weight()))
                    .max(BigInteger.ZERO));
        }
        return open.takenValue()
                + total.divide(BigInteger.valueOf(part.weight()))
                        .max(BigInteger.ZERO)
                        .min(BigInteger.valueOf(Items.MAX_TOTAL))
                        .longValue();
    }

    private static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }
}
