package org.uwram.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.testing.Data;

/** Sizes that no table can hold, and those at which the planners change their minds. */
class LargeProblemsTest {
    private static final Duration BRIEFLY = Duration.ofMillis(300);

    private final Random random = new Random(23);

    @ParameterizedTest
    @CsvSource({
        "20, 50",
        "30, 24",
        "30, 30",
        "42, 55",
        "43, 55",
        "46, 55",
        "60, 20",
        "60, 30",
        "100, 34",
        "200, 40",
        "5000, 45"
    })
    void aPlantedTotalIsFound(int size, int bits) {
        long[] amounts = random.longs(size, 1, 1L << bits).toArray();
        long target =
                Arrays.stream(amounts).filter(unused -> random.nextBoolean()).sum();
        assertThat(SubsetSum.of(amounts).exactly(target).map(way -> way.total(amounts)))
                .hasValue(target);
    }

    @ParameterizedTest
    @CsvSource({"100, 5", "500, 4", "5000, 3", "40, 9"})
    void aFewOfManyAreFoundOrRuledOut(int size, int few) {
        long[] amounts =
                random.longs(size, 1, 33_000_000).map(amount -> 3 * amount).toArray();
        amounts[0]++;
        long target = Arrays.stream(amounts).limit(few).sum();
        SubsetSum problem = SubsetSum.of(amounts).withMaxItems(few);
        assertThat(problem.exactly(target)
                        .filter(way -> way.totalCount() <= few)
                        .map(way -> way.total(amounts)))
                .hasValue(target);
        assertThat(problem.exactly(target + 1)).isEmpty();
    }

    @Test
    void aTotalThatIsNotProvenSaysSo() {
        long[] amounts = neverTwoModuloThree();
        long target = Arrays.stream(amounts).sum() / 6 * 3 + 2;
        Answer answer = SubsetSum.of(amounts).atMost(target, BRIEFLY);
        assertThat(answer.isProven()).isFalse();
        assertThat(answer.bound()).isEqualTo(target);
        assertThat(answer.selection().orElseThrow().total(amounts)).isBetween(target - (1L << 40), target - 1);
        assertThat(SubsetSum.of(amounts).nearest(target, 0, BRIEFLY))
                .hasToString("nothing, not proven; the bound is " + target);
    }

    @Test
    void aValueThatIsNotProvenSaysSo() {
        long[] weights = neverTwoModuloThree();
        long capacity = Arrays.stream(weights).sum() / 6 * 3 + 2;
        Knapsack problem = Knapsack.of(weights, weights);
        for (Knapsack variant : List.of(
                problem,
                problem.withClasses(
                        IntStream.range(0, weights.length).map(i -> i / 2).toArray()))) {
            Answer answer = variant.solve(capacity, BRIEFLY);
            assertThat(answer.isProven()).isFalse();
            assertThat(answer.selection().orElseThrow().total(weights))
                    .isPositive()
                    .isLessThanOrEqualTo(capacity)
                    .isLessThan(answer.bound());
        }
    }

    @Test
    void aMillionItemsGetAGoodSelectionEvenWithNoTime() {
        long[] amounts = random.longs(1_000_000, 1, 10_000_001).toArray();
        int[] fours = IntStream.range(0, amounts.length).map(i -> i / 4).toArray();
        long target = Arrays.stream(amounts).sum() / 8;
        SubsetSum sums = SubsetSum.of(amounts);
        Knapsack knapsack = Knapsack.of(amounts, amounts);
        for (Answer answer : List.of(
                sums.atMost(target, Duration.ZERO),
                sums.withMinItems(200_000).withMaxItems(200_000).atMost(target, Duration.ZERO),
                sums.withClasses(fours).atMost(target, Duration.ZERO),
                knapsack.solve(target, Duration.ZERO),
                knapsack.withClasses(fours).solve(target, Duration.ZERO))) {

            assertThat(answer.selection().orElseThrow().total(amounts)).isBetween(target - 10_000_000, target);
            assertThat(answer.bound()).isGreaterThanOrEqualTo(target);
        }
        assertThat(sums.atLeast(target, Duration.ZERO).selection().orElseThrow().total(amounts))
                .isBetween(target, target + 10_000_000);
        assertThat(sums.atMost(target).orElseThrow().total(amounts)).isEqualTo(target);
    }

