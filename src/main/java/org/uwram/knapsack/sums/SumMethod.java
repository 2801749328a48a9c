package org.uwram.knapsack.sums;

import java.util.List;

/** A way to tell which sums some decisions reach. A cap limits the items used, unless it is {@link #NO_CAP}. */
public interface SumMethod {
    long NO_CAP = Long.MAX_VALUE;
    long NONE = -1;

    /**
     * A reachable sum.
     *
     * @param decisions how many of the first decisions reach it, with the others adding nothing
     */
    record Reached(long sum, int decisions) {}

    /**
     * How two lists of decisions share a sum.
     *
     * @param left the first one's share
     * @param rightItems the fewest items with which the second makes up the rest, or 0 with no cap
     */
    record Split(long left, long rightItems) {}

    /** Returns the best of the wanted sums that is reachable, which may be {@link #NONE}. */
    Reached nearest(List<Decision> decisions, WantedSums wanted, long cap);

    /**
     * Returns the split of a sum with the greatest left share below a bound, which is {@link #NONE} if there is none.
     */
    Split split(List<Decision> left, List<Decision> right, long sum, long below, long cap);
}
