package org.uwram.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.uwram.paper.LayeredPath.Edge;
import org.uwram.testing.Naive;
import org.uwram.word.Machine;

/** The paper's theorems as exact instruction counts, with scalar work and table building included. */
class TheoremsTest {
    private final Random random = new Random(7);

    @Test
    void subsetSum() {
        int[] a = random.ints(50, 1, 20_000).toArray();
        assertSpeedUp(machine -> WideSubsetSum.isReachable(machine, a, 400_000));
        assertSpeedUp(machine -> Arrays.toString(
                WideSubsetSum.exactly(machine, Arrays.stream(a).map(w -> 20 * w).toArray(), 4_000_000)
                        .orElseThrow()));
    }

    @Test
    void knapsack() {
        int[] weights = random.ints(10, 1, 40_000).toArray(),
                values = random.ints(10, 1, 20_000).toArray();
        assertSpeedUp(machine -> BitTableKnapsack.bestValue(machine, weights, values, 100_000));
    }

    @Test
    void layeredPath() {
        List<Edge> edges = IntStream.range(0, 90)
                .mapToObj(i -> new Edge(i / 3, i / 3 + 1, random.nextInt(20_000)))
                .toList();
        assertSpeedUp(
                machine -> LayeredPath.path(machine, edges, 0, 30, 300_000).map(Arrays::toString));
    }

    @Test
    void lcsByDiagonals() {
        byte[] x = Naive.string(random, 2700, 4), y = Naive.string(random, 9000, 4);
        assertSpeedUp(machine -> DiagonalLcs.length(machine, x, y));
    }

    @Test
    void lcsByFourRussians() {
        byte[] x = Naive.string(random, 2000, 4), y = Naive.string(random, 2000, 4);
        assertSpeedUp(machine -> FourRussiansLcs.length(machine, x, y, 2));
    }

    @Test
    void wideAutomata() {
        byte[] text = Naive.string(random, 20_000, 4), pattern = Arrays.copyOfRange(text, 1000, 1000 + 8192);
        assertSpeedUp(machine -> Arrays.toString(ShiftAnd.wide(machine, text, pattern)));
        assertSpeedUp(machine -> Arrays.toString(ShiftOr.wide(machine, text, pattern)));
    }

    @Test
    void parallelAutomata() {
        byte[] text = Naive.string(random, 200_000, 4), pattern = Arrays.copyOfRange(text, 1000, 1020);
        assertSpeedUp(machine -> Arrays.toString(ShiftAnd.parallel(machine, text, pattern)));
        assertSpeedUp(machine -> Arrays.toString(ShiftOr.parallel(machine, text, pattern)));
    }

    @Test
    void horspoolsWorstCase() {
        byte[] text = new byte[26_000], pattern = new byte[16_384];
        pattern[0] = 1;
        assertSpeedUp(machine -> Arrays.toString(Horspool.search(machine, text, pattern)));
    }

    @Test
    void queueOperationsCostTheSameInEveryUniverse() {
        assertThat(IntStream.of(16, 256, 1 << 12, 1 << 18)
                        .mapToObj(universe -> {
                            Machine machine = Machine.ofPaper().counting();
                            YggdrasilQueue queue = YggdrasilQueue.of(machine, universe);
                            return worstCosts(
                                    machine,
                                    universe,
                                    queue::add,
                                    queue::contains,
                                    queue::successor,
                                    queue::predecessor,
                                    unused -> queue.pollMin(),
                                    unused -> queue.pollMax(),
                                    queue::add,
                                    e -> queue.remove(Math.max(0, queue.successor(e))));
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void prefixSumsCostTheSameAtEverySizeAndMoreWithIota() {
        assertThat(IntStream.of(16, 256, 1 << 12, 1 << 16)
                        .mapToObj(size -> prefixSumCosts(size, 2))
                        .distinct())
                .hasSize(1);
        assertThat(prefixSumCosts(256, 3).getLast())
                .isGreaterThan(prefixSumCosts(256, 2).getLast());
    }

    @Test
    void fenwickSumsTakeConstantTimeAndLinearSpace() {
        for (int size : new int[] {1, 100, 1 << 12, 1 << 20}) {
            Machine machine = Machine.ofPaper().counting();
            FenwickSums sums = FenwickSums.of(machine, size);
            assertThat(worstCosts(machine, size, j -> sums.add(j, -3), sums::sumThrough))
                    .containsExactly(19L, 18L);
            assertThat(sums.words()).isEqualTo(size + 65);
        }
    }

    @Test
    void predecessorsTakeConstantTimeAndLinearSpace() {
        for (int size : new int[] {16, 300, 10_000}) {
            for (long[] keys : List.of(
                    random.longs(size).toArray(),
                    LongStream.range(0, size).toArray(),
                    LongStream.range(0, size).map(Long::reverse).toArray())) {
                Machine machine = Machine.ofPaper().counting();
                HashedTrie trie = HashedTrie.of(machine);
                assertThat(Arrays.stream(keys).filter(trie::add).count()).isEqualTo(size);
                assertThat(machine.counts().total()).isLessThan(200L * size);
                assertThat(worstCosts(
                                machine,
                                size,
                                i -> trie.predecessor(keys[i]),
                                i -> trie.successor(keys[i] + 1),
                                unused -> trie.predecessor(random.nextLong())))
                        .allMatch(cost -> cost <= 58)
                        .contains(58L);
                long before = machine.counts().total();
                for (int left = size; left > 0; left--) {
                    assertThat(trie.words()).isLessThanOrEqualTo(48 * left);
                    assertThat(trie.remove(keys[left - 1])).isTrue();
                }
                assertThat(machine.counts().total() - before).isLessThan(200L * size);
            }
        }
    }

    private List<Long> prefixSumCosts(int size, int iota) {
        Machine machine = Machine.ofPaper().counting();
        YggdrasilPrefixSums sums = YggdrasilPrefixSums.of(machine, size, 4, iota);
        return worstCosts(machine, size, j -> sums.add(j, 3), sums::sumThrough);
    }

    private List<Long> worstCosts(Machine machine, int universe, IntConsumer... operations) {
        return Arrays.stream(operations)
                .map(operation -> random.ints(100, 0, universe)
                        .mapToLong(e -> {
                            long before = machine.counts().total();
                            operation.accept(e);
                            return machine.counts().total() - before;
                        })
                        .max()
                        .orElseThrow())
                .toList();
    }

    private static void assertSpeedUp(Function<Machine, Object> algorithm) {
        Machine narrow = Machine.of(1).counting(), wide = Machine.ofPaper().counting();
        assertThat(algorithm.apply(wide)).isEqualTo(algorithm.apply(narrow));
        assertThat(32 * wide.counts().total())
                .isLessThanOrEqualTo(narrow.counts().total());
    }
}
