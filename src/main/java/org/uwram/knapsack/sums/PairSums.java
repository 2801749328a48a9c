package org.uwram.knapsack.sums;

import java.util.Arrays;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * The sums of one entry from each of two lists, with the items they take, in rising order. Only a batch is in memory.
 */
final class PairSums {
    private static final int MIN_BATCH = 1 << 15;

    long sum;
    long items;

    private final SortedPairs few;
    private final SortedPairs many;
    private final long cap;
    private final Ticker ticker;
    private final long[] sums;
    private final long[] counts;
    private final PairSorter sorter;

    /** For each entry of the shorter list, its next partner. */
    private int[] next;

    private int[] after;
    private long width = 1;
    private int size;
    private int at;

    PairSums(SortedPairs a, SortedPairs b, long least, long cap, Ticker ticker) {
        few = a.size <= b.size ? a : b;
        many = a.size <= b.size ? b : a;
        this.cap = cap;
        this.ticker = ticker;
        // One sum occurs at most once for each entry, so a batch of width 1 always fits.
        sums = Memory.longs(SortedPairs.NAME, Math.max(Math.min(MIN_BATCH, (long) a.size * b.size), 4L * few.size));
        counts = Memory.longs(SortedPairs.NAME, sums.length);
        sorter = new PairSorter(sums, counts);
        next = new int[few.size];
        after = new int[few.size];
        Arrays.setAll(next, i -> many.countThrough(least - 1 - few.firsts[i]));
    }

    boolean advance() {
        while (at == size) {
            if (!nextBatch()) {
                return false;
            }
        }
        sum = sums[at];
        items = counts[at++];
        return true;
    }

    private boolean nextBatch() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < few.size; i++) {
            if (next[i] < many.size) {
                least = Math.min(least, few.firsts[i] + many.firsts[next[i]]);
            }
        }
        if (least == Long.MAX_VALUE) {
            return false;
        }
        while (!collect(least)) {
            width = Math.max(1, width / 2);
        }
        // The next batch spans as many sums as would, at this density, nearly fill it.
        width = (long) Math.clamp(width * Math.min(16, 0.85 * sums.length / (size + 1)), 1, (double) Items.MAX_TOTAL);
        int[] done = next;
        next = after;
        after = done;
        at = 0;
        sorter.sort(size);
        ticker.advance(size);
        return true;
    }

    private boolean collect(long least) {
        long[] partners = many.firsts, partnersItems = many.seconds;
        int count = 0;
        for (int i = 0; i < few.size; i++) {
            long own = few.firsts[i], ownItems = few.seconds[i];
            int j = next[i];
            for (; j < many.size && own + partners[j] - least < width; j++) {
                if (count == sums.length) {
                    return false;
                }
                sums[count] = own + partners[j];
                counts[count] = ownItems + partnersItems[j];
                // Under a cap this test is unpredictable, and an if is measurably slower.
                count += counts[count] <= cap ? 1 : 0;
            }
            after[i] = j;
        }
        size = count;
        return true;
    }
}
