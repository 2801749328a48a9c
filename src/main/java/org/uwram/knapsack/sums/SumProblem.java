package org.uwram.knapsack.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Ticker;

/**
 * A subset sum made as small as it can be before any table: items that cannot take part are dropped, amounts are
 * divided by their common factor, and sums are counted from whichever end of the possible totals is nearer.
 */
public final class SumProblem implements Selections {
    /** The share of the progress bar that goes to finding the total, before its items. */
    private static final double SHARE_OF_DECIDING = 1.0 / 3;

    private final int size;
    private final long cap;
    private final Ticker ticker;
    private final List<Decision> decisions = new ArrayList<>();
    private final SumPlanner planner;

    /** A sum s stands for the total {@code origin + unit * s}. The unit is negative if sums count down. */
    private final long origin;

    private final long unit;
    private final long lo;
    private final long hi;
    private int decisionsUsed;

    /**
     * The problem of totals from least through most. Without {@code withItems}, only {@link #nearest} may be called.
     */
    public SumProblem(
            long[] amounts, Items items, long maxItems, long least, long most, boolean withItems, Ticker ticker) {
        this.ticker = ticker;
        size = amounts.length;
        long[] counts = usableCounts(amounts, items, maxItems, least, most);
        Items.requireTotalFits("amounts", amounts, i -> counts[i]);
        long factor = 0, takeable = 0;
        for (int i = 0; i < size; i++) {
            if (counts[i] > 0 && factor != 1) {
                factor = Items.gcd(factor, amounts[i]);
            }
            takeable = Math.min(Items.MAX_TOTAL, takeable + Math.min(counts[i], Items.MAX_TOTAL));
        }
        factor = Math.max(1, factor);
        long bottom = extreme(amounts, items, counts, -1), top = extreme(amounts, items, counts, 1);
        boolean tooManyClasses = items.hasClasses() && items.classes().length > maxItems;
        lo = Math.max(least, Math.max(bottom, extremeUnderCap(amounts, items, counts, maxItems, -1)));
        hi = tooManyClasses
                ? Long.MIN_VALUE
                : Math.min(most, Math.min(top, extremeUnderCap(amounts, items, counts, maxItems, 1)));
        cap = (items.hasClasses() || maxItems >= takeable) ? SumMethod.NO_CAP : maxItems;
        // Counting down turns taking an item into leaving it, which under a cap needs a copy at every step.
        unit = (lo <= hi && cap == SumMethod.NO_CAP && top - lo < hi - bottom) ? -factor : factor;
        origin = unit > 0 ? bottom : top;
        decide(amounts, items, counts);
        long furthest = unit > 0 ? hi : lo;
        planner = new SumPlanner(decisions, lo > hi ? 0 : sumOf(furthest), cap, withItems, ticker);
    }

    /** Returns about how long {@link #nearest} takes, or infinity if it would be refused. */
    public double nanos() {
        return planner.nanos();
    }

    /** Returns the nearest total that the range of all totals and their common factor allow. */
    public OptionalLong ideal(long least, long target, long most) {
        long from = Math.max(least, lo), to = Math.min(most, hi), factor = Math.abs(unit);
        if (from > to || Math.ceilDiv(from, factor) > Math.floorDiv(to, factor)) {
            return OptionalLong.empty();
        }
        long clamped = Math.clamp(target, Math.ceilDiv(from, factor) * factor, Math.floorDiv(to, factor) * factor),
                below = Math.floorDiv(clamped, factor) * factor;
        return OptionalLong.of(clamped - below <= factor / 2 ? below : below + factor);
    }

    @Override
    public OptionalLong nearest(long least, long target, long most) {
        OptionalLong ideal = ideal(least, target, most);
        if (ideal.isEmpty()) {
            return ideal;
        }
        long factor = Math.abs(unit),
                rounded = ideal.getAsLong(),
                from = Math.ceilDiv(Math.max(least, lo), factor) * factor,
                to = Math.floorDiv(Math.min(most, hi), factor) * factor;
        // A target between two multiples of the factor is rounded, and the side it was on then settles ties.
        boolean lowerWinsTies = target <= rounded;
        WantedSums wanted = unit > 0
                ? new WantedSums(sumOf(from), sumOf(rounded), sumOf(to), lowerWinsTies)
                : new WantedSums(sumOf(to), sumOf(rounded), sumOf(from), !lowerWinsTies);
        ticker.begin(0, SHARE_OF_DECIDING, (double) wanted.hi() * Decision.shiftCount(decisions));
        SumMethod.Reached reached = planner.nearest(decisions, wanted, cap);
        decisionsUsed = reached.decisions();
        return reached.sum() == SumMethod.NONE ? OptionalLong.empty() : OptionalLong.of(origin + unit * reached.sum());
    }

