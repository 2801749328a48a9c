package org.uwram.knapsack.sums;

/** The sums from lo through hi, of which the nearest to a target among them is wanted. */
public record WantedSums(long lo, long target, long hi, boolean lowerWinsTies) {
    /** Just one sum. A table stops early at its target, unless that is {@link SumMethod#NONE}. */
    static WantedSums of(long sum, long target) {
        return new WantedSums(sum, target, sum, true);
    }

    /** Returns the nearer of two sums, counting only those from lo through hi, or else {@link SumMethod#NONE}. */
    long nearer(long a, long b) {
        if (!contains(a)) {
            return contains(b) ? b : SumMethod.NONE;
        }
        if (!contains(b)) {
            return a;
        }
        long distanceOfA = Math.abs(a - target), distanceOfB = Math.abs(b - target);
        if (distanceOfA == distanceOfB) {
            return lowerWinsTies ? Math.min(a, b) : Math.max(a, b);
        }
        return distanceOfA < distanceOfB ? a : b;
    }

    private boolean contains(long sum) {
        return sum >= lo && sum <= hi;
    }
}
