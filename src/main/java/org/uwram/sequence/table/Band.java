package org.uwram.sequence.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.Ticker;
import org.uwram.runtime.WarmUp;

/**
 * Computes one row of a table, visiting only the cells that a path within a limit could pass through: Ukkonen's band,
 * narrowed after every strip by the scores found. Those cells get their true cost, and the others no less than theirs.
 */
final class Band {
    /** More than any cost, and small enough to add to another. */
    static final int OUTSIDE = Integer.MAX_VALUE / 2;

    private static final WarmUp SLICED_WARM_UP = new WarmUp();
    /** Narrowing leaves a band about this share of its limit wide. */
    private static final double WIDTH_A_COST = 0.6;

    private static final int MIN_SLICED_ROWS = 1024;

    private final @Nullable Slicing slicing;
    private @Nullable SlicedStrip slicedStrip;
    private final Strip wordStrip;
    private final Ticker ticker;
    private final Scratch scratch;
    private final byte[] differences;

    /** The columns of the current row that may be on a path, both included, and their scores. */
    private int lo;

    private int hi;
    private int scoreAtLo;
    private int scoreAtHi;
    private int rowsDone;

    /** The least that any path through the current row could cost in the end. */
    private int leastBound;

    Band(Metric metric, int sigma, int maxColumns, Ticker ticker, Scratch scratch) {
        this.scratch = scratch;
        this.ticker = ticker;
        slicing = Slicing.of(metric, sigma);
        wordStrip = metric == Metric.EDITS ? new EditStrip(sigma, scratch) : new LcsStrip(sigma, scratch);
        differences = scratch.bytes(maxColumns);
    }

    /** Returns about how long a band takes that holds every path of this cost. */
    double nanos(int n, int m, double cost) {
        return fastestStrip(n, m, cost, false).nanos(n, m, cost);
    }

    /** Returns about how many columns a strip sweeps. */
    static double width(int m, double limit, int stripRows) {
        return Math.min(m, WIDTH_A_COST * limit + stripRows);
    }

    /** @param willRun whether the band will be computed, not just priced, and so counts towards the warm-up */
    Strip fastestStrip(int n, int m, double cost, boolean willRun) {
        if (willRun) {
            wordStrip.expect(wordStrip.nanos(n, m, cost));
        }
        if (slicing == null || n < MIN_SLICED_ROWS) {
            return wordStrip;
        }
        double wordNanos = wordStrip.nanos(n, m, cost);
        if (!SLICED_WARM_UP.useVector(willRun ? (long) wordNanos : 0)
                || !Lanes.FAST_ACROSS_LANES
                || slicing.bandNanos(n, m, cost, Long.SIZE * Lanes.COUNT) >= wordNanos) {
            return wordStrip;
        }
        if (slicedStrip == null) {
            slicedStrip = new SlicedStrip(slicing, scratch);
        }
        return slicedStrip;
    }

    /**
     * Computes the row after all of a, in a table that has {@code rowsBelow} more.
     *
     * @return false if no path is within the limit
     */
    boolean compute(Slice a, Slice b, int rowsBelow, int limit) {
        int n = a.length + rowsBelow, m = b.length;
        lo = hi = scoreAtLo = scoreAtHi = rowsDone = 0;
        Strip strip = fastestStrip(a.length, m, limit, true);
        int stripRows = strip.rows(a.length, m, limit);
        for (int rows = (a.length - 1) % stripRows + 1; rowsDone < a.length; rows = stripRows) {
            int goal = m - n + rowsDone + rows;
            // A path that ends further right pays once to get there and once to come back to the goal's diagonal.
            int end = Math.clamp(((long) limit - scoreAtHi + hi + rows + goal) / 2, hi, m);
            Arrays.fill(differences, hi, end, (byte) 1);
            strip.sweep(a.slice(rowsDone, rowsDone + rows), rowsDone == 0, b, lo, end, differences, ticker);
            hi = end;
            scoreAtLo += rows;
            rowsDone += rows;
            if (!narrow(goal, limit)) {
                return false;
            }
        }
        return true;
    }

    /** After a failed call, returns the cost if the other rows go on as those that were computed. */
    double projectedCost(int n, int m) {
        return Math.abs(n - m) + (double) (leastBound - Math.abs(n - m)) * n / rowsDone;
    }

    /** Returns the score in the last column, after a successful call with no rows below. */
    int corner(int m) {
        return scoreAtHi + m - hi;
    }

    /** Writes the scores of columns 0 to m, with {@link #OUTSIDE} for those on no path. */
    void scores(int[] scores, int m) {
        Arrays.fill(scores, 0, m + 1, OUTSIDE);
        scores[lo] = scoreAtLo;
        for (int j = lo; j < hi; j++) {
            scores[j + 1] = scores[j] + differences[j];
        }
    }

    /** @param goal the column of this row that is on the diagonal of the table's last cell */
    private boolean narrow(int goal, int limit) {
        leastBound = scoreAtLo + Math.abs(goal - lo);
        for (; lo < hi && scoreAtLo + Math.abs(goal - lo) > limit; lo++) {
            scoreAtLo += differences[lo];
            leastBound = Math.min(leastBound, scoreAtLo + Math.abs(goal - lo - 1));
        }
        int score = scoreAtLo;
        for (int j = lo; j < hi; j++) {
            score += differences[j];
        }
        for (; hi > lo && score + Math.abs(goal - hi) > limit; hi--) {
            score -= differences[hi - 1];
        }
        scoreAtHi = score;
        return score + Math.abs(goal - hi) <= limit;
    }
}
