package org.uwram.study.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.Engine;
import org.uwram.study.loops.RealLanes;
import org.uwram.testing.Naive;
import org.uwram.word.Formula;

/**
 * Every algorithm of the study, at every real width, against a plain one. It stays out of the JVMs of the kernel tests:
 * once a JVM has gathered at two widths, the JDK's check of the addresses allocates in every gather.
 */
class ProblemsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(v, m) -> v = (v + (v & m)) | (v & ~m)",
                "(long w, s) -> s |= s << w",
                "(long w, a, b) -> { a = (a - b >> 1) + (a << w) ^ b >> 700; b = multiplyBlocks(a, b) << 3; }"
            })
    void aFormulaLeavesItsRowsAsTheLibraryDoes(String text) {
        for (int blocks : Engine.current().isVector() ? new int[] {1, 4} : new int[] {1}) {
            FormulaProblem problem = new FormulaProblem.OfText(text).whole();
            long[] memory = problem.newMemory();
            long[][] expected = problem.arraysIn(memory);
            Formula formula = Formula.of(text);
            for (int step = 0; step < problem.steps; step++) {
                assertThat(text.contains("long w") ? formula.apply(100, expected) : formula.apply(expected))
                        .isZero();
            }
            problem.run(new RealLanes(memory, blocks));
            assertThat(problem.arraysIn(memory)).isDeepEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void solvesItsProblem(Subject subject) {
        for (int bits = Long.SIZE;
                bits <= Math.max(Long.SIZE, Math.min(512, Engine.current().vectorBits()));
                bits *= 2) {
            Problem problem = subject.whole();
            long[] memory = problem.newMemory();
            long expected = expected(problem, memory);
            problem.run(new RealLanes(memory, bits / Long.SIZE));
            assertThat(problem.answer(memory))
                    .as("at %d bits", bits)
                    .isPositive()
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesTheMemoryOfItsLevel(Subject subject) {
        for (Level level : Level.values()) {
            assertThat((double) subject.taking(level.words()).footprint() / Long.BYTES / level.words())
                    .as(level.label)
                    .isBetween(0.3, 1.33);
        }
    }

    private static long expected(Problem problem, long[] memory) {
        return switch (problem) {
            case Sums sums -> reachable(sums);
            case Staircase stairs -> height(stairs);
            case LcsTable table -> Naive.lcs(table.x(memory), table.y);
            case WideAutomaton automaton ->
                IntStream.range(1, automaton.steps)
                        .filter(size -> Arrays.equals(
                                automaton.text, 1, 1 + size, automaton.text, automaton.steps - size, automaton.steps))
                        .sum();
            case ParallelAutomata automata ->
                IntStream.range(automata.text, automata.text + automata.length)
                        .filter(at ->
                                IntStream.range(0, 3).allMatch(j -> memory[at + j] == ParallelAutomata.PATTERN[j]))
                        .count();
            case WorstHorspool search -> search.steps - 1;
            case BitStreams streams ->
                Pattern.compile("(?<=[a-z]ing)")
                        .matcher(text(streams, memory))
                        .results()
                        .count();
            case TaggedQueue queue -> successors(queue);
            case PathSums sums ->
                IntStream.of(sums.keys)
                        .mapToLong(key -> IntStream.of(sums.keys)
                                        .filter(other -> other < key)
                                        .count()
                                % (1L << sums.fieldBits))
                        .sum();
            case FenwickWalks walks ->
                IntStream.of(walks.keys)
                        .mapToLong(key -> IntStream.of(walks.keys)
                                .filter(other -> other < key)
                                .count())
                        .sum();
            case HashedPrefixes trie -> predecessors(trie);
            default -> throw new AssertionError(problem);
        };
    }

    private static long reachable(Sums sums) {
        BigInteger[] rows = {BigInteger.ONE, BigInteger.ZERO};
        int last = sums.from(3);
        for (int edge = 0; edge < sums.steps; edge++) {
            int to = sums.from(edge + 3);
            rows[to] = rows[to].or(rows[sums.from(edge)].shiftLeft(sums.weights[edge]));
        }
        return rows[last].mod(BigInteger.ONE.shiftLeft(sums.length * Long.SIZE)).bitCount();
    }

    /** The staircase has a zero for each capacity and a one for each unit of value, as far as its row goes. */
    private static long height(Staircase stairs) {
        long[] values = IntStream.of(stairs.values).asLongStream().toArray();
        int bits = stairs.length * Long.SIZE;
        return IntStream.range(0, bits)
                .mapToLong(capacity -> Math.min(Naive.knapsack(stairs.weights, values, capacity), bits - capacity))
                .max()
                .orElseThrow();
    }

    private static String text(BitStreams streams, long[] memory) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < streams.length * Long.SIZE; at++) {
            char symbol = ' ';
            for (int c = 0; c < 4; c++) {
                if (((memory[streams.classes[c] + at / Long.SIZE] >>> at) & 1) != 0) {
                    symbol = "xing".charAt(c);
                }
            }
            text.append(symbol);
        }
        return text.toString();
    }

    private static long predecessors(HashedPrefixes trie) {
        TreeSet<Long> set = new TreeSet<>(Long::compareUnsigned);
        Arrays.stream(trie.keys).forEach(set::add);
        return Arrays.stream(trie.queries).map(key -> set.lower(key) >>> 32).sum();
    }

    private static long successors(TaggedQueue queue) {
        TreeSet<Integer> set = new TreeSet<>(List.of((1 << queue.levels) - 1));
        long total = 0;
        for (int key : queue.keys) {
            total += set.higher(key);
            set.add(key);
        }
        for (int key : queue.keys) {
            total += set.higher(key);
            set.remove(key);
        }
        return total;
    }
}
