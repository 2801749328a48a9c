package org.uwram.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.knapsack.sums.BitTable;
import org.uwram.knapsack.sums.CountTable;
import org.uwram.knapsack.sums.Decision;
import org.uwram.knapsack.sums.FourLists;
import org.uwram.knapsack.sums.MeetInTheMiddle;
import org.uwram.knapsack.sums.SumMethod;
import org.uwram.knapsack.sums.WantedSums;
import org.uwram.runtime.Ticker;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Naive;
import org.uwram.testing.Seeds;

@Kernel
class SubsetSumTest {
    private static final int SEEDS = Seeds.upTo(500);

    private final Random random = new Random(12);

    @ParameterizedTest
    @EnumSource
    void everyVariantAgreesWithBruteForce(Supply.Kind kind) {
        for (int round = 0; round < SEEDS; round++) {
            Supply supply = new Supply(random, kind, 6);
            long scale = pick(6, 40, 5000, 1L << 50), factor = pick(1, 1, 2, 3);
            boolean capped = random.nextInt(3) == 0, onlyLarge = kind == Supply.Kind.UNBOUNDED && !capped;
            long[] amounts = random.longs(supply.counts.length, onlyLarge ? scale / 2 : pick(0, 0, -scale), scale)
                    .map(a -> a * factor)
                    .toArray();
            int cap = capped ? random.nextInt(7) : Integer.MAX_VALUE;
            SubsetSum problem = switch (kind) {
                case ONCE -> SubsetSum.of(amounts);
                case COUNTS -> SubsetSum.of(amounts).withCounts(supply.counts);
                case UNBOUNDED -> SubsetSum.of(amounts).unbounded();
                case CLASSES -> SubsetSum.of(amounts).withClasses(supply.classes);
            };
            List<Selection> allowed = supply.selections().stream()
                    .filter(selection -> selection.totalCount() <= cap)
                    .toList();
            long reachable = allowed.isEmpty()
                    ? 0
                    : allowed.get(random.nextInt(allowed.size())).total(amounts);
            long target = (onlyLarge ? Math.min(reachable, 2 * scale * factor) : reachable) + pick(0, 0, 1, -2);
            check(capped ? problem.withMaxItems(cap) : problem, amounts, allowed, target, pick(0, 0, 1, scale / 3));
            if (kind != Supply.Kind.UNBOUNDED || capped) {
                checkCounting(capped ? problem.withMaxItems(cap) : problem, amounts, allowed, target, (int)
                        pick(0, 1, 1, 2, 4));
            }
        }
    }

    private static void checkCounting(SubsetSum problem, long[] amounts, List<Selection> all, long target, int least) {
        String name = Arrays.toString(amounts) + " " + target + " from " + least;
        List<Selection> allowed =
                all.stream().filter(s -> s.totalCount() >= least).toList();
        SubsetSum fewest = problem.withMinItems(least).fewestFirst();
        check(problem.withMinItems(least), amounts, allowed, target, 1);
        check(fewest, amounts, allowed, target, 1);
        Optional<Selection> expected = allowed.stream()
                .filter(s -> s.total(amounts) >= target)
                .min(Comparator.<Selection>comparingLong(s -> s.total(amounts))
                        .thenComparingLong(Selection::totalCount));
        assertThat(fewest.atLeast(target).map(s -> List.of(s.total(amounts), s.totalCount())))
                .as(name)
                .isEqualTo(expected.map(s -> List.of(s.total(amounts), s.totalCount())));
        assertThat(fewest.all(target, 0).map(Selection::totalCount).toList())
                .as(name)
                .isSorted();
        expected.ifPresent(known -> {
            Answer other = fewest.another(known, Duration.ofMinutes(1));
            assertThat(other.isProven()).isTrue();
            assertThat(other.selection().isPresent())
                    .as(name)
                    .isEqualTo(allowed.stream()
                                    .filter(s -> s.total(amounts) == known.total(amounts))
                                    .count()
                            > 1);
        });
    }

    private static void check(SubsetSum problem, long[] amounts, List<Selection> allowed, long target, long tolerance) {
        String name = Arrays.toString(amounts) + " " + target + " +- " + tolerance;
        List<Selection> near = allowed.stream()
                .filter(s -> Math.abs(s.total(amounts) - target) <= tolerance)
                .sorted(Comparator.<Selection>comparingLong(s -> Math.abs(s.total(amounts) - target))
                        .thenComparingLong(s -> s.total(amounts)))
                .toList();
        List<Selection> all = problem.all(target, tolerance).toList();
        assertThat(all.stream().map(s -> s.total(amounts)).toList())
                .as(name)
                .isEqualTo(near.stream().map(s -> s.total(amounts)).toList());
        assertThat(new HashSet<>(all)).as(name).isEqualTo(new HashSet<>(near));

        Optional<Selection> nearest = problem.nearest(target, tolerance), atMost = problem.atMost(target);
        assertThat(nearest.map(s -> s.total(amounts)))
                .as(name)
                .isEqualTo(near.stream().findFirst().map(s -> s.total(amounts)));
        assertThat(atMost.map(s -> s.total(amounts)))
                .as(name)
                .isEqualTo(allowed.stream()
                        .map(s -> s.total(amounts))
                        .filter(total -> total <= target)
                        .max(Long::compare));
        assertThat(Stream.concat(nearest.stream(), atMost.stream()).allMatch(allowed::contains))
                .as(name)
                .isTrue();
    }

