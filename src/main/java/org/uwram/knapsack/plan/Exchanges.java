package org.uwram.knapsack.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * One search for a total that needs nearly as many items as a cap allows. For a negative total, all signs are flipped.
 *
 * <p>The k largest items exceed such a total by a little, and any solution exchanges a few of them for smaller ones.
 * Measure each item from the k-th largest, the pivot: dropping a larger item loses its distance from the pivot, and so
 * does adding a smaller one. The losses must add up to the excess, which leaves few choices. The search tries one
 * exchange, then two, and so on. If the choices run out there is no solution, and if they grow too many it gives up.
 */
final class Exchanges {
    /** With more items to spare than this, a {@link CoreSearch} does as well. */
    private static final int MAX_SPARE_ITEMS = 16;

    private static final double NANOS_A_TRY = 50;
    private static final int FIRST_CHOICES = 1 << 7, MAX_CHOICES = 1 << 18;

    /** A choice with its entry in a map, for both sides and for two numbers of exchanges. */
    private static final int BYTES_A_CHOICE = 400;

    /** What is added in place of an item that is only dropped. It counts as an amount of zero. */
    private static final int NO_ITEM = -1;

    /** An item that may be dropped, or added, up to so many times. */
    private record Candidate(int item, long copies, long loss) {}

    /**
     * Some candidates of one side, in their order.
     *
     * @param last the place of the last one among the candidates
     * @param repeats how often that one is chosen
     */
    private record Choice(
            int last, long repeats, long loss, @Nullable Choice rest) {
        static final Choice EMPTY = new Choice(0, 0, 0, null);

        /** Of two choices with one loss, the earlier can be extended in every way that the other can. */
        static Choice earlier(Choice a, Choice b) {
            return (a.last < b.last || (a.last == b.last && a.repeats <= b.repeats)) ? a : b;
        }
    }

    private final Stock stock;
    private final Ticker ticker;
    private final long sign;

    /** How often the selection of the largest items takes each. */
    private final long[] largest;

    private long size;
    private long excess;
    private long triesLeft;
    private int maxChoices = FIRST_CHOICES;
    private boolean isShortOfMemory;
    private boolean isExhaustive;

    Exchanges(Stock stock, long total, double nanos, Ticker ticker) {
        this.stock = stock;
        this.ticker = ticker;
        sign = total < 0 ? -1 : 1;
        largest = new long[stock.amounts.length];
        excess = -Math.abs(total);
        triesLeft = (long) (nanos / NANOS_A_TRY);
    }

    /** Returns the first way that is accepted, or null. It may be called once. */
    long @Nullable [] find(Predicate<long[]> accepts) {
        int[] falling = stock.sortedBy(amount -> -sign * amount, ticker);
        long pivot = takeLargest(falling);
        if (excess < 0 || size == 0 || size < stock.minItems || stock.maxItems - size > MAX_SPARE_ITEMS) {
            return null;
        }
        isExhaustive = size == stock.maxItems;
        if (excess == 0 && accepts.test(largest)) {
            return largest;
        }
        Side dropped = new Side(-1), added = new Side(1);
        added.offer(NO_ITEM, size - stock.minItems, pivot);
        for (int item : falling) {
            dropped.offer(item, largest[item], sign * stock.amounts[item] - pivot);
            added.offer(item, stock.items.counts[item] - largest[item], pivot - sign * stock.amounts[item]);
        }
        return dropped.candidates.size() < added.candidates.size()
                ? meet(dropped, added, accepts)
                : meet(added, dropped, accepts);
    }

    /** Returns whether a miss has proved that there is no solution, given that every way would be accepted. */
    boolean wasExhaustive() {
        return isExhaustive && triesLeft > 0;
    }

    /**
     * Takes the largest items until they reach the total, and then one more if the cap allows. Taking still more would
     * only call for more exchanges. Returns the pivot.
     */
    private long takeLargest(int[] falling) {
        long pivot = 0;
        for (int item : falling) {
            long amount = sign * stock.amounts[item];
            if (amount <= 0 || size == stock.maxItems) {
                break;
            }
            long needed = Math.max(0, Math.ceilDiv(-excess, amount));
            largest[item] = Math.min(needed + 1, Math.min(stock.items.counts[item], stock.maxItems - size));
            size += largest[item];
            excess += largest[item] * amount;
            pivot = amount;
            if (largest[item] > needed) {
                break;
            }
        }
        return pivot;
    }

    private long @Nullable [] meet(Side smaller, Side larger, Predicate<long[]> accepts) {
        smaller.candidates.sort(Comparator.comparingLong(Candidate::loss));
        larger.candidates.sort(Comparator.comparingLong(Candidate::loss));
        long[] way = new long[largest.length];
        Predicate<Choice> completes = choice -> {
            Choice other = smaller.byLoss.get(excess - choice.loss);
            if (other == null) {
                return false;
            }
            System.arraycopy(largest, 0, way, 0, way.length);
            larger.apply(choice, way);
            smaller.apply(other, way);
            ticker.countSteps(way.length);
            return accepts.test(way);
        };
        while (!smaller.byLoss.isEmpty() && !larger.byLoss.isEmpty() && triesLeft > 0) {
            smaller.extendUntil(choice -> false);
            if (larger.extendUntil(completes)) {
                return way;
            }
        }
        return null;
    }

    /** The items to drop, or those to add. */
    private final class Side {
        final List<Candidate> candidates = new ArrayList<>();

        /** A choice for each loss that the current number of exchanges can make. */
        Map<Long, Choice> byLoss = Map.of(0L, Choice.EMPTY);

        private final int change;

        Side(int change) {
            this.change = change;
        }

        void offer(int item, long copies, long loss) {
            if (copies > 0 && loss <= excess) {
                candidates.add(new Candidate(item, copies, loss));
            }
            ticker.countSteps(1);
        }

        /** Adds one candidate to each choice in every way. Returns whether it stopped at a result that was wanted. */
        boolean extendUntil(Predicate<Choice> isWanted) {
            Map<Long, Choice> longer = new HashMap<>();
            for (Choice choice : byLoss.values()) {
                for (int c = choice.last; c < candidates.size() && triesLeft-- > 0; c++) {
                    ticker.countSteps(1);
                    long loss = choice.loss + candidates.get(c).loss;
                    if (loss > excess) {
                        break;
                    }
                    long repeats = c == choice.last ? choice.repeats + 1 : 1;
                    if (repeats <= candidates.get(c).copies) {
                        Choice extended = new Choice(c, repeats, loss, choice);
                        if (isWanted.test(extended)) {
                            return true;
                        }
                        keep(extended, longer);
                    }
                }
            }
            byLoss = longer;
            return false;
        }

        void apply(Choice chosen, long[] way) {
            for (Choice choice = chosen; choice.rest != null; choice = choice.rest) {
                int item = candidates.get(choice.last).item;
                if (item != NO_ITEM) {
                    way[item] += change;
                }
            }
        }

        private void keep(Choice choice, Map<Long, Choice> kept) {
            if (kept.size() == maxChoices && maxChoices < MAX_CHOICES && !isShortOfMemory) {
                isShortOfMemory = !Memory.fits(2L * maxChoices * BYTES_A_CHOICE);
                if (!isShortOfMemory) {
                    maxChoices *= 2;
                }
            }
            if (kept.size() < maxChoices) {
                kept.merge(choice.loss, choice, Choice::earlier);
            } else {
                isExhaustive = false;
            }
        }
    }
}
