package org.uwram.knapsack.values;

import java.util.Arrays;

/** A {@link ValueRow} of longs, for values that would overflow ints. */
final class LongValueRow extends ValueRow {
    private final long[] best;

    LongValueRow(int capacity, boolean vector) {
        super(capacity, vector);
        best = new long[capacity + 1];
    }

    @Override
    public long get(int x) {
        return best[place(x)];
    }

    @Override
    public void fill(int from, int to, long value) {
        Arrays.fill(best, place(to - 1), place(from - 1), value);
    }

    @Override
    void copy(ValueRow source, int to) {
        System.arraycopy(((LongValueRow) source).best, source.place(to - 1), best, place(to - 1), to);
    }

    @Override
    void improve(ValueRow source, int weight, long value, int from, int to) {
        long[] old = ((LongValueRow) source).best;
        int ahead = weight + old.length - best.length, at = place(to - 1), end = place(from - 1);
        if (vector) {
            at = ValueKernel.improve(best, old, ahead, value, at, end);
        }
        for (; at < end; at++) {
            best[at] = Math.max(best[at], old[at + ahead] + value);
        }
    }
}
