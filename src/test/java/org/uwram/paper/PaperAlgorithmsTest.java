package org.uwram.paper;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.paper.LayeredPath.Edge;
import org.uwram.testing.Kernel;
import org.uwram.testing.Naive;
import org.uwram.word.Machine;

@Kernel
@ParameterizedClass
@ValueSource(ints = {1, 2, 3, 8, 64})
class PaperAlgorithmsTest {
    private static final int ROUNDS = 24;

    private final Machine machine;
    private final Random random;

    PaperAlgorithmsTest(int k) {
        machine = Machine.of(k);
        random = new Random(k);
    }

    @Test
    void fenwickSums() {
        for (int size : new int[] {1, 2, 3, 7, 8, 9, 64, 1000}) {
            FenwickSums sums = FenwickSums.of(machine, size);
            long[] plain = new long[size];
            for (int round = 0; round < 3 * ROUNDS; round++) {
                int changed = random.nextInt(size), asked = random.nextInt(size);
                long d = random.nextLong();
                sums.add(changed, d);
                plain[changed] += d;
                assertThat(sums.sumThrough(asked))
                        .isEqualTo(Arrays.stream(plain, 0, asked + 1).sum());
            }
            assertThatThrownBy(() -> sums.add(size, 1)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> sums.sumThrough(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThatThrownBy(() -> FenwickSums.of(machine, 0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> FenwickSums.of(machine, Integer.MAX_VALUE)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void hashedTrie() {
        // Each mask leaves a few bits free, so that keys recur and share prefixes.
        for (long mask : new long[] {1, 7, 0xFF, 0xFFL << 56, 0xC000_0103_0000_0083L}) {
            for (long fixed : new long[] {0, -1, random.nextLong()}) {
                HashedTrie trie = HashedTrie.of(machine);
                TreeSet<Long> plain = new TreeSet<>(Long::compareUnsigned);
                for (int step = 0; step < 400; step++) {
                    long key = fixed ^ (random.nextLong() & mask);
                    if (random.nextInt(400) > step) {
                        assertThat(trie.add(key)).isEqualTo(plain.add(key));
                    } else {
                        assertThat(trie.remove(key)).isEqualTo(plain.remove(key));
                    }
                    long asked = fixed ^ (random.nextLong() & mask) ^ ((long) random.nextInt(2) << random.nextInt(64));
                    assertThat(trie.contains(asked)).isEqualTo(plain.contains(asked));
                    assertThat(trie.predecessor(asked)).isEqualTo(optional(plain.lower(asked)));
                    assertThat(trie.successor(asked)).isEqualTo(optional(plain.higher(asked)));
                }
            }
        }
    }

    private static OptionalLong optional(Long key) {
        return key == null ? OptionalLong.empty() : OptionalLong.of(key);
    }

    @Test
    void theTablesOfThePapersFigure() {
        DiagonalLcs tables = DiagonalLcs.tables(machine, "abbab".getBytes(US_ASCII), "aabbba".getBytes(US_ASCII));
        assertThat(table(tables::h)).isEqualTo("100000 101000 101100 110101 111010");
        assertThat(table(tables::v)).isEqualTo("111111 001111 000111 010001 001010");
        assertThat(tables.subsequence()).hasSize(4);
    }

    @Test
    void lcs() {
        for (int round = 0; round < ROUNDS; round++) {
            int sigma = new int[] {1, 2, 4, 5, 256}[round % 5], most = round == 4 ? 1 : round % 3 == 0 ? 9 : 200;
            // One pair has diagonals longer than a wide word.
            int least = round == 9 ? machine.bits() / 8 : 0;
            byte[] x = Naive.string(random, least + random.nextInt(most), sigma),
                    y = Naive.string(random, least + random.nextInt(most), sigma);
            int expected = Naive.lcs(Naive.ints(x), Naive.ints(y));
            assertThat(DiagonalLcs.length(machine, x, y)).isEqualTo(expected);
            assertThat(FourRussiansLcs.length(machine, x, y)).isEqualTo(expected);
            assertThat(FourRussiansLcs.length(machine, x, y, sigma <= 2 ? 3 : sigma <= 5 ? 2 : 1))
                    .isEqualTo(expected);
            int[] z = Naive.ints(DiagonalLcs.tables(machine, x, y).subsequence());
            assertThat(List.of(z.length, Naive.lcs(z, Naive.ints(x)), Naive.lcs(z, Naive.ints(y))))
                    .containsOnly(expected);
        }
    }

    @Test
    void search() {
        for (int round = 0; round < ROUNDS; round++) {
            int m = new int[] {1, 2, 5, 63, 64, 65, 130, machine.bits() + 1}[round % 8];
            byte[] unit = Naive.string(random, 1 + random.nextInt(4), 1 + round % 5),
                    text = new byte[random.nextInt(m + 600)],
                    pattern = new byte[m];
            IntStream.range(0, m).forEach(j -> pattern[j] = unit[j % unit.length]);
            IntStream.range(0, text.length)
                    .forEach(i -> text[i] = random.nextInt(3 * m) == 0 ? 0 : unit[i % unit.length]);
            int[] expected = Naive.occurrences(text, pattern);
            assertThat(ShiftAnd.wide(machine, text, pattern)).isEqualTo(expected);
            assertThat(ShiftOr.wide(machine, text, pattern)).isEqualTo(expected);
            assertThat(Horspool.search(machine, text, pattern)).isEqualTo(expected);
            if (m < 1000) {
                assertThat(ShiftAnd.parallel(machine, text, pattern)).isEqualTo(expected);
                assertThat(ShiftOr.parallel(machine, text, pattern)).isEqualTo(expected);
            }
        }
    }

    @Test
    void subsetSumAndKnapsack() {
        for (int round = 0; round < ROUNDS; round++) {
            int scale = round % 2 == 0 ? 20 : 3000, n = random.nextInt(13), t = random.nextInt(4 * scale);
            int[] weights = random.ints(n, 0, scale).toArray(),
                    values = random.ints(n, 0, round % 3 == 0 ? 9 : 2000).toArray();
            Optional<int[]> items = WideSubsetSum.exactly(machine, weights, t);
            assertThat(items.isPresent()).isEqualTo(Naive.sums(weights, t)[t]);
            items.ifPresent(chosen -> assertThat(Arrays.stream(chosen)
                            .distinct()
                            .map(i -> weights[i])
                            .sum())
                    .isEqualTo(t));
            assertThat(BitTableKnapsack.bestValue(machine, weights, values, t))
                    .isEqualTo(Naive.knapsack(
                            weights, Arrays.stream(values).asLongStream().toArray(), t));
        }
    }

    @Test
    void layeredPath() {
        int[][] weights = new int[8][8];
        List<Edge> edges = new ArrayList<>();
        for (int to = 1; to < 8; to++) {
            for (int from = 0; from < to; from++) {
                weights[from][to] = 150 * random.nextInt(12);
                edges.add(random.nextInt(edges.size() + 1), new Edge(from, to, weights[from][to]));
            }
        }
        // Every choice of the vertices between 1 and 7 is a path.
        List<Integer> totals = IntStream.range(0, 32)
                .mapToObj(via -> weight(
                        weights,
                        IntStream.rangeClosed(1, 7)
                                .filter(v -> ((((via << 2) | 0b10000010) >> v) & 1) != 0)
                                .toArray()))
                .toList();
        for (int b = 0; b < 6000; b += 75) {
            Optional<int[]> path = LayeredPath.path(machine, edges, 1, 7, b);
            assertThat(path.map(vertices -> weight(weights, vertices)))
                    .isEqualTo(Optional.of(b).filter(totals::contains));
            path.ifPresent(
                    vertices -> assertThat(vertices).startsWith(1).endsWith(7).isSorted());
        }
    }

    @Test
    void priorityQueue() {
        for (int universe : new int[] {1, 2, 8, 100, 5000}) {
            YggdrasilQueue queue = YggdrasilQueue.of(machine, universe);
            TreeSet<Integer> set = new TreeSet<>();
            for (int step = 0; step < 600; step++) {
                int e = random.nextInt(universe);
                switch (random.nextInt(7)) {
                    case 0 -> assertThat(queue.pollMin()).isEqualTo(orNone(set.pollFirst()));
                    case 1 -> assertThat(queue.pollMax()).isEqualTo(orNone(set.pollLast()));
                    case 2 -> assertThat(queue.remove(e)).isEqualTo(set.remove(e));
                    default -> assertThat(queue.add(e)).isEqualTo(set.add(e));
                }
                int q = random.nextInt(universe);
                assertThat(List.of(queue.predecessor(q), queue.successor(q), queue.min(), queue.max()))
                        .containsExactly(
                                orNone(set.lower(q)),
                                orNone(set.higher(q)),
                                orNone(set.higher(-1)),
                                orNone(set.lower(universe)));
                assertThat(queue.contains(q)).isEqualTo(set.contains(q));
            }
        }
    }

    @Test
    void prefixSums() {
        for (int[] shape :
                new int[][] {{1, 64, 0}, {2, 64, 2}, {4, 32, 1}, {100, 2, 0}, {256, 8, 2}, {256, 8, 3}, {1000, 3, 1}}) {
            YggdrasilPrefixSums sums = YggdrasilPrefixSums.of(machine, shape[0], shape[1], shape[2]);
            long[] array = new long[shape[0]];
            for (int step = 0; step < 100; step++) {
                int j = random.nextInt(array.length),
                        q = step % 9 == 0 ? array.length - 1 : random.nextInt(array.length);
                long d = random.nextLong();
                sums.add(j, d);
                array[j] += d;
                assertThat(sums.sumThrough(q))
                        .isEqualTo(Arrays.stream(array, 0, q + 1).sum() & (-1L >>> (64 - shape[1])));
            }
        }
    }

    @Test
    void oversizedTablesAreRefused() {
        byte[] string = Naive.string(random, 20_000, 4);
        assertThatThrownBy(() -> FourRussiansLcs.length(machine, string, string, 5))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> DiagonalLcs.tables(machine, string, string))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> YggdrasilPrefixSums.of(machine, 256, 8, 1)).hasMessageContaining("raise iota");
        assertThatThrownBy(() -> YggdrasilQueue.of(machine, (1 << 24) + 1)).isInstanceOf(LimitExceededException.class);
    }

    private static int weight(int[][] weights, int[] path) {
        return IntStream.range(1, path.length)
                .map(i -> weights[path[i - 1]][path[i]])
                .sum();
    }

    private static int orNone(Integer element) {
        return Objects.requireNonNullElse(element, -1);
    }

    private static String table(IntBinaryOperator cell) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(i -> IntStream.rangeClosed(1, 6)
                        .mapToObj(j -> "" + cell.applyAsInt(i, j))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
