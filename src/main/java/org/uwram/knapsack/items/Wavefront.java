package org.uwram.knapsack.items;

/**
 * Applies several items to one stretch of a row while it is in the cache. Each item goes down the row in place, and reads as far
 * below as it weighs, so it follows the item before it at that distance.
 */
public final class Wavefront {
    /** Applies an item to the entries in {@code [from, to)}. Those may lie beyond either end of the row. */
    public interface Pass {
        void apply(int item, long from, long to);
    }

    private Wavefront() {}

    /** Every stretch starts at a multiple of the grain, as the stride must. */
    public static void run(long[] weights, int count, long bottom, long top, long stride, long grain, Pass pass) {
        long[] lags = new long[count];
        for (int item = 1; item < count; item++) {
            lags[item] = lags[item - 1] + Math.ceilDiv(weights[item], grain) * grain;
        }
        for (long to = Math.ceilDiv(top, grain) * grain; to + lags[count - 1] > bottom; to -= stride) {
            for (int item = 0; item < count && to - stride + lags[item] < top; item++) {
                pass.apply(item, to - stride + lags[item], to + lags[item]);
            }
        }
    }
}
