package org.uwram.knapsack.values;

import java.util.Arrays;

/** A {@link ValueRow} of ints. */
final class IntValueRow extends ValueRow {
    private final int[] best;

    IntValueRow(int capacity, boolean vector) {
        super(vector);
        best = new int[capacity + 1];
    }

    @Override
    public long get(int x) {
        return best[x];
    }

    @Override
    public void fill(int from, int to, long value) {
        Arrays.fill(best, from, to, (int) value);
    }

    @Override
    void copy(ValueRow source, int to) {
        System.arraycopy(((IntValueRow) source).best, 0, best, 0, to);
    }

    @Override
    void improve(ValueRow source, int weight, long value, int from, int to) {
        int[] old = ((IntValueRow) source).best;
        int x = vector ? ValueKernel.improve(best, old, weight, (int) value, from, to) : to;
        while (--x >= from) {
            best[x] = Math.max(best[x], old[x - weight] + (int) value);
        }
    }

    @Override
    int improveByTwo(Option a, Option b, int from, int to) {
        return vector ? ValueKernel.improveByTwo(best, a, b, from, to) : to;
    }
}