    @Test
    void classesThatNoTableCanHoldGetCloseToTheTarget() {
        long[] amounts = random.longs(200, 1, 1_000_000_000_000L).toArray();
        int[] fours = IntStream.range(0, amounts.length).map(i -> i / 4).toArray();
        long target = Arrays.stream(amounts).sum() / 8;
        // Both give up by themselves long before this.
        Duration limit = Duration.ofMinutes(1);
        for (Answer answer : List.of(
                SubsetSum.of(amounts).withClasses(fours).atMost(target, limit),
                Knapsack.of(amounts, amounts).withClasses(fours).solve(target, limit))) {
            Selection selection = answer.selection().orElseThrow();
            assertThat(Arrays.stream(selection.indexes()).map(i -> fours[i]).toArray())
                    .isEqualTo(IntStream.range(0, 50).toArray());
            assertThat(selection.total(amounts)).isBetween(target - 100_000, target);
        }
    }

    /** A table of counts for the last of these would take 20 GB, and minutes. */
    @ParameterizedTest
    @CsvSource({"300, 100000, 5000000", "1000, 100000, 5000000", "300, 100000, 12000000", "300, 50000000, 2500000000"})
    void theFewestOfManyItemsAreFoundAndListed(int size, long bound, long target) {
        long[] amounts = random.longs(size, 1, bound).toArray();
        long[] rising = Arrays.stream(amounts).sorted().toArray();
        int needed = 0;
        for (long total = 0; total < target; needed++) {
            total += rising[size - 1 - needed];
        }
        SubsetSum problem = SubsetSum.of(amounts).fewestFirst();
        Answer answer = problem.nearest(target, 0, Duration.ofSeconds(30));
        assertThat(answer.isProven()).isTrue();
        assertThat(answer.selection().orElseThrow().total(amounts)).isEqualTo(target);
        assertThat(answer.selection().orElseThrow().totalCount()).isEqualTo(needed);
        List<Selection> listed = problem.all(target, 0).limit(3).toList();
        assertThat(listed).hasSize(3).doesNotHaveDuplicates();
        assertThat(listed).extracting(way -> way.total(amounts)).containsOnly(target);
        assertThat(listed).extracting(Selection::totalCount).containsOnly((long) needed);
    }

    @Test
    void listingStopsAtItsTimeLimit() {
        SubsetSum problem = SubsetSum.of(random.longs(80, 1, 100).toArray());
        assertThat(problem.forEachWhile(2000, 0, BRIEFLY, unused -> true)).isFalse();
        assertThat(problem.forEachWhile(2000, 0, Duration.ofMinutes(1), unused -> false))
                .isTrue();
    }

    @Tag("data")
    @Test
    void jookensLargeInstancesReachTheirPublishedOptima() throws IOException {
        Path folder = Data.path("jooken-large");
        List<String[]> quick = Data.rows("jooken-large/optima.tsv", 24).stream()
                .filter(cells -> Double.parseDouble(cells[4]) < 60)
                .toList();
        assertThat(quick).hasSize(19);
        for (String[] cells : quick) {
            long[] numbers = Arrays.stream(
                            Files.readString(folder.resolve(cells[0])).strip().split("\\s+"))
                    .mapToLong(Long::parseLong)
                    .toArray();
            long[] values = IntStream.range(0, (int) numbers[0])
                    .mapToLong(i -> numbers[2 + 3 * i])
                    .toArray();
            long[] weights = IntStream.range(0, values.length)
                    .mapToLong(i -> numbers[3 + 3 * i])
                    .toArray();
            Selection best =
                    Knapsack.of(weights, values).solve(Long.parseLong(cells[2])).orElseThrow();
            assertThat(best.total(values)).as(cells[0]).isEqualTo(Long.parseLong(cells[3]));
            assertThat(best.total(weights)).isLessThanOrEqualTo(Long.parseLong(cells[2]));
        }
    }

    private long[] neverTwoModuloThree() {
        long[] amounts =
                random.longs(120, 1L << 48, 1L << 50).map(amount -> 3 * amount).toArray();
        amounts[0]++;
        return amounts;
    }
}
