package org.uwram.knapsack.sums;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/** Answers each question about sums by a table or by lists, whichever is cheaper, and holds the table between them. */
final class SumPlanner implements SumMethod, AutoCloseable {
    /** What clearing a table and searching it costs, in steps. */
    private static final int STEPS_OF_SET_UP = 16;

    /** From the "subset-sum" benchmark. */
    private static final double TABLE_SUMS_A_NANO = 250;

    private static final double TABLE_NANOS_A_STEP = 30;
    private static final double LIST_NANOS_A_SUM = 10, FOUR_LIST_NANOS_A_SUM = 25;

    private final List<Decision> all;
    private final long maxSum;
    private final long maxCap;
    private final boolean splitting;
    private final Ticker ticker;
    private @Nullable BitTable table;
    private boolean tableTooLarge;

    SumPlanner(List<Decision> all, long maxSum, long maxCap, boolean splitting, Ticker ticker) {
        this.all = all;
        this.maxSum = maxSum;
        this.maxCap = maxCap;
        this.splitting = splitting;
        this.ticker = ticker;
    }

    @Override
    public Reached nearest(List<Decision> decisions, WantedSums wanted, long cap) {
        if (decisions.isEmpty()) {
            return new Reached(wanted.nearer(0, NONE), 0);
        }
        int middle = MeetInTheMiddle.middle(decisions);
        return choose(decisions.subList(0, middle), decisions.subList(middle, decisions.size()), wanted.hi(), cap)
                .nearest(decisions, wanted, cap);
    }

    @Override
    public Split split(List<Decision> left, List<Decision> right, long sum, long below, long cap) {
        return choose(left, right, sum, cap).split(left, right, sum, below, cap);
    }

    /** Frees the table. The next question that needs it makes another. */
    @Override
    public void close() {
        if (table != null) {
            table.close();
            table = null;
        }
    }

    /** Returns about how long the first question takes, or infinity if no method can answer it. */
    double nanos() {
        int middle = MeetInTheMiddle.middle(all);
        List<Decision> left = all.subList(0, middle), right = all.subList(middle, all.size());
        double lists = Math.min(twoListNanos(left, right, maxCap), fourListNanos(left, right, maxCap)),
                rows = tableNanos(left, right, maxSum, maxCap);
        return (rows < lists && tableFits()) ? rows : lists;
    }

    private static double twoListNanos(List<Decision> left, List<Decision> right, long cap) {
        // Without a cap the lists double at each step, so only the last few steps count.
        return LIST_NANOS_A_SUM
                * MeetInTheMiddle.size(left, right, cap)
                * (cap == NO_CAP ? 4 : Decision.shiftCount(left) + Decision.shiftCount(right) + cap);
    }

    private static double fourListNanos(List<Decision> left, List<Decision> right, long cap) {
        return FOUR_LIST_NANOS_A_SUM * FourLists.size(left, right, cap);
    }

    private double tableNanos(List<Decision> left, List<Decision> right, long sum, long cap) {
        double nanosASum = CountTable.suits(maxCap) ? CountTable.NANOS_A_SUM : BitTable.layers(cap) / TABLE_SUMS_A_NANO;
        return (Decision.shiftCount(left) + Decision.shiftCount(right) + STEPS_OF_SET_UP)
                * (sum * nanosASum + TABLE_NANOS_A_STEP * Math.min(BitTable.layers(cap), Integer.SIZE));
    }

    private SumMethod choose(List<Decision> left, List<Decision> right, long sum, long cap) {
        ticker.advance(0);
        double two = twoListNanos(left, right, cap),
                four = fourListNanos(left, right, cap),
                lists = Math.min(two, four);
        if (lists < tableNanos(left, right, sum, cap) || (Double.isFinite(lists) && !tableFits())) {
            return two <= four ? new MeetInTheMiddle(ticker) : new FourLists(ticker);
        }
        if (CountTable.suits(maxCap)) {
            return new CountTable(ticker);
        }
        if (table == null) {
            table = new BitTable(all, maxSum, maxCap, splitting, ticker);
        }
        return table;
    }

    private boolean tableFits() {
        if (table == null && !tableTooLarge) {
            tableTooLarge = !Memory.couldFit(RowAllocator.bytes(rowsOfBits(), maxSum));
        }
        return !tableTooLarge;
    }

    private long rowsOfBits() {
        return CountTable.suits(maxCap) ? 2 * Integer.SIZE : BitTable.rowsNeeded(all, maxCap, splitting);
    }
}
