package org.uwram.knapsack.sums;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;

/**
 * One decision of a subset sum: how often to take an item, or which member of a class. Its sum is counted from the
 * least it can add, so that negative amounts, too, only ever move a row of sums up.
 */
public abstract class Decision {
    /** A choice of one among a few shifts, each of which uses some items. */
    static final class Step {
        final long[] shifts;
        final long[] items;
        final long span;

        Step(long[] shifts, long[] items) {
            this.shifts = shifts;
            this.items = items;
            long most = 0;
            for (long shift : shifts) {
                most = Math.max(most, shift);
            }
            span = most;
        }
    }

    private static final long[] NONE_OR_ONE = {0, 1};

    /** The least that this decision adds to the true total. */
    final long offset;

    /** The most that it adds to that. */
    final long span;

    /** How many shifts of a row the steps take. */
    final int shiftCount;

    private Step @Nullable [] steps;

    private Decision(long offset, long span, int shiftCount) {
        this.offset = offset;
        this.span = span;
        this.shiftCount = shiftCount;
    }

    /**
     * Taken one after another, these reach every sum that the decision can. They are made when first needed, since a
     * problem of very many items is usually solved without them.
     */
    final Step[] steps() {
        if (steps == null) {
            steps = makeSteps();
        }
        return steps;
    }

    abstract Step[] makeSteps();

    /** Returns in how many ways the steps can be taken. */
    abstract double ways();

    /** Returns whether some step has to read a row as it was before the step began. */
    abstract boolean needsSpareRow(boolean capped);

    /**
     * Writes the n-th way to reach a sum within a cap on items, counting from 0.
     *
     * @return how many items that takes, or -1 if there is no such way
     */
    abstract long write(long sum, long cap, long n, long[] counts);

    public static Decision howOften(int index, long amount, long maxCount) {
        int bundleCount = amount == 0 ? 0 : Items.bundleCount(maxCount);
        return new Decision(Math.min(0, amount * maxCount), Math.abs(amount) * maxCount, bundleCount) {
            @Override
            Step[] makeSteps() {
                // Most items can be taken once, and a small table takes little longer than allocating its steps.
                return (amount > 0 && maxCount == 1)
                        ? new Step[] {new Step(new long[] {0, amount}, NONE_OR_ONE)}
                        : bundled(amount, maxCount);
            }

            @Override
            double ways() {
                return Math.scalb(1.0, shiftCount);
            }

            @Override
            boolean needsSpareRow(boolean capped) {
                return capped && amount < 0;
            }

            @Override
            long write(long sum, long cap, long n, long[] counts) {
                counts[index] = amount == 0 ? n : (offset + sum) / amount;
                return (counts[index] <= Math.min(cap, maxCount) && (amount == 0 || n == 0)) ? counts[index] : -1;
            }
        };
    }

    private static Step[] bundled(long amount, long maxCount) {
        long[] bundles = Items.bundles(amount == 0 ? 0 : maxCount);
        Step[] steps = new Step[bundles.length];
        for (int i = 0; i < steps.length; i++) {
            long bundle = bundles[i];
            steps[i] = new Step(
                    new long[] {0, bundle * Math.abs(amount)},
                    amount > 0 ? new long[] {0, bundle} : new long[] {bundle, 0});
        }
        return steps;
    }

    public static Decision which(int[] members, long[] amounts) {
        long[] shifts = distinctAmounts(members, amounts);
        long least = shifts[0];
        Arrays.setAll(shifts, i -> shifts[i] - least);
        return new Decision(least, shifts[shifts.length - 1], shifts.length - 1) {
            @Override
            Step[] makeSteps() {
                // Every solution takes one item a class, so a cap on items is checked once, not counted here.
                return new Step[] {new Step(shifts, new long[shifts.length])};
            }

            @Override
            double ways() {
                return shifts.length;
            }

            @Override
            boolean needsSpareRow(boolean capped) {
                return shifts.length > 2;
            }

            @Override
            long write(long sum, long cap, long n, long[] counts) {
                long seen = 0;
                for (int member : members) {
                    counts[member] = (amounts[member] == offset + sum && seen++ == n) ? 1 : 0;
                }
                return n < seen ? 0 : -1;
            }
        };
    }

    private static long[] distinctAmounts(int[] members, long[] amounts) {
        long[] sorted = new long[members.length];
        Arrays.setAll(sorted, m -> amounts[members[m]]);
        Arrays.sort(sorted);
        int size = 1;
        for (long amount : sorted) {
            if (amount != sorted[size - 1]) {
                sorted[size++] = amount;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    public static long span(List<Decision> decisions) {
        long span = 0;
        for (Decision decision : decisions) {
            span += decision.span;
        }
        return span;
    }

    static long shiftCount(List<Decision> decisions) {
        long count = 0;
        for (Decision decision : decisions) {
            count += decision.shiftCount;
        }
        return count;
    }
}
