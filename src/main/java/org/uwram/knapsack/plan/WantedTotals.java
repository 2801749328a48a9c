package org.uwram.knapsack.plan;

/** The totals from lo through hi, of which the nearest to a target is wanted. The lower of two wins. */
public record WantedTotals(long lo, long target, long hi) {
    static final WantedTotals NONE = new WantedTotals(1, 0, 0);

    boolean isEmpty() {
        return lo > hi;
    }

    boolean contains(long total) {
        return total >= lo && total <= hi;
    }

    WantedTotals within(long least, long most) {
        long from = Math.max(lo, least), to = Math.min(hi, most);
        return new WantedTotals(from, from <= to ? Math.clamp(target, from, to) : target, to);
    }

    /** Returns the wanted totals that are better than the one given. The target must be within 2^62 of zero. */
    WantedTotals betterThan(long total) {
        long distance = Math.abs(total - target);
        if (total > target) {
            return within(Math.max(target, Long.MIN_VALUE + distance) - distance, total - 1);
        }
        return within(total + 1, Math.min(target, Long.MAX_VALUE - distance) + distance - 1);
    }
}