    /** Few items go to the lists, so this asks the table the same questions directly. */
    @Test
    void tablesAgreeWithLists() {
        for (int round = 0; round < SEEDS; round++) {
            List<Decision> decisions = new ArrayList<>();
            long[] amounts =
                    random.longs(12, -pick(1, 3000), pick(10, 600, 9000)).toArray();
            long cap = pick(SumMethod.NO_CAP, random.nextInt(8));
            for (int i = 0; i < amounts.length; i += 2) {
                decisions.add(
                        (cap == SumMethod.NO_CAP && random.nextBoolean())
                                ? Decision.which(new int[] {i, i + 1, 0}, amounts)
                                : Decision.howOften(i, amounts[i], random.nextInt(5)));
            }
            long hi = random.nextLong(Decision.span(decisions) + 1), lo = hi - random.nextLong(hi + 1);
            WantedSums goal = new WantedSums(lo, random.nextLong(lo, hi + 1), hi, random.nextBoolean());
            SumMethod lists = new MeetInTheMiddle(new Ticker(null));
            try (BitTable table = new BitTable(decisions, hi, cap, true, new Ticker(null))) {
                long sum = table.nearest(decisions, goal, cap).sum();
                assertThat(sum).isEqualTo(lists.nearest(decisions, goal, cap).sum());
                SumMethod counts = cap == SumMethod.NO_CAP ? table : new CountTable(new Ticker(null));
                assertThat(sum).isEqualTo(counts.nearest(decisions, goal, cap).sum());
                SumMethod four = new FourLists(new Ticker(null));
                assertThat(sum).isEqualTo(four.nearest(decisions, goal, cap).sum());
                for (long below = Long.MAX_VALUE; sum >= 0 && below >= 0; ) {
                    SumMethod.Split split =
                            table.split(decisions.subList(0, 3), decisions.subList(3, 6), sum, below, cap);
                    assertThat(split)
                            .isEqualTo(lists.split(decisions.subList(0, 3), decisions.subList(3, 6), sum, below, cap));
                    assertThat(split)
                            .isEqualTo(counts.split(decisions.subList(0, 3), decisions.subList(3, 6), sum, below, cap));
                    assertThat(split)
                            .isEqualTo(four.split(decisions.subList(0, 3), decisions.subList(3, 6), sum, below, cap));
                    below = split.left();
                }
            }
        }
    }

    @AfterC2
    @Test
    void longRowsAgreeBeforeAndAfterCompilation() {
        checkLongRows();
        long[] weights = LongStream.concat(random.longs(100, 1, 30_000).map(w -> 3 * w), LongStream.of(1))
                .toArray();
        Compiled.assertSettles(
                "rows",
                Kernels.of("VectorSumRow").unless(Gap.TWO_LANES_ON_X86),
                150_000,
                0,
                () -> SubsetSum.isReachable(weights, 600_002) ? 1 : 0);
        checkLongRows();
    }

    private void checkLongRows() {
        for (int round = 0; round < 6; round++) {
            int[] weights = random.ints(60, 1, 400)
                    .map(w -> w % 9 == 0 ? 64 * w : 100 * w + w % 2)
                    .toArray();
            long[] amounts = Arrays.stream(weights).asLongStream().toArray();
            boolean[] reachable = Naive.sums(weights, 700_000);
            for (int target : random.ints(15, 0, reachable.length)
                    .map(t -> t >> random.nextInt(4))
                    .toArray()) {
                assertThat(SubsetSum.isReachable(amounts, target)).isEqualTo(reachable[target]);
                assertThat(SubsetSum.of(amounts).exactly(target).map(s -> s.total(amounts)))
                        .isEqualTo(Optional.of((long) target).filter(unused -> reachable[target]));
            }
        }
    }

    @Test
    void fortyHugeAmountsMeetInTheMiddle() {
        long[] amounts = random.longs(40, 1L << 50, 1L << 55).toArray();
        long target = Arrays.stream(amounts).filter(a -> a % 2 == 0).sum();
        assertThat(SubsetSum.of(amounts).exactly(target).orElseThrow().total(amounts))
                .isEqualTo(target);
    }

