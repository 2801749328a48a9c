package org.uwram.search;

import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Unit;

/**
 * Tells how much of a stream is decided by the bytes that have arrived, so that a match is not held up by a pipe that
 * has gone quiet. It runs the plain table of each pattern over the last few symbols, with Ukkonen's cut-off.
 */
final class Horizon {
    /**
     * Each pause in the stream costs time in proportion to the patterns' positions. With more than this, the search
     * skips the check, and holds its last matches back until more bytes arrive.
     */
    static final int MAX_POSITIONS = 1 << 17;

    private Horizon() {}

    /**
     * Returns how far the ends of matches with edits can be judged. Whether an end is the best of its site shows one
     * symbol later, and whether that symbol ends a word or a line shows one later again.
     */
    static int judgedEnds(SearchPlan plan, Scan scan) {
        int lookAhead = 0;
        if (!plan.tolerance().allEnds()) {
            lookAhead++;
        }
        if (plan.tolerance().boundary() != Boundary.ANY) {
            lookAhead++;
        }
        return Math.max(scan.lo, Unit.CHARACTER.back(scan.text, scan.hi, lookAhead, scan.lo));
    }

    /** Returns a place before which no match starts that depends on bytes still to come. */
    static int openStarts(SearchPlan plan, Scan scan) {
        int horizon = scan.hi, judged = judgedEnds(plan, scan);
        for (Pattern pattern : plan.patterns()) {
            horizon = Math.min(horizon, openStarts(pattern, plan.tolerance(), scan, judged));
        }
        return horizon;
    }

    private static int openStarts(Pattern pattern, Tolerance tolerance, Scan scan, int judged) {
        int m = pattern.length(), k = tolerance.maxErrors(), slack = tolerance.indels() ? k : 0, horizon = scan.hi;
        boolean bounded = tolerance.boundary() != Boundary.ANY, anyEnd = bounded || tolerance.allEnds();
        int[] costs = scan.ints(m + 1);
        int active = restart(costs, slack);
        for (int at = back(pattern, scan, scan.hi, m + slack + 3 * Unit.CHARACTER.maxWidth()); at < scan.hi; ) {
            int read = pattern.unit.read(scan.text, at, scan.hi), before = active == m ? costs[m] : k + 1;
            at += Unit.width(read);
            active = tolerance.isBarrier(Unit.symbol(read))
                    ? restart(costs, slack)
                    : step(pattern, tolerance, costs, active, Unit.symbol(read));
            if (tolerance.indels() && at > judged && active == m && (anyEnd || costs[m] <= before)) {
                horizon = Math.min(horizon, back(pattern, scan, at, m + slack));
            }
        }
        boolean wholeIsOpen = tolerance.indels() ? anyEnd && active == m && costs[m] < k : bounded;
        while (active > 0 && (costs[active] > k || (active == m && !wholeIsOpen))) {
            active--;
        }
        return Math.min(horizon, back(pattern, scan, scan.hi, active + slack));
    }

    private static int restart(int[] costs, int deletions) {
        for (int j = 0; j <= deletions; j++) {
            costs[j] = j;
        }
        return deletions;
    }

    /** Computes the next column as far as it can be within the limit, and returns its last row that is. */
    private static int step(Pattern pattern, Tolerance tolerance, int[] costs, int active, int symbol) {
        int k = tolerance.maxErrors(), last = Math.min(active + 1, pattern.length());
        for (int j = 1, diagonal = 0; j <= last; j++) {
            int left = j <= active ? costs[j] : k + 1,
                    cost = diagonal + (pattern.positions[j - 1].contains(symbol) ? 0 : 1);
            costs[j] = tolerance.indels() ? Math.min(cost, Math.min(left, costs[j - 1]) + 1) : cost;
            diagonal = left;
        }
        while (costs[last] > k) {
            last--;
        }
        return last;
    }

    private static int back(Pattern pattern, Scan scan, int at, int symbols) {
        return Math.max(scan.lo, pattern.unit.back(scan.text, at, symbols, scan.lo));
    }
}
