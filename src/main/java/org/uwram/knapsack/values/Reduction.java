package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.uwram.runtime.Ticker;

/**
 * Settles most items of a 0/1 knapsack without a table. The greedy solution takes the densest items up to a break item.
 * Going against it on one item loses at least that item's distance from the break item's density (Dembo and Hammer,
 * 1980), which for most items is more than any better solution could afford.
 */
public final class Reduction {
    /** How many items on each side of the break get a first solution, whose value decides how many stay open. */
    private static final int CORE = 16;

    /** Covers the rounding of doubles, relative to the numbers involved. It can only leave more items open. */
    private static final double ROUNDING = 1e-12;

    /** The share of the progress bar that goes to the first solution. */
    private static final double SHARE_OF_CORE = 0.05;

    private final List<Option> items;
    private final long capacity;
    private final Ticker ticker;
    private int breakIndex;

    private Reduction(List<Option> unsorted, long capacity, Ticker ticker) {
        items = unsorted.stream().sorted(Option::denserFirst).toList();
        this.capacity = capacity;
        this.ticker = ticker;
    }

    public static List<Option> pack(List<Option> items, long capacity, Ticker ticker) {
        return new Reduction(items, capacity, ticker).pack();
    }

    private List<Option> pack() {
        long room = capacity;
        for (; breakIndex < items.size() && items.get(breakIndex).weight() <= room; breakIndex++) {
            room -= items.get(breakIndex).weight();
        }
        if (breakIndex == items.size()) {
            return items;
        }
        IntPredicate core = i -> Math.abs(i - breakIndex) <= CORE;
        List<Option> first = solveWithOpen(core, 0, SHARE_OF_CORE);
        double density =
                (double) items.get(breakIndex).value() / items.get(breakIndex).weight();
        double affordable = room * density * (1 + ROUNDING)
                - (value(first) + 1 - value(items.subList(0, breakIndex))) * (1 - ROUNDING);
        IntPredicate open = i -> {
            double worth = items.get(i).value(), cost = items.get(i).weight() * density;
            return Math.abs(worth - cost) <= affordable + ROUNDING * (worth + cost);
        };
        if (IntStream.range(0, items.size()).filter(open).allMatch(core)) {
            return first;
        }
        List<Option> second = solveWithOpen(open, SHARE_OF_CORE, 1);
        return value(second) > value(first) ? second : first;
    }

    /** Returns the best solution that agrees with the greedy one on all but the open items. */
    private List<Option> solveWithOpen(IntPredicate isOpen, double from, double to) {
        List<Option> taken = new ArrayList<>();
        List<List<Option>> open = new ArrayList<>();
        long room = capacity;
        for (int i = 0; i < items.size(); i++) {
            if (isOpen.test(i)) {
                open.add(List.of(items.get(i)));
            } else if (i < breakIndex) {
                taken.add(items.get(i));
                room -= items.get(i).weight();
            }
        }
        taken.addAll(Packer.pack(open, room, ticker, from, to));
        return taken;
    }

    private static long value(List<Option> options) {
        return options.stream().mapToLong(Option::value).sum();
    }
}
