package org.uwram.knapsack.values;

/** Something that a knapsack may take: {@code count} of the item at an index, with their total weight and value. */
public record Option(int index, long count, long weight, long value) {
    double density() {
        return (double) value / weight;
    }

    /** Orders the most valuable for its weight first. Weights and values are positive. */
    static int denserFirst(Option a, Option b) {
        int high = Long.compare(Math.multiplyHigh(b.value, a.weight), Math.multiplyHigh(a.value, b.weight));
        return high != 0 ? high : Long.compareUnsigned(b.value * a.weight, a.value * b.weight);
    }
}
