package org.uwram.knapsack.sums;

import java.util.List;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * Sums as rows of bits. With a cap on items there is a row for each number of them: row c is reached by at most c.
 */
public final class BitTable implements SumMethod, AutoCloseable {
    private final RowAllocator rows;
    private final Ticker ticker;
    private final SumRow[] first;
    private final SumRow[] second;
    private final SumRow[] spare;

    /** Makes room for sums up to a bound. Splitting takes twice the rows. */
    public BitTable(List<Decision> decisions, long maxSum, long cap, boolean splitting, Ticker ticker) {
        this.ticker = ticker;
        long layers = layers(cap), rowCount = rowsNeeded(decisions, cap, splitting);
        ticker.requireTime(Memory.NANOS_A_NEW_BYTE * RowAllocator.bytes(rowCount, maxSum));
        rows = new RowAllocator(rowCount, maxSum, Decision.shiftCount(decisions) * layers);
        try {
            first = allocate(layers, maxSum);
            second = allocate(splitting ? layers : 0, maxSum);
            spare = allocate(isInPlace(decisions, cap) ? 0 : 1, maxSum);
        } catch (RuntimeException | Error e) {
            rows.close();
            throw e;
        }
    }

    static long rowsNeeded(List<Decision> decisions, long cap, boolean splitting) {
        long rows = splitting ? 2 * layers(cap) : layers(cap);
        return isInPlace(decisions, cap) ? rows : rows + 1;
    }

    static long layers(long cap) {
        return cap == NO_CAP ? 1 : cap + 1;
    }

    @Override
    public Reached nearest(List<Decision> decisions, WantedSums wanted, long cap) {
        int used = fill(first, decisions, 0, wanted, 0, cap);
        SumRow row = first[(int) layers(cap) - 1];
        long sum = wanted.nearer(row.previous(wanted.target(), wanted.lo()), row.next(wanted.target(), wanted.hi()));
        return new Reached(sum, used);
    }

    /**
     * The left half must reach s where the right reaches {@code sum - s}. The right row is moved up so that, with its
     * bits reversed, those two fall on the same bit, and a whole word of shares is tested by one AND.
     */
    @Override
    public Split split(List<Decision> left, List<Decision> right, long sum, long below, long cap) {
        long leftSpan = Decision.span(left),
                rightSpan = Decision.span(right),
                most = Math.min(below - 1, Math.min(sum, leftSpan));
        if (most < Math.max(0, sum - rightSpan)) {
            return new Split(NONE, 0);
        }
        fill(first, left, 0, WantedSums.of(sum, most == sum ? sum : NONE), rightSpan, cap);
        if (cap == NO_CAP && most == sum && first[0].contains(sum)) {
            return new Split(sum, 0);
        }
        long last = first[0].lastOfTile(sum);
        fill(second, right, last - sum, WantedSums.of(last, NONE), most, cap);
        Split best = new Split(NONE, 0);
        for (int c = 0, layers = (int) layers(cap); c < layers; c++) {
            long share =
                    first[layers - 1 - c].lastShared(second[c], last, most, Math.max(best.left() + 1, sum - rightSpan));
            if (share > best.left()) {
                best = new Split(share, c);
            }
        }
        return best;
    }

    @Override
    public void close() {
        rows.close();
    }

    /**
     * Computes the sums that can still reach a wanted one, given that other decisions may add up to {@code elsewhere}.
     * Returns how many decisions it took: with no cap it stops once the target is reached.
     */
    private int fill(
            SumRow[] layers, List<Decision> decisions, long start, WantedSums wanted, long elsewhere, long cap) {
        int count = (int) layers(cap);
        for (int c = 0; c < count; c++) {
            layers[c].clearThrough(wanted.hi());
            layers[c].add(start);
        }
        long reach = start, rest = Decision.span(decisions) + elsewhere;
        for (int d = 0; d < decisions.size(); d++) {
            if (cap == NO_CAP
                    && wanted.target() != NONE
                    && wanted.target() <= reach
                    && layers[0].contains(wanted.target())) {
                return d;
            }
            for (Decision.Step step : decisions.get(d).steps()) {
                reach = Math.min(wanted.hi(), reach + step.span);
                rest -= step.span;
                for (int c = count - 1; c >= 0; c--) {
                    apply(step, layers, c, cap != NO_CAP, wanted.lo() - rest, reach, wanted.hi());
                }
                ticker.advance((double) wanted.hi() * (step.shifts.length - 1));
            }
        }
        return decisions.size();
    }

    private void apply(Decision.Step step, SumRow[] layers, int c, boolean capped, long least, long most, long hi) {
        boolean inPlace = isInPlace(step, capped);
        SumRow result = inPlace ? layers[c] : spare[0];
        if (!inPlace) {
            result.clearThrough(hi);
        }
        for (int option = inPlace ? 1 : 0; option < step.shifts.length; option++) {
            long source = capped ? c - step.items[option] : c;
            if (source >= 0) {
                result.addShifted(layers[(int) source], step.shifts[option], least, most);
                ticker.countSteps(most / Long.SIZE);
            }
        }
        if (!inPlace) {
            spare[0] = layers[c];
            layers[c] = result;
        }
    }

    private static boolean isInPlace(Decision.Step step, boolean capped) {
        return step.shifts.length <= 2 && (!capped || step.items[0] == 0);
    }

    private static boolean isInPlace(List<Decision> decisions, long cap) {
        for (Decision decision : decisions) {
            if (decision.needsSpareRow(cap != NO_CAP)) {
                return false;
            }
        }
        return true;
    }

    private SumRow[] allocate(long count, long maxSum) {
        SumRow[] allocated = new SumRow[(int) count];
        for (int i = 0; i < count; i++) {
            allocated[i] = rows.allocate(maxSum);
        }
        return allocated;
    }
}