    @Override
    public long[] anyWay(long total) {
        long[] counts = new long[size];
        List<Decision> used = decisions.subList(0, decisionsUsed);
        ticker.begin(SHARE_OF_DECIDING, 1, 2.0 * sumOf(total) * Decision.shiftCount(used));
        new SolutionWalk(planner, used, sumOf(total), cap, counts).advance();
        for (Decision unused : decisions.subList(decisionsUsed, decisions.size())) {
            unused.write(0, cap, 0, counts);
        }
        return counts;
    }

    @Override
    public Ways everyWay(long total) {
        long[] counts = new long[size];
        // A walk through one decision or none does not check that the sum can be reached, so that is done here.
        boolean possible =
                (decisions.size() > 1 ? ideal(total, total, total) : nearest(total, total, total)).isPresent();
        SolutionWalk walk = new SolutionWalk(planner, decisions, sumOf(total), cap, counts);
        return () -> (possible && walk.advance()) ? counts.clone() : null;
    }

    @Override
    public void close() {
        planner.close();
    }

    private long sumOf(long total) {
        return (total - origin) / unit;
    }

    private void decide(long[] amounts, Items items, long[] counts) {
        long[] scaled = new long[size];
        Arrays.setAll(scaled, i -> amounts[i] / unit);
        for (int[] members : items.classes()) {
            ticker.requireTime(PairSorter.NANOS_A_PAIR * members.length);
            decisions.add(Decision.which(members, scaled));
            ticker.countSteps(members.length);
        }
        // A table stops once it reaches the target, and the remaining decisions then add their least. For a negative
        // amount that means taking it, which would pad the answer, so those are decided first.
        for (boolean credits : new boolean[] {true, false}) {
            for (int i = 0; i < size && !items.hasClasses(); i++) {
                if (counts[i] > 0 && (amounts[i] < 0) == credits) {
                    decisions.add(Decision.howOften(i, scaled[i], counts[i]));
                    ticker.countSteps(1);
                }
            }
        }
    }

    /** With amounts of one sign, no item can be taken more often than fits in the range. */
    public static long[] usableCounts(long[] amounts, Items items, long maxItems, long least, long most) {
        long[] counts = items.counts.clone();
        boolean positive = false, negative = false;
        for (int i = 0; i < counts.length; i++) {
            positive |= counts[i] > 0 && amounts[i] > 0;
            negative |= counts[i] > 0 && amounts[i] < 0;
        }
        for (int i = 0; i < counts.length && !items.hasClasses(); i++) {
            counts[i] = Math.min(counts[i], maxItems);
            if (amounts[i] == 0) {
                if (counts[i] == Items.UNBOUNDED) {
                    counts[i] = 0;
                }
            } else if (!(positive && negative)) {
                long fitting = (amounts[i] > 0 ? most : Math.max(least, -Long.MAX_VALUE)) / amounts[i];
                counts[i] = Math.clamp(fitting, 0, counts[i]);
            } else if (counts[i] == Items.UNBOUNDED) {
                throw new IllegalArgumentException("unbounded amounts of both signs need a cap on the number of items");
            }
        }
        return counts;
    }

    /** Returns the greatest total, or with the sign -1 the least. */
    private static long extreme(long[] amounts, Items items, long[] counts, int sign) {
        long total = 0;
        for (int[] members : items.classes()) {
            long most = Long.MIN_VALUE;
            for (int member : members) {
                most = Math.max(most, sign * amounts[member]);
            }
            total += most;
        }
        for (int i = 0; i < amounts.length && !items.hasClasses(); i++) {
            total += Math.max(0, sign * amounts[i]) * counts[i];
        }
        return sign * total;
    }

    /** Returns the same for a capped number of items. */
    private long extremeUnderCap(long[] amounts, Items items, long[] counts, long maxItems, int sign) {
        if (maxItems == SumMethod.NO_CAP || items.hasClasses()) {
            return sign * Items.MAX_TOTAL;
        }
        long total = 0, left = maxItems;
        int[] helpful = IntStream.range(0, amounts.length)
                .filter(i -> counts[i] > 0 && sign * amounts[i] > 0)
                .toArray();
        for (int i : PairSorter.sortedBy(helpful, item -> -sign * amounts[item], ticker)) {
            total += amounts[i] * Math.min(left, counts[i]);
            left -= Math.min(left, counts[i]);
        }
        return total;
    }
}
