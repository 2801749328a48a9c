package org.uwram.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.knapsack.Network.Edge;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Naive;
import org.uwram.testing.Seeds;

@Kernel
class KnapsackTest {
    private static final int SEEDS = Seeds.upTo(500);

    private final Random random = new Random(13);

    @ParameterizedTest
    @EnumSource
    void everyVariantAgreesWithBruteForce(Supply.Kind kind) {
        for (int round = 0; round < SEEDS; round++) {
            Supply supply = new Supply(random, kind, 6);
            long scale = pick(4, 60, 1L << 50), capacity = random.nextLong(3 * scale);
            long[] weights = random.longs(supply.counts.length, kind == Supply.Kind.UNBOUNDED ? scale / 2 : 0, scale)
                    .toArray();
            long[] values =
                    random.longs(weights.length, -2, pick(5, 1000, 1L << 50)).toArray();
            Knapsack plain = Knapsack.of(weights, values);
            Optional<Selection> best = (switch (kind) {
                        case ONCE -> plain;
                        case COUNTS -> plain.withCounts(supply.counts);
                        case UNBOUNDED -> plain.unbounded();
                        case CLASSES -> plain.withClasses(supply.classes);
                    })
                    .solve(capacity);
            List<Selection> allowed = supply.selections().stream()
                    .filter(s -> s.total(weights) <= capacity)
                    .toList();
            assertThat(best.map(s -> s.total(values)))
                    .isEqualTo(allowed.stream().map(s -> s.total(values)).max(Long::compare));
            assertThat(best.stream().allMatch(allowed::contains)).isTrue();
        }
    }

    @Test
    void classesUnderATimeLimitStayBetweenSelectionAndBound() {
        for (int round = 0; round < 40; round++) {
            long[] weights =
                    random.longs(random.nextInt(20, 90), 0, pick(30, 20_000)).toArray();
            long noise = pick(1, 50, 100_000);
            long[] values = Arrays.stream(weights)
                    .map(weight -> weight + random.nextLong(noise))
                    .toArray();
            int[] classes = IntStream.range(0, weights.length).map(i -> i / 3).toArray();
            long capacity = Arrays.stream(weights).sum() / 3;
            Knapsack problem = Knapsack.of(weights, values).withClasses(classes);
            long optimum = problem.solve(capacity).orElseThrow().total(values);
            for (Duration limit : List.of(Duration.ZERO, Duration.ofMinutes(1))) {
                Answer answer = problem.solve(capacity, limit);
                Selection selection = answer.selection().orElseThrow();
                assertThat(Arrays.stream(selection.indexes())
                                .map(i -> classes[i])
                                .toArray())
                        .isEqualTo(Arrays.stream(classes).distinct().toArray());
                assertThat(selection.total(weights)).isLessThanOrEqualTo(capacity);
                assertThat(optimum).isBetween(selection.total(values), answer.bound());
                assertThat(answer.isProven()).isEqualTo(answer.bound() == selection.total(values));
                assertThat(answer.isProven() || limit.isZero()).isTrue();
            }
        }
    }

    @AfterC2
    @Test
    void rowsAgreeBeforeAndAfterCompilation() {
        checkRows();
        for (long bonus : new long[] {100, 1L << 40}) {
            int[] weights = random.ints(60, 1000, 3000)
                    .map(w -> w == 2000 ? 2001 : 2 * w)
                    .toArray();
            long[] values = Arrays.stream(weights).mapToLong(w -> w * bonus).toArray();
            weights[0] = 1;
            // Classes keep the lists out of it: each item shares one with an empty item.
            long[] paddedValues = Arrays.copyOf(values, 120);
            Knapsack problem = Knapsack.of(
                            Arrays.copyOf(Arrays.stream(weights).asLongStream().toArray(), 120), paddedValues)
                    .withClasses(IntStream.range(0, 120).map(i -> i % 60).toArray());
            Compiled.assertSettles(
                    "rows",
                    Kernels.of("ValueKernel"),
                    4_000_000,
                    Naive.knapsack(weights, values, 100_000),
                    () -> problem.solve(100_000).orElseThrow().total(paddedValues));
        }
        checkRows();
    }

    private void checkRows() {
        for (int round = 0; round < SEEDS / 10; round++) {
            int[] weights = random.ints(150, 1, (int) pick(8, 300)).toArray();
            long unit = pick(1, 1L << 33), noise = pick(1, 10, 300), bonus = pick(0, 30);
            long[] longWeights = Arrays.stream(weights).asLongStream().toArray(),
                    values =
                            Arrays.stream(weights)
                                    .mapToLong(w -> (w + bonus + random.nextLong(noise)) * unit)
                                    .toArray();
            int capacity = random.nextInt(Arrays.stream(weights).sum());
            Selection best = Knapsack.of(longWeights, values).solve(capacity).orElseThrow();
            assertThat(best.total(values)).isEqualTo(Naive.knapsack(weights, values, capacity));
            assertThat(best.total(longWeights)).isLessThanOrEqualTo(capacity);
            checkClassesOfThree(longWeights, values, capacity / 2);
        }
    }

