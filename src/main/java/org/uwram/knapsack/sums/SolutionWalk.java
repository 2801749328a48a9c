package org.uwram.knapsack.sums;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the ways in which some decisions reach one sum. There must be at least one. It halves the decisions and
 * asks how the halves can share the sum, as Pferschy does (1999), so it keeps no row between steps and meets no dead
 * end.
 */
final class SolutionWalk {
    private final SumMethod sums;
    private final List<Decision> decisions;
    private final long sum;
    private final long cap;
    private final long[] counts;

    /** How many items the current way takes. */
    private long items;

    private long written;
    private long leftShare = Long.MAX_VALUE;
    private @Nullable SolutionWalk left;
    private @Nullable SolutionWalk right;

    /** Each way is written into {@code counts}. */
    SolutionWalk(SumMethod sums, List<Decision> decisions, long sum, long cap, long[] counts) {
        this.sums = sums;
        this.decisions = decisions;
        this.sum = sum;
        this.cap = cap;
        this.counts = counts;
    }

    boolean advance() {
        if (decisions.size() <= 1) {
            long way = written++;
            if (decisions.isEmpty()) {
                return way == 0;
            }
            items = decisions.getFirst().write(sum, cap, way, counts);
            return items >= 0;
        }
        int middle = MeetInTheMiddle.middle(decisions);
        List<Decision> first = decisions.subList(0, middle), second = decisions.subList(middle, decisions.size());
        while (left == null || right == null || !right.advance()) {
            while (left == null || !left.advance()) {
                SumMethod.Split split = nextSplit(first, second);
                if (split.left() == SumMethod.NONE) {
                    return false;
                }
                leftShare = split.left();
                left = new SolutionWalk(sums, first, leftShare, less(split.rightItems()), counts);
            }
            right = new SolutionWalk(sums, second, sum - leftShare, less(left.items), counts);
        }
        items = left.items + right.items;
        return true;
    }

    private SumMethod.Split nextSplit(List<Decision> first, List<Decision> second) {
        if (sum == 0 && cap == SumMethod.NO_CAP) {
            // Zero can be shared in one way only, which needs no table.
            return new SumMethod.Split(leftShare > 0 ? 0 : SumMethod.NONE, 0);
        }
        return sums.split(first, second, sum, leftShare, cap);
    }

    private long less(long used) {
        return cap == SumMethod.NO_CAP ? cap : cap - used;
    }
}
