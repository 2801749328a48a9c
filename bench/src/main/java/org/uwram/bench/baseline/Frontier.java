package org.uwram.bench.baseline;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A plain solver of 0-1 knapsack with no table. From the greedy solution outwards, it keeps only the undominated pairs
 * of weight and value whose bound can still beat the best (Pisinger, "A Minimal Algorithm for the 0-1 Knapsack
 * Problem", 1997). It gives the value only, has no vector code and is not tuned.
 */
public final class Frontier {
    private Frontier() {}

    public static long bestValue(long[] weights, long[] values, long capacity) {
        int n = weights.length;
        long[][] items = new long[n][];
        Arrays.setAll(items, i -> new long[] {weights[i], values[i]});
        Arrays.sort(items, Comparator.comparingDouble(item -> -(double) item[1] / item[0]));
        // A list holds a weight, its value, the next weight, and so on.
        long[] from = new long[2], to = new long[2];
        int high = 0, size = 2;
        for (; high < n && from[0] + items[high][0] <= capacity; high++) {
            from[0] += items[high][0];
            from[1] += items[high][1];
        }
        long best = from[1];
        for (int low = high - 1, turn = 0; size > 0 && (low >= 0 || high < n); turn++) {
            boolean add = high < n && (low < 0 || turn % 2 == 0);
            long[] item = items[add ? high++ : low--];
            long weightChange = add ? item[0] : -item[0], valueChange = add ? item[1] : -item[1], top = Long.MIN_VALUE;
            double gain = high < n ? (double) items[high][1] / items[high][0] : 0;
            double loss = low >= 0 ? (double) items[low][1] / items[low][0] : 1e18;
            if (to.length < 2 * size) {
                to = new long[3 * size];
            }
            int kept = 0;
            for (int i = 0, j = 0; i < size || j < size; ) {
                long weight, value;
                if (j == size || (i < size && from[i] <= from[j] + weightChange)) {
                    weight = from[i++];
                    value = from[i++];
                } else {
                    weight = from[j++] + weightChange;
                    value = from[j++] + valueChange;
                }
                if (value <= top) {
                    continue;
                }
                top = value;
                if (weight <= capacity) {
                    best = Math.max(best, value);
                }
                if (value - best + (capacity - weight) * (weight <= capacity ? gain : loss) < 0.999) {
                    continue;
                }
                if (kept > 0 && to[kept - 2] == weight) {
                    kept -= 2;
                }
                to[kept++] = weight;
                to[kept++] = value;
            }
            long[] spare = from;
            from = to;
            to = spare;
            size = kept;
        }
        return best;
    }
}