    private static void checkClassesOfThree(long[] weights, long[] values, int capacity) {
        long[] row = new long[capacity + 1];
        for (int first = 0; first < weights.length; first += 3) {
            for (int x = capacity; x >= 0; x--) {
                row[x] = Long.MIN_VALUE / 2;
                for (int i = first; i < first + 3; i++) {
                    row[x] = weights[i] <= x ? Math.max(row[x], row[x - (int) weights[i]] + values[i]) : row[x];
                }
            }
        }
        long expected = row[capacity];
        Optional<Selection> best = Knapsack.of(weights, values)
                .withClasses(IntStream.range(0, weights.length).map(i -> i / 3).toArray())
                .solve(capacity);
        assertThat(best.filter(s -> s.total(weights) <= capacity && s.totalCount() == weights.length / 3)
                        .map(s -> s.total(values)))
                .isEqualTo(Optional.of(expected).filter(value -> value >= 0));
    }

    @Test
    void repeatedWeightsNeedNoSearchTree() {
        long[]
                weights =
                        IntStream.range(0, 60)
                                .mapToLong(i -> 7001 + 2001L * (i % 3) + (i % 3 == 2 ? 2000 : 0))
                                .toArray(),
                ones = new long[60];
        Arrays.fill(ones, 1);
        assertThat(Knapsack.of(weights, ones).solve(200_000).orElseThrow().total(ones))
                .isEqualTo(26);
        assertThat(Knapsack.of(weights, weights).solve(200_000).orElseThrow().total(weights))
                .isEqualTo(199_045);
    }

    @Test
    void changeAgreesWithTheTable() {
        for (int round = 0; round < SEEDS; round++) {
            long[] coins = random.longs(random.nextInt(6), 0, pick(8, 90)).toArray();
            int amount = random.nextInt(3000);
            long[] fewest = new long[amount + 1];
            for (int x = 1; x <= amount; x++) {
                fewest[x] = Integer.MAX_VALUE;
                for (long coin : coins) {
                    fewest[x] = coin <= x ? Math.min(fewest[x], fewest[x - (int) coin] + 1) : fewest[x];
                }
            }
            assertThat(Change.fewestCoins(coins, amount)
                            .filter(s -> s.total(coins) == amount)
                            .map(Selection::totalCount))
                    .isEqualTo(Optional.of(fewest[amount]).filter(n -> n < Integer.MAX_VALUE));
        }
        assertThat(Change.fewestCoins(new long[] {1, 3, 4}, 4_000_000_000_006L)
                        .orElseThrow()
                        .totalCount())
                .isEqualTo(1_000_000_000_002L);
    }

    @Test
    void changeFromCountedCoinsAgreesWithBruteForce() {
        for (int round = 0; round < SEEDS; round++) {
            Supply supply = new Supply(random, Supply.Kind.COUNTS, 0);
            long[] coins = random.longs(supply.counts.length, 0, pick(8, 60)).toArray();
            long amount = random.nextInt(90);
            List<Selection> exact = supply.selections().stream()
                    .filter(s -> s.total(coins) == amount)
                    .toList();
            Optional<Selection> found = Change.fewestCoins(coins, supply.counts, amount);
            assertThat(found.filter(exact::contains).map(Selection::totalCount))
                    .isEqualTo(exact.stream().map(Selection::totalCount).min(Long::compare));
            assertThat(found.isPresent()).isEqualTo(!exact.isEmpty());
        }
    }

    @Test
    void pathsAgreeWithEveryWalk() {
        for (int round = 0; round < SEEDS / 5; round++) {
            long scale = pick(5, 20_000);
            List<Edge<Integer>> edges = new ArrayList<>(List.of(new Edge<>(0, 1, 1), new Edge<>(6, 7, 1)));
            random.ints(16, 0, 8)
                    .forEach(from -> edges.add(
                            random.nextInt(2),
                            new Edge<>(from, random.nextInt(from + 1, 9), random.nextLong(-scale / 3, scale))));
            Set<Long> totals = walk(edges, 1, 7);
            for (long weight : IntStream.rangeClosed(-3, 3)
                    .asLongStream()
                    .flatMap(d -> Stream.concat(totals.stream().limit(4), Stream.of(0L))
                            .mapToLong(total -> total + d))
                    .toArray()) {
                Optional<List<Edge<Integer>>> path = Network.of(edges).path(1, 7, weight);
                assertThat(path.isPresent()).isEqualTo(totals.contains(weight));
                path.ifPresent(steps -> assertThat(walk(steps, 1, 7)).containsExactly(weight));
            }
        }
    }

    private static Set<Long> walk(List<Edge<Integer>> edges, int from, int to) {
        Set<Long> totals = new HashSet<>(from == to ? Set.of(0L) : Set.of());
        edges.stream()
                .filter(edge -> edge.from() == from)
                .forEach(edge -> walk(edges, edge.to(), to).forEach(total -> totals.add(total + edge.weight())));
        return totals;
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThatThrownBy(() -> Knapsack.of(new long[] {1, 0}, new long[] {1, 1})
                        .unbounded()
                        .solve(5))
                .hasMessageContaining("item 1");
        assertThatThrownBy(() -> Knapsack.of(new long[] {1}, new long[] {1L << 60})
                        .unbounded()
                        .solve(9))
                .hasMessageContaining("overflow");

        assertThatThrownBy(() ->
                        Network.of(List.of(new Edge<>("c", "d", 1), new Edge<>("a", "c", 1), new Edge<>("c", "c", 1))))
                .hasMessage("the network has a cycle through vertex c");
    }

    private long pick(long... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
