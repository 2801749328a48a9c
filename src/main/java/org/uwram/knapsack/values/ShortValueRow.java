package org.uwram.knapsack.values;

import java.util.Arrays;

/** A {@link ValueRow} of shorts. Small values fit twice as many to a vector as ints. */
final class ShortValueRow extends ValueRow {
    private final short[] best;

    ShortValueRow(int capacity, boolean vector) {
        super(capacity, vector);
        best = new short[capacity + 1];
    }

    @Override
    public long get(int x) {
        return best[place(x)];
    }

    @Override
    public void fill(int from, int to, long value) {
        Arrays.fill(best, place(to - 1), place(from - 1), (short) value);
    }

    @Override
    void copy(ValueRow source, int to) {
        System.arraycopy(((ShortValueRow) source).best, source.place(to - 1), best, place(to - 1), to);
    }

    @Override
    void improve(ValueRow source, int weight, long value, int from, int to) {
        short[] old = ((ShortValueRow) source).best;
        int ahead = weight + old.length - best.length, at = place(to - 1), end = place(from - 1);
        if (vector) {
            at = ValueKernel.improve(best, old, ahead, (short) value, at, end);
        }
        for (; at < end; at++) {
            best[at] = (short) Math.max(best[at], old[at + ahead] + value);
        }
    }
}
