package org.uwram.knapsack.values;

import java.util.Arrays;

/** A {@link ValueRow} of longs, for values that would overflow ints. */
final class LongValueRow extends ValueRow {
    private final long[] best;

    LongValueRow(int capacity, boolean vector) {
        super(vector);
        best = new long[capacity + 1];
    }

    @Override
    public long get(int x) {
        return best[x];
    }

    @Override
    public void fill(int from, int to, long value) {
        Arrays.fill(best, from, to, value);
    }

    @Override
    void copy(ValueRow source, int to) {
        System.arraycopy(((LongValueRow) source).best, 0, best, 0, to);
    }

    @Override
    void improve(ValueRow source, int weight, long value, int from, int to) {
        long[] old = ((LongValueRow) source).best;
        int x = vector ? ValueKernel.improve(best, old, weight, value, from, to) : to;
        while (--x >= from) {
            best[x] = Math.max(best[x], old[x - weight] + value);
        }
    }
}
