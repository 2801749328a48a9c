package org.uwram.knapsack.plan;

import java.util.Arrays;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.runtime.Ticker;

/**
 * Starts from the selection with the least total, and raises that for as long as it stays within a target. So if any
 * selection is within the target, this one is.
 */
final class GreedySelection {
    private final Stock stock;
    private final long[] amounts;
    private final long[] taken;
    private long size;

    /** How far the total is below the target. */
    private long room;

    private GreedySelection(Stock stock, long target) {
        this.stock = stock;
        amounts = stock.amounts;
        taken = new long[amounts.length];
        room = Math.clamp(target, -Items.MAX_TOTAL, Items.MAX_TOTAL);
    }

    static long[] fromBelow(Stock stock, long target) {
        GreedySelection selection = new GreedySelection(stock, target);
        if (stock.items.hasClasses()) {
            selection.chooseInClasses();
        } else {
            selection.chooseCounts();
        }
        return selection.taken;
    }

    /** The mirror image: it lowers the greatest total. */
    static long[] fromAbove(Stock stock, long target) {
        long[] negated = Arrays.stream(stock.amounts).map(amount -> -amount).toArray();
        return fromBelow(
                new Stock(negated, stock.items, stock.minItems, stock.maxItems), -Math.max(target, -Long.MAX_VALUE));
    }

    private void chooseInClasses() {
        int[][] classes = stock.items.classes();
        int[] least = new int[classes.length];
        for (int c = 0; c < classes.length; c++) {
            least[c] = classes[c][0];
            for (int member : classes[c]) {
                if (amounts[member] < amounts[least[c]]) {
                    least[c] = member;
                }
            }
            take(least[c], 1);
        }
        for (int c = 0; c < classes.length; c++) {
            int chosen = least[c];
            for (int member : classes[c]) {
                if (exchange(chosen, member)) {
                    chosen = member;
                }
            }
        }
    }

    private void chooseCounts() {
        // Only a bound on the number of items makes their order matter. No deadline may stop this sort.
        boolean isBounded = stock.minItems > 0 || stock.maxItems != SumMethod.NO_CAP;
        int[] order = isBounded ? stock.sortedBy(amount -> amount, new Ticker(null)) : stock.available();
        for (int item : order) {
            long wanted = (amounts[item] < 0 ? stock.maxItems : stock.minItems) - size;
            take(item, Math.clamp(wanted, 0, left(item)));
        }
        for (int item : order) {
            if (amounts[item] < 0 && room > 0) {
                take(item, -Math.clamp(Math.min(room / -amounts[item], size - stock.minItems), 0, taken[item]));
            }
        }
        for (int i = order.length - 1; i >= 0 && room > 0; i--) {
            int item = order[i];
            if (amounts[item] > 0) {
                take(item, Math.clamp(Math.min(room / amounts[item], stock.maxItems - size), 0, left(item)));
            }
        }
        for (int low = 0, high = order.length - 1; low < high; ) {
            if (taken[order[low]] == 0) {
                low++;
            } else if (!exchange(order[low], order[high])) {
                high--;
            }
        }
    }

    /** Replaces as many copies of one item by a greater one as there is room for. Returns whether it replaced any. */
    private boolean exchange(int out, int in) {
        long gain = amounts[in] - amounts[out];
        if (gain <= 0 || gain > room || left(in) == 0) {
            return false;
        }
        long copies = Math.min(room / gain, Math.min(taken[out], left(in)));
        take(out, -copies);
        take(in, copies);
        return true;
    }

    private long left(int item) {
        return stock.items.counts[item] - taken[item];
    }

    private void take(int item, long copies) {
        taken[item] += copies;
        size += copies;
        room -= copies * amounts[item];
    }
}