    @Test
    void equalPartsAgreeWithBruteForce() {
        for (int round = 0; round < SEEDS; round++) {
            Supply supply = new Supply(random, Supply.Kind.ONCE, 0);
            int size = supply.counts.length;
            long scale = pick(5, 300, 1L << 45);
            long[] amounts = random.longs(size, pick(0, -scale), scale).toArray();
            long whole = Arrays.stream(amounts).sum();
            Selection side = SubsetSum.partitionEqualSize(amounts);
            assertThat(side.totalCount()).isBetween(size / 2L, (size + 1) / 2L);
            assertThat(whole - 2 * side.total(amounts))
                    .isEqualTo(supply.selections().stream()
                            .filter(s -> s.totalCount() == size / 2)
                            .mapToLong(s -> Math.abs(whole - 2 * s.total(amounts)))
                            .min()
                            .orElseThrow());
        }
    }

    @Test
    void casesFromUsersOfOtherTools() {
        assertThat(SubsetSum.of(1210, 3020, 4230, 770, 5000, 1980).all(5000, 0).map(Selection::toString))
                .containsExactlyInAnyOrder("[4]", "[1, 5]", "[2, 3]", "[0, 1, 3]");
        assertThat(SubsetSum.of(6, 11, 17, 23, 38)
                        .withMaxItems(3)
                        .atMost(58)
                        .orElseThrow()
                        .total(new long[] {6, 11, 17, 23, 38}))
                .isEqualTo(55);
        assertThat(SubsetSum.of(6, 11, 17, 23, 38).withMaxItems(4).atMost(58).orElseThrow())
                .hasToString("[0, 1, 2, 3]");
        List<BigDecimal> money =
                Stream.of("0.1", "0.20", "33.33", "66.66").map(BigDecimal::new).toList();
        SubsetSum cents = SubsetSum.of(FixedPoint.covering(money).toUnits(money));
        assertThat(Stream.of(cents.exactly(10_000), cents.nearest(10_000, 1), cents.exactly(30))
                        .map(found -> found.map(Selection::toString).orElse("none")))
                .containsExactly("none", "[2, 3]", "[0, 1]");
    }

    @Test
    void extremeTargetsDoNotOverflow() {
        long[] amounts = {5, -3, 9};
        assertThat(SubsetSum.isReachable(new long[] {Long.MAX_VALUE, Long.MAX_VALUE, 1}, 1))
                .isTrue();
        assertThat(SubsetSum.isReachable(new long[] {-1}, Long.MIN_VALUE)).isFalse();
        assertThat(SubsetSum.of(amounts).atMost(Long.MAX_VALUE).orElseThrow().total(amounts))
                .isEqualTo(14);
        assertThat(SubsetSum.of(amounts)
                        .nearest(Long.MIN_VALUE + 9, Long.MAX_VALUE)
                        .orElseThrow()
                        .total(amounts))
                .isEqualTo(-3);
        assertThat(SubsetSum.of(-4, -9).unbounded().atMost(-10).orElseThrow().total(new long[] {-4, -9}))
                .isEqualTo(-12);
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThatThrownBy(() -> SubsetSum.partition(new long[] {Long.MAX_VALUE, 2}))
                .hasMessageContainingAll("overflow", "9223372036854775809");

        assertThatThrownBy(() -> SubsetSum.of(1, -1).unbounded().exactly(0)).hasMessageContaining("both signs");
        assertThatThrownBy(() -> new FixedPoint(1).toUnits(new BigDecimal("0.25")))
                .hasMessageContaining("0.25");
    }

    @Test
    void aHugeToleranceCostsNoMoreThanTheLargestAmount() {
        long[] amounts = {3, 5};
        SubsetSum problem = SubsetSum.of(amounts).unbounded();
        assertThat(problem.nearest(7, Long.MAX_VALUE).orElseThrow().total(amounts))
                .isEqualTo(6);
        assertThat(problem.nearest(-100, Long.MAX_VALUE).orElseThrow().totalCount())
                .isZero();
    }

    @Test
    void listingEndsItsProgress() {
        List<Double> fractions = new ArrayList<>();
        assertThat(SubsetSum.of(6, 11, 17, 23).withProgress(fractions::add).all(23, 0))
                .hasSize(2);
        assertThat(fractions).isSorted().endsWith(1.0).containsOnlyOnce(1.0);
    }

    @Test
    void paddedDecimalsFitAndLostPlacesAreNamed() {
        BigDecimal padded = new BigDecimal("10.250000000000000000");
        assertThat(FixedPoint.covering(List.of(padded)).toUnits(padded)).isEqualTo(10_250_000);
        assertThatThrownBy(() -> new FixedPoint(2).toUnits(new BigDecimal("0.125")))
                .hasMessageContaining("more than 2 decimal places");
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        SubsetSum problem = SubsetSum.of(random.longs(200, 1, 50_000).toArray());
        List<Double> fractions = new ArrayList<>();
        assertThat(problem.withProgress(fractions::add).exactly(2_000_000)).isPresent();
        assertThat(fractions).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
        assertThatThrownBy(() -> problem.withProgress(
                                unused -> Thread.currentThread().interrupt())
                        .exactly(2_000_000))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private long pick(long... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
