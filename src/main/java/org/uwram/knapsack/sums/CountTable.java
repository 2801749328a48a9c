package org.uwram.knapsack.sums;

import java.util.Arrays;
import java.util.List;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * Sums under a cap on items, as the fewest items that reach each: {@code C[s] = min(C[s], C[s - a] + 1)}. Its size does
 * not depend on the cap, so it takes over from a {@link BitTable} once that would have more rows than an int has bits.
 */
public final class CountTable implements SumMethod {
    static final double NANOS_A_SUM = 1;

    private static final int UNREACHED = Integer.MAX_VALUE;

    private final Ticker ticker;

    public CountTable(Ticker ticker) {
        this.ticker = ticker;
    }

    static boolean suits(long cap) {
        return cap != NO_CAP && cap >= Integer.SIZE;
    }

    @Override
    public Reached nearest(List<Decision> decisions, WantedSums wanted, long cap) {
        int[] fewest = fill(decisions, wanted.hi());
        long best = NONE;
        for (long sum = wanted.lo(); sum < fewest.length; sum++) {
            if (isWithin(fewest[(int) sum], 0, cap)) {
                best = wanted.nearer(best, sum);
            }
            ticker.countSteps(1);
        }
        return new Reached(best, decisions.size());
    }

    @Override
    public Split split(List<Decision> left, List<Decision> right, long sum, long below, long cap) {
        int[] first = fill(left, sum), second = fill(right, sum);
        for (long share = Math.min(below, first.length) - 1; share >= 0 && sum - share < second.length; share--) {
            if (isWithin(first[(int) share], second[(int) (sum - share)], cap)) {
                return new Split(share, second[(int) (sum - share)]);
            }
        }
        return new Split(NONE, 0);
    }

    private static boolean isWithin(int items, int more, long cap) {
        return items != UNREACHED && more != UNREACHED && (long) items + more <= cap;
    }

    /** Under a cap every step has two options, of which the first adds nothing to the sum. */
    private int[] fill(List<Decision> decisions, long most) {
        long length = Math.min(most, Decision.span(decisions)) + 1;
        ticker.requireTime((Memory.NANOS_A_NEW_BYTE * Integer.BYTES + NANOS_A_SUM) * length);
        int[] fewest = Memory.ints(RowAllocator.NAME, length);
        Arrays.fill(fewest, 1, fewest.length, UNREACHED);
        for (Decision decision : decisions) {
            for (Decision.Step step : decision.steps()) {
                ticker.requireTime(NANOS_A_SUM * length);
                long shift = step.shifts[1], itemsWithout = step.items[0], itemsWith = step.items[1];
                for (int sum = fewest.length - 1; sum >= 0; sum--) {
                    long shifted = sum >= shift ? fewest[(int) (sum - shift)] + itemsWith : UNREACHED;
                    fewest[sum] = (int) Math.min(UNREACHED, Math.min(fewest[sum] + itemsWithout, shifted));
                }
                ticker.advance(fewest.length);
            }
        }
        return fewest;
    }
}
