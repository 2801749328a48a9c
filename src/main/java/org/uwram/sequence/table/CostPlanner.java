package org.uwram.sequence.table;

import org.uwram.runtime.Ticker;

/** Finds the cost of turning one run into another, by the cheapest method for how alike they prove to be. */
public final class CostPlanner {
    /** A band this much wider than the estimate costs little more, and seldom has to be tried again. */
    private static final double MARGIN = 1.1;

    /** How much a band that failed widens. Small steps mean more tries, and long ones a band wider than needed. */
    private static final double LEAST_STEP = 1.25, STEP = 4, LONGEST_STEP = 64;

    /** Below this many cells, trying cheaper methods would cost more than computing them all. */
    private static final long SMALL = 1 << 22;

    /** A band for a lower limit would cost much the same. */
    private static final int NARROWEST = 400;

    final Metric metric;
    final Ticker ticker;
    final Band band;

    private final int sigma;
    private final Scratch scratch;

    /** In later calls, it is faster for a to be the longer run. */
    public CostPlanner(Metric metric, int maxColumns, int sigma, Ticker ticker, Scratch scratch) {
        this.scratch = scratch;
        this.metric = metric;
        this.sigma = sigma;
        this.ticker = ticker;
        band = new Band(metric, sigma, maxColumns, ticker, scratch);
    }

    /** Returns the cost if it is at most the limit, and else -1. Progress runs from 0 to {@code share}. */
    public int cost(Slice wholeA, Slice wholeB, int limit, double share) {
        int prefix = wholeA.agreement(0, wholeB, 0);
        Slice a = wholeA.slice(prefix, wholeA.length).reversed(),
                b = wholeB.slice(prefix, wholeB.length).reversed();
        int suffix = a.agreement(0, b, 0), n = a.length - suffix, m = b.length - suffix;
        int most = Math.min(limit, metric.worst(n, m));
        if (n == 0 || m == 0 || Math.abs(n - m) > most) {
            return Math.abs(n - m) <= most ? n + m : -1;
        }
        return search(wholeA.slice(prefix, prefix + n), wholeB.slice(prefix, prefix + m), most, share);
    }

    private int search(Slice a, Slice b, int most, double share) {
        int n = a.length, m = b.length, tried = most;
        double estimate = most;
        if ((long) n * m > SMALL) {
            Wavefronts wavefronts = new Wavefronts(metric, a, b, sigma, scratch);
            if (wavefronts.run(most, band, ticker)) {
                return wavefronts.cost;
            }
            if (wavefronts.cost == most) {
                return -1;
            }
            tried = Math.max(Math.abs(n - m), Math.max(wavefronts.cost, NARROWEST));
            estimate = wavefronts.estimate();
        }
        boolean steady = false;
        // The first estimate rests on few diagonals.
        double slack = LEAST_STEP;
        do {
            // A band that is too narrow fails early and cheaply, but one that is too wide runs to the end. So it widens
            // by steps, and takes a long one only when two estimates have agreed.
            tried = (int) Math.min(
                    most, Math.clamp(MARGIN * estimate, LEAST_STEP * tried, (steady ? LONGEST_STEP : STEP) * tried));
            // A strip costs much the same however narrow the band, so in a small table the steps save nothing.
            if (band.nanos(n, m, estimate) < STEP * band.nanos(n, m, tried)) {
                tried = Math.clamp((long) (slack * estimate), tried, most);
            }
            // The widest band is never tried again, so it is taken once it costs little more.
            if (LEAST_STEP * tried > most || band.nanos(n, m, most) < LEAST_STEP * band.nanos(n, m, tried)) {
                tried = most;
            }
            ticker.begin(0, share, n);
            if (band.compute(a, b, 0, tried)) {
                return band.corner(m);
            }
            slack = MARGIN;
            double previous = estimate;
            estimate = band.projectedCost(n, m);
            steady = Math.abs(estimate - previous) < estimate / 3;
        } while (tried < most);
        return -1;
    }
}
