package org.uwram.knapsack;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;

/**
 * How many of each item a solution takes. Immutable. Two are equal if they take the same of each. A total that
 * overflows throws {@link ArithmeticException}.
 */
public final class Selection {
    private final long[] counts;

    Selection(long[] counts) {
        this.counts = counts;
    }

    /** {@return the indexes of the items taken, in order} */
    public int[] indexes() {
        return IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
    }

    /** {@return how many times an item is taken} */
    public long count(int index) {
        return counts[index];
    }

    /** {@return how many items are taken, counting repeats} */
    public long totalCount() {
        return Arrays.stream(counts).reduce(0, Math::addExact);
    }

    /** {@return the total of what is taken, given a number for each item} Pass the amounts, weights or values. */
    public long total(long[] numbers) {
        Items.requireSameLength(counts.length, numbers.length, "numbers");
        return IntStream.range(0, counts.length)
                .mapToLong(i -> Math.multiplyExact(counts[i], numbers[i]))
                .reduce(0, Math::addExact);
    }

    /** For items that are each taken at most once. */
    Selection others() {
        return new Selection(Arrays.stream(counts).map(count -> 1 - count).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection selection && Arrays.equals(counts, selection.counts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(counts);
    }

    /** {@return the indexes, each with its count if that is over one, as in {@code [0, 3 x 2]}} */
    @Override
    public String toString() {
        return Arrays.stream(indexes())
                .mapToObj(i -> i + (counts[i] > 1 ? " x " + counts[i] : ""))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
