package org.uwram.knapsack.sums;

import java.util.Arrays;
import java.util.List;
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

    /** Taken one after another, these reach every sum that the decision can. */
    final Step[] steps;

    /** How many shifts of a row the steps take. */
    final int shiftCount;

    private Decision(long offset, long span, Step... steps) {
        this.offset = offset;
        this.span = span;
        this.steps = steps;
        int count = 0;
        for (Step step : steps) {
            count += step.shifts.length - 1;
        }
        shiftCount = count;
    }

    /**
     * Writes the n-th way to reach a sum within a cap on items, counting from 0.
     *
     * @return how many items that takes, or -1 if there is no such way
     */
    abstract long write(long sum, long cap, long n, long[] counts);

    public static Decision howOften(int index, long amount, long maxCount) {
        long size = Math.abs(amount);
        // Most items can be taken once, and a small table takes little longer than allocating its decisions.
        Step[] steps = (amount > 0 && maxCount == 1)
                ? new Step[] {new Step(new long[] {0, size}, NONE_OR_ONE)}
                : bundled(amount, maxCount);
        return new Decision(Math.min(0, amount * maxCount), size * maxCount, steps) {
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

    public static Decision which(List<Integer> members, long[] amounts) {
        long least = members.stream().mapToLong(i -> amounts[i]).min().orElseThrow();
        long[] shifts = members.stream().mapToLong(i -> amounts[i] - least).toArray();
        Step step = new Step(Arrays.stream(shifts).sorted().distinct().toArray(), new long[shifts.length]);
        // Every solution takes one item a class, so a cap on items is checked once, not counted here.
        return new Decision(least, step.span, step) {
            @Override
            long write(long sum, long cap, long n, long[] counts) {
                long seen = 0;
                for (int m = 0; m < shifts.length; m++) {
                    counts[members.get(m)] = (shifts[m] == sum && seen++ == n) ? 1 : 0;
                }
                return n < seen ? 0 : -1;
            }
        };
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
