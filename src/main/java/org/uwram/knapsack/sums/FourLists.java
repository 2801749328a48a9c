package org.uwram.knapsack.sums;

import java.util.Arrays;
import java.util.List;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Ticker;

/**
 * Meeting in the middle with a list for each quarter of the decisions, in the square root of the memory: Schroeppel and
 * Shamir (1981). What the left half leaves of a target, and what the right half reaches, both come in rising order.
 */
public final class FourLists implements SumMethod {
    /** Half of 60 items, which takes about a minute. */
    private static final double MAX_SUMS = 1 << 30;

    private final Ticker ticker;

    public FourLists(Ticker ticker) {
        this.ticker = ticker;
    }

    /** Returns a bound on the number of sums of both halves, or infinity if they are too many. */
    static double size(List<Decision> left, List<Decision> right, long cap) {
        return size(left, cap) + size(right, cap);
    }

    @Override
    public Reached nearest(List<Decision> decisions, WantedSums goal, long cap) {
        int middle = MeetInTheMiddle.middle(decisions);
        PairSums wanted = remainders(decisions.subList(0, middle), goal.target(), goal.hi(), cap);
        PairSums reached = sums(decisions.subList(middle, decisions.size()), goal.hi(), cap);
        Latest lastWanted = new Latest(), lastReached = new Latest();
        long best = NONE;
        for (boolean wanting = wanted.advance(), reaching = reached.advance();
                (wanting || reaching) && best != goal.target(); ) {

            if (wanting && (!reaching || wanted.sum <= reached.sum)) {
                if (lastReached.within(cap - wanted.items)) {
                    best = goal.nearer(best, goal.target() + lastReached.sum - wanted.sum);
                }
                lastWanted.add(wanted);
                wanting = wanted.advance();
            } else {
                if (lastWanted.within(cap - reached.items)) {
                    best = goal.nearer(best, goal.target() + reached.sum - lastWanted.sum);
                }
                lastReached.add(reached);
                reaching = reached.advance();
            }
        }
        return new Reached(best, decisions.size());
    }

    @Override
    public Split split(List<Decision> left, List<Decision> right, long sum, long below, long cap) {
        PairSums wanted = remainders(left, sum, Math.min(sum, below - 1), cap), reached = sums(right, sum, cap);
        for (boolean wanting = wanted.advance(), reaching = reached.advance(); wanting && reaching; ) {
            long at = Math.max(wanted.sum, reached.sum), leftItems = NO_CAP, rightItems = NO_CAP;
            for (; wanting && wanted.sum <= at; wanting = wanted.advance()) {
                if (wanted.sum == at) {
                    leftItems = Math.min(leftItems, wanted.items);
                }
            }
            for (; reaching && reached.sum <= at; reaching = reached.advance()) {
                if (reached.sum == at) {
                    rightItems = Math.min(rightItems, reached.items);
                }
            }
            if (leftItems != NO_CAP && rightItems != NO_CAP && leftItems + rightItems <= cap) {
                return new Split(sum - at, rightItems);
            }
        }
        return new Split(NONE, 0);
    }

    private PairSums sums(List<Decision> half, long most, long cap) {
        int middle = MeetInTheMiddle.middle(half);
        return new PairSums(
                list(half.subList(0, middle), most, cap),
                list(half.subList(middle, half.size()), most, cap),
                0,
                cap,
                ticker);
    }

    private PairSums remainders(List<Decision> half, long target, long most, long cap) {
        int middle = MeetInTheMiddle.middle(half);
        return new PairSums(
                list(half.subList(0, middle), most, cap).takenFrom(target),
                list(half.subList(middle, half.size()), most, cap).takenFrom(0),
                target - most,
                cap,
                ticker);
    }

    private SortedPairs list(List<Decision> quarter, long most, long cap) {
        return new MeetInTheMiddle(ticker).list(quarter, most, cap);
    }

    private static double size(List<Decision> half, long cap) {
        int middle = MeetInTheMiddle.middle(half);
        double size = MeetInTheMiddle.size(half.subList(0, middle), cap)
                * MeetInTheMiddle.size(half.subList(middle, half.size()), cap);
        return size <= MAX_SUMS ? size : Double.POSITIVE_INFINITY;
    }

    /** The last sum of a stream for each number of items. A sum is dropped once a later one takes no more items. */
    private static final class Latest {
        long sum;

        private long[] sumsAndItems = new long[16];
        private int end;

        void add(PairSums stream) {
            while (end > 0 && sumsAndItems[end - 1] >= stream.items) {
                end -= 2;
            }
            if (end == sumsAndItems.length) {
                sumsAndItems = Arrays.copyOf(sumsAndItems, 2 * end);
            }
            sumsAndItems[end++] = stream.sum;
            sumsAndItems[end++] = stream.items;
        }

        /** Finds the last that takes at most this many items. */
        boolean within(long items) {
            int at = end;
            while (at > 0 && sumsAndItems[at - 1] > items) {
                at -= 2;
            }
            sum = at > 0 ? sumsAndItems[at - 2] : 0;
            return at > 0;
        }
    }
}
