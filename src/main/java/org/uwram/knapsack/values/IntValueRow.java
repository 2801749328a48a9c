package org.uwram.knapsack.values;

import java.util.Arrays;

/** A {@link ValueRow} of ints. */
final class IntValueRow extends ValueRow {
    private final int[] best;

    IntValueRow(int capacity, boolean vector) {
        super(capacity, vector);
        best = new int[capacity + 1];
    }

    @Override
    public long get(int x) {
        return best[place(x)];
    }

    @Override
    public void fill(int from, int to, long value) {
        Arrays.fill(best, place(to - 1), place(from - 1), (int) value);
    }

    @Override
    void copy(ValueRow source, int to) {
        System.arraycopy(((IntValueRow) source).best, source.place(to - 1), best, place(to - 1), to);
    }

    @Override
    void improve(ValueRow source, int weight, long value, int from, int to) {
        int[] old = ((IntValueRow) source).best;
        int ahead = weight + old.length - best.length, at = place(to - 1), end = place(from - 1);
        if (vector) {
            at = ValueKernel.improve(best, old, ahead, (int) value, at, end);
        }
        for (; at < end; at++) {
            best[at] = Math.max(best[at], old[at + ahead] + (int) value);
        }
    }

    @Override
    int improveByTwo(Option a, Option b, int from, int to) {
        return vector ? place(ValueKernel.improveByTwo(best, a, b, place(to - 1), place(from - 1))) + 1 : to;
    }
}
