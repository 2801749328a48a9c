package org.uwram.knapsack.sums;

import java.util.List;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Ticker;

/**
 * Sums as sorted lists, one for each half of the decisions, which meet in the middle: Horowitz and Sahni (1974).
 */
public final class MeetInTheMiddle implements SumMethod {

    private final Ticker ticker;

    public MeetInTheMiddle(Ticker ticker) {
        this.ticker = ticker;
    }

    /** Returns a bound on the number of sums of the larger half, or infinity once that is past the most. */
    static double size(List<Decision> left, List<Decision> right, long cap) {
        return Math.max(size(left, cap), size(right, cap));
    }

    /** Returns how many of the first decisions to take for a half, so that both halves have about as many sums. */
    static int middle(List<Decision> decisions) {
        if (decisions.isEmpty()) {
            return 0;
        }
        long half = Decision.shiftCount(decisions) / 2;
        int middle = 1;
        for (long steps = decisions.getFirst().shiftCount; middle < decisions.size() - 1 && steps < half; middle++) {
            steps += decisions.get(middle).shiftCount;
        }
        return middle;
    }

    @Override
    public Reached nearest(List<Decision> decisions, WantedSums wanted, long cap) {
        int middle = middle(decisions);
        SortedPairs left = list(decisions.subList(0, middle), wanted.hi(), cap);
        SortedPairs right = list(decisions.subList(middle, decisions.size()), wanted.hi(), cap);
        long best = NONE;
        for (long c = 0; c < BitTable.layers(cap); c++) {
            ticker.advance(0);
            // The left half takes c items. As its sum rises, j falls to the right sum that brings the total nearest the
            // target from below, and the last one that j passed is the nearest from above.
            long above = NONE;
            for (int i = 0, j = right.size - 1; i < left.size; i++) {
                if (cap == NO_CAP || left.seconds[i] == c) {
                    for (; j >= 0; j--) {
                        if (right.seconds[j] <= cap - c) {
                            if (left.firsts[i] + right.firsts[j] <= wanted.target()) {
                                break;
                            }
                            above = right.firsts[j];
                        }
                    }
                    best = wanted.nearer(best, j < 0 ? NONE : left.firsts[i] + right.firsts[j]);
                    best = wanted.nearer(best, above == NONE ? NONE : left.firsts[i] + above);
                }
            }
        }
        return new Reached(best, decisions.size());
    }

    @Override
    public Split split(List<Decision> leftDecisions, List<Decision> rightDecisions, long sum, long below, long cap) {
        SortedPairs left = list(leftDecisions, Math.min(sum, below - 1), cap), right = list(rightDecisions, sum, cap);
        for (int i = left.size - 1, j = 0; i >= 0 && left.firsts[i] < below; i--) {
            while (j < right.size && left.firsts[i] + right.firsts[j] < sum) {
                j++;
            }
            if (j < right.size
                    && left.firsts[i] + right.firsts[j] == sum
                    && left.seconds[i] + right.seconds[j] <= cap) {
                return new Split(left.firsts[i], right.seconds[j]);
            }
        }
        return new Split(NONE, 0);
    }

    /** Lists each sum with the fewest items that reach it. */
    SortedPairs list(List<Decision> decisions, long most, long cap) {
        SortedPairs sums = SortedPairs.ofZero();
        for (Decision decision : decisions) {
            for (Decision.Step step : decision.steps()) {
                SortedPairs before = sums;
                sums = SortedPairs.EMPTY;
                for (int option = 0; option < step.shifts.length; option++) {
                    sums = sums.mergeSums(
                            before, step.shifts[option], cap == NO_CAP ? 0 : step.items[option], most, cap);
                    ticker.countSteps(sums.size);
                }
                ticker.advance(0);
            }
        }
        return sums;
    }

    static double size(List<Decision> decisions, long cap) {
        double product = 1, subsets = 1, choices = 1;
        long steps = 0;
        for (Decision decision : decisions) {
            product *= decision.ways();
            steps += decision.shiftCount;
            if (cap == NO_CAP && product > SortedPairs.MAX_SIZE) {
                return Double.POSITIVE_INFINITY;
            }
        }
        // Under a cap each step has one shift, and at most that many steps take their option that uses items.
        for (int taken = 1; taken <= Math.min(cap, steps) && subsets <= SortedPairs.MAX_SIZE; taken++) {
            choices = choices * (steps - taken + 1) / taken;
            subsets += choices;
        }
        double size = cap == NO_CAP ? product : Math.min(product, subsets);
        return size <= SortedPairs.MAX_SIZE ? size : Double.POSITIVE_INFINITY;
    }
}
