package org.uwram.knapsack.sums;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/** Answers each question about sums by a table or by lists, whichever is cheaper, and holds the table between them. */
final class SumPlanner implements SumMethod, AutoCloseable {
    /** What clearing a table and searching it costs, in steps. */
    private static final int STEPS_OF_SET_UP = 16;

    /** From the "subset-sum" benchmark. */
    private static final double TABLE_SUMS_A_NANO = 400;

    private static final double TABLE_NANOS_A_STEP = 30;
    private static final double LIST_NANOS_A_SUM = 10;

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
    public Reached nearest(List<Decision> decisions, Window window, long cap) {
        if (decisions.isEmpty()) {
            return new Reached(window.nearer(0, NONE), 0);
        }
        int middle = MeetInTheMiddle.middle(decisions);
        return choose(decisions.subList(0, middle), decisions.subList(middle, decisions.size()), window.hi(), cap)
                .nearest(decisions, window, cap);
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

    private SumMethod choose(List<Decision> left, List<Decision> right, long sum, long cap) {
        ticker.advance(0);
        double size = MeetInTheMiddle.size(left, right, cap);
        long steps = Decision.shiftCount(left) + Decision.shiftCount(right);
        // Without a cap the lists double at each step, so only the last few steps count.
        double listNanos = LIST_NANOS_A_SUM * size * (cap == NO_CAP ? 4 : steps + cap);
        double tableNanos = (steps + STEPS_OF_SET_UP)
                * (sum / TABLE_SUMS_A_NANO + TABLE_NANOS_A_STEP)
                * Math.min(BitTable.layers(cap), Integer.SIZE);
        if (listNanos < tableNanos || (size <= SortedPairs.MAX_SIZE && !tableFits())) {
            return new MeetInTheMiddle(ticker);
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
        tableTooLarge = tableTooLarge || (table == null && !Memory.fits(RowAllocator.bytes(rowsOfBits(), maxSum)));
        return !tableTooLarge;
    }

    private long rowsOfBits() {
        return CountTable.suits(maxCap) ? 2 * Integer.SIZE : BitTable.rowsNeeded(all, maxCap, splitting);
    }
}
