package org.uwram.knapsack.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.Selections;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.runtime.Ticker;

/** Each method, forced, against every selection of a few items. */
class SumSolverTest {
    private final Random random = new Random(21);

    @ParameterizedTest
    @EnumSource
    void agreesWithBruteForce(SumSolver.Choice choice) {
        for (int round = 0; round < 300; round++) {
            long scale = new long[] {7, 400, 1L << 44}[round % 3];
            long[] amounts = random.longs(random.nextInt(1, 9), random.nextBoolean() ? 1 : -scale, scale)
                    .toArray();
            long[] counts = random.longs(amounts.length, 1, 3).toArray();
            Stock stock = new Stock(
                    amounts,
                    Items.each(amounts.length, 1).withCounts(counts),
                    random.nextInt(4),
                    random.nextInt(3) == 0 ? SumMethod.NO_CAP : random.nextInt(7));
            long
                    target =
                            stock.total(Arrays.stream(counts)
                                            .map(count -> random.nextInt(2))
                                            .toArray())
                                    + random.nextInt(2),
                    tolerance = random.nextInt(2) * scale / 2;
            check(
                    stock,
                    new WantedTotals(target - tolerance, target, target + tolerance),
                    random.nextBoolean(),
                    choice);
        }
    }

    /** Totals near that of the largest items, where a cap leaves few solutions or none. */
    @Test
    void exchangesAgreeWithBruteForce() {
        for (int round = 0; round < 400; round++) {
            long scale = new long[] {5, 30, 200}[round % 3], sign = round % 4 == 0 ? -1 : 1;
            long[] amounts = random.longs(random.nextInt(2, 10), -scale / 4, scale)
                    .map(amount -> sign * amount)
                    .toArray();
            int cap = random.nextInt(1, 7);
            Items items = Items.each(amounts.length, 1)
                    .withCounts(random.longs(amounts.length, 1, 3).toArray());
            Stock stock = new Stock(amounts, items, round % 5 == 0 ? cap : 0, cap);
            long greatest = stock.totalOfFirst(cap, stock.sortedBy(amount -> -sign * amount, new Ticker(null)));
            long target = greatest - sign * random.nextLong(scale);
            check(stock, new WantedTotals(target, target, target), random.nextBoolean(), SumSolver.Choice.EXCHANGES);
        }
    }

    @Test
    void aStoppedSearchHasASelectionWheneverOneFits() {
        for (int round = 0; round < 3000; round++) {
            long[] amounts = random.longs(random.nextInt(1, 7), random.nextInt(-30, 10), random.nextInt(10, 30))
                    .toArray();
            Items items = Items.each(amounts.length, 1);
            items = round % 3 == 0
                    ? items.withClasses(random.ints(amounts.length, 0, 3).toArray())
                    : items.withCounts(random.longs(amounts.length, 0, 3).toArray());
            Stock stock = new Stock(
                    amounts, items, random.nextInt(4), random.nextBoolean() ? SumMethod.NO_CAP : random.nextInt(6));
            long target = random.nextInt(-60, 60);
            WantedTotals goal = round % 2 == 0
                    ? new WantedTotals(Long.MIN_VALUE, target, target)
                    : new WantedTotals(target, target, Long.MAX_VALUE);
            List<String> fitting = everySelection(stock).stream()
                    .filter(way -> goal.contains(stock.total(way)))
                    .map(Arrays::toString)
                    .toList();
            BestSoFar best = new BestSoFar(stock, goal);
            best.offerGreedy();
            assertThat(Arrays.toString(best.counts())).isIn(fitting.isEmpty() ? List.of("null") : fitting);
        }
    }

    @Test
    void coresOfClassesAgreeWithBruteForce() {
        for (int round = 0; round < 200; round++) {
            long[] amounts = random.longs(random.nextInt(1, 12), -20, 60).toArray();
            Items items = Items.each(amounts.length, 1)
                    .withClasses(random.ints(amounts.length, 0, 4).toArray());
            long target = random.nextInt(120), tolerance = random.nextInt(4);
            check(
                    new Stock(amounts, items, 0, SumMethod.NO_CAP),
                    new WantedTotals(target - tolerance, target, target + tolerance),
                    false,
                    SumSolver.Choice.CORE);
        }
    }

    private static void check(Stock stock, WantedTotals goal, boolean fewest, SumSolver.Choice choice) {
        List<long[]> near = everySelection(stock).stream()
                .filter(way -> goal.contains(stock.total(way)))
                .sorted(Comparator.<long[]>comparingLong(way -> Math.abs(stock.total(way) - goal.target()))
                        .thenComparingLong(stock::total)
                        .thenComparingLong(Stock::size))
                .toList();
        try (Selections selections =
                new SumSolver(new Ticker(null), new BestSoFar(stock, goal), choice).plan(stock, goal, fewest)) {
            OptionalLong total = selections.nearest(goal.lo(), goal.target(), goal.hi());
            assertThat(total).isEqualTo(near.stream().mapToLong(stock::total).findFirst());
            if (total.isPresent()) {
                List<String> ways = near.stream()
                        .filter(way -> stock.total(way) == total.getAsLong())
                        .map(Arrays::toString)
                        .toList();
                long[] any = selections.anyWay(total.getAsLong());
                assertThat(Arrays.toString(any)).isIn(ways);
                assertThat(!fewest || Stock.size(any) == Stock.size(near.getFirst()))
                        .isTrue();
                assertThat(Stream.generate(selections.everyWay(total.getAsLong())::next)
                                .takeWhile(Objects::nonNull)
                                .map(Arrays::toString))
                        .containsExactlyInAnyOrderElementsOf(ways);
            }
        }
    }

    private static List<long[]> everySelection(Stock stock) {
        List<long[]> all = new ArrayList<>();
        long[] taken = new long[stock.amounts.length];
        for (int i = 0; i < taken.length; ) {
            all.add(taken.clone());
            for (i = 0; i < taken.length && ++taken[i] > stock.items.counts[i]; i++) {
                taken[i] = 0;
            }
        }
        return all.stream()
                .filter(way -> Stock.size(way) >= stock.minItems && Stock.size(way) <= stock.maxItems)
                .filter(way -> Arrays.stream(stock.items.classes())
                        .allMatch(members ->
                                Arrays.stream(members).mapToLong(i -> way[i]).sum() == 1))
                .toList();
    }
}
