package org.uwram.knapsack.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.runtime.Ticker;

/** Cores of the smallest items, whose sums lie closest together. */
final class CoresOfItems implements Cores {
    private static final int SWAPS_AN_ITEM = 20, MAX_SWAPS = 200_000;

    private final Stock stock;
    private final Ticker ticker;
    private final int[] bySize;
    private final SplittableRandom random = new SplittableRandom(1);

    CoresOfItems(Stock stock, Ticker ticker) {
        this.stock = stock;
        this.ticker = ticker;
        bySize = stock.sortedBy(Math::abs, ticker);
    }

    @Override
    public double allBits() {
        return (double)
                Arrays.stream(stock.items.counts).map(Items::bundleCount).sum();
    }

    @Override
    public long @Nullable [] attempt(int bits, int round, WantedTotals goal) {
        long[] core = core(bits, round % 3 == 2);
        // The others aim so that the core has to add this share of its total.
        double share = stock.maxItems < Stock.size(core) ? random.nextDouble(0.5) : 0.5;
        long[] way = approach(
                goal.target() - (long) (share * stock.total(core)),
                core,
                stock.maxItems - (long) (share * Math.min(stock.maxItems, Stock.size(core))));
        long cap = stock.maxItems == SumMethod.NO_CAP ? stock.maxItems : stock.maxItems - Stock.size(way);
        long[] added = Cores.solve(
                stock.withItems(stock.items.withCounts(core)).between(0, cap), stock.total(way), goal, ticker);
        if (added == null) {
            return null;
        }
        Arrays.setAll(way, i -> way[i] + added[i]);
        return way;
    }

    /** The smallest items may share a factor that others lack, so a mixed core draws half its items at random. */
    private long[] core(int bits, boolean mixed) {
        long[] core = new long[stock.amounts.length];
        long copies = (1L << Math.min(CoreSearch.MAX_BITS / 2, Math.ceilDiv(bits, Math.max(1, bySize.length)))) - 1;
        for (int k = 0, left = bits; k < bySize.length && left > 0; k++) {
            int item = bySize[(mixed && 2 * left <= bits) ? random.nextInt(bySize.length) : k];
            if (core[item] == 0 && stock.amounts[item] != 0) {
                core[item] = Math.min(copies, stock.items.counts[item]);
                left -= Items.bundleCount(core[item]);
            }
        }
        return core;
    }

    /**
     * Comes near a total without the core. It passes twice from the largest item down, the first time skipping some at
     * random so that tries differ. Then it makes random swaps that help.
     */
    private long[] approach(long total, long[] core, long maxItems) {
        long[] way = new long[core.length], amounts = stock.amounts, counts = stock.items.counts;
        long missing = total;
        for (int k = 2 * bySize.length - 1; k >= 0; k--) {
            int item = bySize[k % bySize.length];
            if (amounts[item] != 0 && (k < bySize.length || random.nextInt(4) > 0)) {
                long more = Math.clamp(
                        Math.round((double) missing / amounts[item]),
                        -way[item],
                        Math.min(maxItems, counts[item] - core[item] - way[item]));
                way[item] += more;
                maxItems -= more;
                missing -= more * amounts[item];
            }
            ticker.countSteps(1);
        }
        for (long swaps = Math.min(MAX_SWAPS, (long) SWAPS_AN_ITEM * bySize.length); swaps > 0; swaps--) {
            int out = bySize[random.nextInt(bySize.length)], in = bySize[random.nextInt(bySize.length)];
            if (way[out] > 0
                    && way[in] < counts[in] - core[in]
                    && Math.abs((double) missing + amounts[out] - amounts[in]) < Math.abs((double) missing)) {
                way[out]--;
                way[in]++;
                missing += amounts[out] - amounts[in];
            }
        }
        ticker.advance(0);
        return way;
    }
}
