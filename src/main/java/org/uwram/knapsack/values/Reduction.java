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
    static final double ROUNDING = 1e-12;

    /** The share of the progress bar that goes to the first solution. */
    private static final double SHARE_OF_CORE = 0.05;

    private final List<Option> items;
    private final long capacity;
    private final Ticker ticker;
    private final Packing best;
    private int breakIndex;

    private Reduction(List<Option> unsorted, long capacity, Packing best, Ticker ticker) {
        this.best = best;
        items = Option.byDensity(unsorted, ticker);
        this.capacity = capacity;
        this.ticker = ticker;
    }

    public static void pack(List<Option> items, long capacity, Packing best, Ticker ticker) {
        new Reduction(items, capacity, best, ticker).pack();
    }

    private void pack() {
        long room = capacity;
        for (; breakIndex < items.size() && items.get(breakIndex).weight() <= room; breakIndex++) {
            room -= items.get(breakIndex).weight();
        }
        best.offer(items.subList(0, breakIndex));
        long greedy = best.value();
        double density = breakIndex == items.size() ? 0 : items.get(breakIndex).density();
        best.limit(greedy + (long) (room * density * (1 + ROUNDING)));
        if (best.isProven()) {
            return;
        }
        IntPredicate core = i -> Math.abs(i - breakIndex) <= CORE;
        OpenItems first = leaving(core);
        best.offer(first.with(Packer.pack(first.asGroups(), first.room(), ticker, 0, SHARE_OF_CORE)));
        double affordable = room * density * (1 + ROUNDING) - (best.value() + 1 - greedy) * (1 - ROUNDING);
        IntPredicate open = i -> {
            double worth = items.get(i).value(), cost = items.get(i).weight() * density;
            return Math.abs(worth - cost) <= affordable + ROUNDING * (worth + cost);
        };
        if (!best.isProven() && !IntStream.range(0, items.size()).filter(open).allMatch(core)) {
            PackingPlanner.solve(leaving(open), best, ticker, SHARE_OF_CORE);
        }
        best.prove();
    }

    /** Settles all but the open items as the greedy solution does. */
    private OpenItems leaving(IntPredicate isOpen) {
        List<Option> taken = new ArrayList<>(), open = new ArrayList<>();
        long room = capacity;
        for (int i = 0; i < items.size(); i++) {
            ticker.countSteps(1);
            if (isOpen.test(i)) {
                open.add(items.get(i));
            } else if (i < breakIndex) {
                taken.add(items.get(i));
                room -= items.get(i).weight();
            }
        }
        return new OpenItems(open, room, taken, Packing.valueOf(taken));
    }
}
