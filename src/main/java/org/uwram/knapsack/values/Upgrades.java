package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Ticker;

/**
 * A knapsack that takes at most one option from each group. In a group, weights and values rise together.
 *
 * <p>The exact method has nothing to show until it ends. So under a deadline a good solution comes first: one from a
 * price on weight, which is then improved by solving a few groups at a time, a core, exactly.
 */
public final class Upgrades {
    /** The ratio of any value to any weight lies between these. */
    private static final double LOWEST_PRICE = 0x1p-70, HIGHEST_PRICE = 0x1p63;

    /** A core has 2 to the power of this many selections at first, and grows with each try. */
    private static final int FIRST_BITS = 12, MAX_BITS = 36;

    private static final double NANOS_A_PAIR = 100, NANOS_A_GROUP = 50, SHARE_OF_TABLE = 0.25, MAX_NANOS = 5e9;

    private static final Option NOTHING = new Option(-1, 0, 0, 0);

    private final List<List<Option>> groups;
    private final long capacity;
    private final Packing best;
    private final Ticker ticker;

    /** An option of each group, or nothing. */
    private final Option[] chosen;

    private final SplittableRandom random = new SplittableRandom(1);

    private Upgrades(List<List<Option>> groups, long capacity, Packing best, Ticker ticker) {
        this.groups = groups;
        this.capacity = capacity;
        this.best = best;
        this.ticker = ticker;
        chosen = new Option[groups.size()];
    }

    public static void pack(List<List<Option>> groups, long capacity, Packing best, Ticker ticker) {
        if (ticker.hasDeadline()) {
            Upgrades upgrades = new Upgrades(groups, capacity, best, ticker.silent());
            upgrades.improve(upgrades.priceTheWeight());
        }
        if (!best.isProven()) {
            best.offer(Packer.pack(groups, capacity, ticker, 0, 1));
            best.prove();
        }
    }

    /**
     * With a price on weight, each group chooses alone. Returns the lowest price at which all fits, which gives a
     * solution and a bound.
     */
    private double priceTheWeight() {
        double low = LOWEST_PRICE, high = HIGHEST_PRICE;
        while (high - low > Reduction.ROUNDING * high) {
            double price = Math.sqrt(low * high);
            if (chooseAt(price) > capacity) {
                low = price;
            } else {
                high = price;
            }
        }
        long room = capacity - chooseAt(high);
        double value = (double) Packing.valueOf(Arrays.asList(chosen));
        double slack = Reduction.ROUNDING
                * groups.stream()
                        .mapToDouble(group -> (double) group.getLast().value())
                        .sum();
        best.limit((long) ((value + high * room) * (1 + Reduction.ROUNDING) + slack));
        spend(room);
        offerChosen();
        return high;
    }

    /** Returns the weight of what the groups choose. */
    private long chooseAt(double price) {
        long weight = 0;
        for (int g = 0; g < chosen.length; g++) {
            Option choice = NOTHING;
            for (Option option : groups.get(g)) {
                if (gain(option, price) > gain(choice, price)) {
                    choice = option;
                }
            }
            chosen[g] = choice;
            weight += choice.weight();
            ticker.countSteps(groups.get(g).size());
        }
        return weight;
    }

    /** Takes any better options that still fit. Where values follow the weights, the price leaves much room. */
    private void spend(long room) {
        for (int g = 0; g < chosen.length; g++) {
            for (Option option : groups.get(g)) {
                long extra = option.weight() - chosen[g].weight();
                if (extra > 0 && extra <= room) {
                    room -= extra;
                    chosen[g] = option;
                }
            }
        }
    }

    private void improve(double price) {
        double left = Math.min(SHARE_OF_TABLE * Packer.tableNanos(groups, capacity), MAX_NANOS);
        // The bits of doubles that are not negative are in the order of the numbers.
        int[] byDoubt = PairSorter.sortedBy(
                IntStream.range(0, chosen.length).toArray(), g -> Double.doubleToRawLongBits(margin(g, price)), ticker);
        for (int bits = FIRST_BITS; !best.isProven(); bits = Math.min(MAX_BITS, bits + 1)) {
            left -= NANOS_A_PAIR * Math.pow(2, bits / 2.0) + NANOS_A_GROUP * chosen.length;
            List<Integer> core = core(byDoubt, bits);
            if (left < 0 || core.size() == chosen.length) {
                return;
            }
            solveExactly(core);
            offerChosen();
        }
    }

    /** Returns how near a group was to choosing otherwise. */
    private double margin(int g, double price) {
        double own = gain(chosen[g], price), margin = chosen[g].weight() == 0 ? Double.MAX_VALUE : Math.abs(own);
        for (Option option : groups.get(g)) {
            if (option.weight() != chosen[g].weight()) {
                margin = Math.min(margin, Math.abs(own - gain(option, price)));
            }
        }
        return margin;
    }

    /** Takes the groups that are most in doubt, but skips some at random so that tries differ. */
    private List<Integer> core(int[] byDoubt, int bits) {
        List<Integer> core = new ArrayList<>();
        double selections = 1, skipped = random.nextDouble(0.7);
        for (int i = 0; i < byDoubt.length && selections < 1L << bits; i++) {
            if (random.nextDouble() >= skipped) {
                core.add(byDoubt[i]);
                selections *= groups.get(byDoubt[i]).size() + 1;
            }
        }
        return core;
    }

    private void solveExactly(List<Integer> core) {
        core.forEach(g -> chosen[g] = NOTHING);
        long room = capacity - Arrays.stream(chosen).mapToLong(Option::weight).sum();
        Set<Option> taken =
                Set.copyOf(Packer.pack(core.stream().map(groups::get).toList(), room, ticker, 0, 1));
        for (int g : core) {
            chosen[g] = groups.get(g).stream().filter(taken::contains).findAny().orElse(NOTHING);
        }
        ticker.advance(0);
    }

    private void offerChosen() {
        best.offer(Arrays.stream(chosen).filter(option -> option.count() > 0).toList());
    }

    private static double gain(Option option, double price) {
        return option.value() - price * option.weight();
    }
}
