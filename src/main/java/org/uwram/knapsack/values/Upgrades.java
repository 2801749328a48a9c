package org.uwram.knapsack.values;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.uwram.runtime.Ticker;

/** A knapsack that takes at most one option from each group. In a group, weights and values rise together. */
public final class Upgrades {
    private static final int HALVINGS = 200;

    private Upgrades() {}

    public static void pack(List<List<Option>> groups, long capacity, Packing best, Ticker ticker) {
        if (ticker.hasDeadline()) {
            priceTheWeight(groups, capacity, best);
        }
        best.offer(Packer.pack(groups, capacity, ticker, 0, 1));
        best.prove();
    }

    /**
     * With a price on weight, each group chooses alone. The lowest price at which all fits gives a solution and a
     * bound.
     */
    private static void priceTheWeight(List<List<Option>> groups, long capacity, Packing best) {
        double low = 0, high = Long.MAX_VALUE;
        for (int i = 0; i < HALVINGS && high - low > Reduction.ROUNDING * high; i++) {
            double price = (low + high) / 2;
            if (weightOf(choose(groups, price)) > capacity) {
                low = price;
            } else {
                high = price;
            }
        }
        List<Option> chosen = choose(groups, high);
        best.offer(chosen);
        double slack = Reduction.ROUNDING
                * groups.stream().mapToDouble(group -> group.getLast().value()).sum();
        best.limit((long) ((best.value() + high * (capacity - weightOf(chosen))) * (1 + Reduction.ROUNDING) + slack));
    }

    private static List<Option> choose(List<List<Option>> groups, double price) {
        ToDoubleFunction<Option> gain = option -> option.value() - price * option.weight();
        return groups.stream()
                .map(group -> Collections.max(group, Comparator.comparingDouble(gain)))
                .filter(option -> gain.applyAsDouble(option) > 0)
                .toList();
    }

    private static long weightOf(List<Option> options) {
        return options.stream().mapToLong(Option::weight).sum();
    }
}
