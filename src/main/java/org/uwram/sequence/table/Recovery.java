package org.uwram.sequence.table;

import org.uwram.align.Cigar;
import org.uwram.align.Step;
import org.uwram.align.Traceback;

/**
 * Finds a cheapest path through a table in linear memory, by Hirschberg's halving (1975). Each half learns its exact
 * cost from the split, so its band is as narrow as can be.
 */
public final class Recovery {
    /** Up to this cost, keeping every wavefront is faster than halving again. */
    private static final int MAX_DIRECT_COST = 96;

    /** The share of the progress bar that goes to finding the cost, before the path. */
    private static final double SHARE_OF_COST = 1.0 / 3;

    private final CostPlanner planner;
    private final Cigar steps = new Cigar();
    private final int[] above;
    private final int[] below;

    private Recovery(CostPlanner planner, int columns) {
        this.planner = planner;

        above = new int[columns + 1];
        below = new int[columns + 1];
    }

    public static Cigar run(CostPlanner planner, Slice a, Slice b) {
        int cost = planner.cost(a, b, Integer.MAX_VALUE, SHARE_OF_COST);
        Recovery recovery = new Recovery(planner, b.length);
        recovery.recover(a, b, cost, SHARE_OF_COST, 1);
        return recovery.steps;
    }

    /** Progress runs over {@code [from, to]}: half of it for this split, and a quarter for each half. */
    private void recover(Slice a, Slice b, int cost, double from, double to) {
        int n = a.length, m = b.length;
        if (cost == planner.metric.worst(n, m)) {
            int substituted = planner.metric == Metric.EDITS ? Math.min(n, m) : 0;
            steps.add(Step.SUBSTITUTED, substituted);
            steps.add(Step.ONLY_IN_A, n - substituted);
            steps.add(Step.ONLY_IN_B, m - substituted);
        } else if (cost <= MAX_DIRECT_COST) {
            traceWavefronts(a, b, cost);
        } else if (n == 1) {
            int j = 0;
            while (b.at(j) != a.at(0)) {
                j++;
            }
            steps.add(Step.ONLY_IN_B, j);
            steps.add(Step.EQUAL, 1);
            steps.add(Step.ONLY_IN_B, m - j - 1);
        } else {
            planner.ticker.begin(from, (from + to) / 2, n);
            int i = n / 2, j = split(a, i, b, cost), costAbove = above[j];
            recover(a.slice(0, i), b.slice(0, j), costAbove, (from + to) / 2, (from + 3 * to) / 4);
            recover(a.slice(i, n), b.slice(j, m), cost - costAbove, (from + 3 * to) / 4, to);
        }
    }

    /** Returns the column at which a cheapest path crosses a row. */
    private int split(Slice a, int row, Slice b, int cost) {
        int n = a.length, m = b.length, j = 0;
        planner.band.compute(a.slice(0, row), b, n - row, cost);
        planner.band.scores(above, m);
        planner.band.compute(a.slice(row, n).reversed(), b.reversed(), row, cost);
        planner.band.scores(below, m);
        while (above[j] + below[m - j] != cost) {
            j++;
        }
        return j;
    }

    /** Traces the sequences backwards, so that the steps come in order. */
    private void traceWavefronts(Slice forwardA, Slice forwardB, int cost) {
        Slice a = forwardA.reversed(), b = forwardB.reversed();
        new Traceback(a.length, b.length, planner.metric == Metric.EDITS) {
            @Override
            protected int agreement(int i, int j) {
                return a.agreement(i, b, j);
            }
        }.addLastStepFirst(cost, steps);
    }
}
