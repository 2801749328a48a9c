package org.uwram.knapsack.sums;

/** The sums from lo through hi, of which the nearest to a target among them is wanted. */
public record Window(long lo, long target, long hi, boolean lowerWinsTies) {
    /** A window of one sum. A table stops early at its target, unless that is {@link SumMethod#NONE}. */
    static Window of(long sum, long target) {
        return new Window(sum, target, sum, true);
    }

    /** Returns the nearer of two sums that are in the window, or {@link SumMethod#NONE}. */
    long nearer(long a, long b) {
        if (a < lo || a > hi || b < lo || b > hi) {
            return (a >= lo && a <= hi) ? a : (b >= lo && b <= hi) ? b : SumMethod.NONE;
        }
        long order = Math.abs(a - target) - Math.abs(b - target);
        return order < 0 ? a : order > 0 ? b : lowerWinsTies ? Math.min(a, b) : Math.max(a, b);
    }
}
