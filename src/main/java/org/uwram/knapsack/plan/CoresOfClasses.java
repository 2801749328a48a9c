package org.uwram.knapsack.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.runtime.Ticker;

/** Cores for one item of each class: a selection near the target, and the members that differ least from its own. */
final class CoresOfClasses implements Cores {
    private static final int DRAWS_A_CLASS = 40, MAX_DRAWS = 200_000;

    private final Stock stock;
    private final long[] amounts;
    private final int[][] classes;
    private final int[] classOf;
    private final Ticker ticker;
    private final SplittableRandom random = new SplittableRandom(1);

    CoresOfClasses(Stock stock, Ticker ticker) {
        this.stock = stock;
        this.ticker = ticker;
        amounts = stock.amounts;
        classes = stock.items.classes();
        classOf = new int[amounts.length];
        for (int c = 0; c < classes.length; c++) {
            for (int member : classes[c]) {
                classOf[member] = c;
            }
        }
    }

    @Override
    public double allBits() {
        return Arrays.stream(classes)
                .mapToDouble(members -> log2(members.length))
                .sum();
    }

    @Override
    public long @Nullable [] attempt(int bits, int round, WantedTotals goal) {
        int[] chosen = approach(goal.target());
        int[] core = core(chosen, bits);
        long[] way = new long[amounts.length];
        Arrays.stream(chosen).forEach(member -> way[member] = 1);
        Arrays.stream(core).forEach(member -> way[member] = 0);
        Items items = Items.each(core.length, 1)
                .withClasses(Arrays.stream(core).map(member -> classOf[member]).toArray());
        long[] coreAmounts =
                Arrays.stream(core).mapToLong(member -> amounts[member]).toArray();
        long[] added = Cores.solve(new Stock(coreAmounts, items, 0, SumMethod.NO_CAP), stock.total(way), goal, ticker);
        if (added == null) {
            return null;
        }
        for (int i = 0; i < core.length; i++) {
            way[core[i]] = added[i];
        }
        return way;
    }

    /** Chooses at random, and keeps each change that comes nearer the total: first random ones, and then all. */
    private int[] approach(long total) {
        int[] chosen = new int[classes.length];
        long missing = total;
        for (int c = 0; c < classes.length; c++) {
            chosen[c] = anyMemberOf(c);
            missing -= amounts[chosen[c]];
        }
        long draws = Math.min(MAX_DRAWS, (long) DRAWS_A_CLASS * classes.length);
        for (long turn = -draws; turn < amounts.length; turn++) {
            int member = turn < 0 ? anyMemberOf(random.nextInt(classes.length)) : (int) turn;
            long change = amounts[member] - amounts[chosen[classOf[member]]];
            if (Math.abs((double) missing - change) < Math.abs((double) missing)) {
                chosen[classOf[member]] = member;
                missing -= change;
            }
            ticker.countSteps(1);
        }
        ticker.advance(0);
        return chosen;
    }

    /** Returns the members nearest to the chosen ones of their classes, and those chosen ones. */
    private int[] core(int[] chosen, int bits) {
        int[] others = IntStream.range(0, amounts.length)
                .filter(member -> distance(member, chosen) > 0)
                .toArray();
        int[] alternatives = new int[classes.length];
        IntStream.Builder core = IntStream.builder();
        double left = bits;
        for (int member : PairSorter.sortedBy(others, other -> distance(other, chosen), ticker)) {
            int c = classOf[member];
            if (alternatives[c]++ == 0) {
                core.add(chosen[c]);
            }
            core.add(member);
            left -= log2((alternatives[c] + 1.0) / alternatives[c]);
            if (left <= 0) {
                break;
            }
        }
        return core.build().toArray();
    }

    private long distance(int member, int[] chosen) {
        return Math.abs(amounts[member] - amounts[chosen[classOf[member]]]);
    }

    private int anyMemberOf(int c) {
        return classes[c][random.nextInt(classes[c].length)];
    }

    private static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }
}
