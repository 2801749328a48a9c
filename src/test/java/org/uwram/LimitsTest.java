package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.uwram.collect.IntPriorityQueue;
import org.uwram.collect.PrefixSums;
import org.uwram.fsram.Layout;
import org.uwram.knapsack.Change;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.Network;
import org.uwram.knapsack.SubsetSum;
import org.uwram.paper.FourRussiansLcs;
import org.uwram.paper.YggdrasilQueue;
import org.uwram.regex.Regex;
import org.uwram.search.Searcher;
import org.uwram.sequence.Comparison;
import org.uwram.sequence.Lcs;
import org.uwram.sequence.Lexicon;
import org.uwram.word.Machine;

/**
 * Each limit of docs/limits.md, just past it. This runs under -Xmx256m, where a late refusal would run out of memory.
 */
@Tag("limits")
class LimitsTest {
    private static final long[] LARGE =
            new Random(18).longs(100, 100_000_000, 200_000_000).toArray();

    /** No choice of these adds up to 2 modulo 3, so no bound can close such a knapsack early. */
    private static final long[] NEVER_FULL = LongStream.concat(
                    Arrays.stream(LARGE).map(weight -> weight / 3 * 3), LongStream.of(1))
            .toArray();

    @Test
    void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
    }

    @TestFactory
    Stream<DynamicTest> isRefused() {
        return Stream.of(
                refusal("length of pattern", () -> Searcher.of("a".repeat(Searcher.MAX_PATTERN_LENGTH + 1))),
                refusal(
                        "number of patterns",
                        () -> Searcher.builder().patterns(Collections.nCopies(Searcher.MAX_PATTERNS + 1, "a"))),
                refusal(
                        "the patterns",
                        () -> Searcher.builder()
                                .patterns(Collections.nCopies(65, "a{1048576}"))
                                .classes()
                                .build()),
                refusal(
                        "the patterns",
                        () -> Searcher.builder()
                                .patterns(Collections.nCopies(1_000_000, "abcdef"))
                                .maxEdits(2)
                                .build()),
                refusal("number of errors", () -> Searcher.builder().maxEdits(Searcher.MAX_ERRORS + 1)),
                refusal(
                        "length of a sequence",
                        () -> Comparison.of(Collections.nCopies(Comparison.MAX_LENGTH + 1, 0), List.of())),
                refusal("comparing the sequences", () -> Lcs.length(new byte[9_000_000], new byte[9_000_000])),
                refusal("table of sums", () -> SubsetSum.of(NEVER_FULL).exactly(2_000_000_000)),
                refusal(
                        "lists of weights and values",
                        () -> Knapsack.of(NEVER_FULL, NEVER_FULL).solve(9_000_000_002L)),
                refusal("table of values", () -> Change.fewestCoins(new long[] {99_991, 99_989}, 100_000_000)),
                refusal(
                        "table of sums",
                        () -> Network.of(List.of(
                                        new Network.Edge<>(0, 1, 0),
                                        new Network.Edge<>(0, 1, 1),
                                        new Network.Edge<>(0, 1, 1L << 31)))
                                .path(0, 1, 1L << 30)),
                refusal("length of the expression", () -> Regex.of("a".repeat(Regex.MAX_SIZE + 1))),
                refusal("repeats written out", () -> Regex.of("(a{30000}){30000}")),
                refusal(
                        "nesting",
                        () -> Regex.of("(".repeat(Regex.MAX_NESTING + 1) + ")".repeat(Regex.MAX_NESTING + 1))),
                refusal("repeat count", () -> Regex.of("a{" + (Regex.MAX_REPEAT + 1) + "}")),
                refusal("the lexicon", () -> Lexicon.of(Collections.nCopies(100_000, "a".repeat(1000)))),
                refusal("universe", () -> IntPriorityQueue.of(IntPriorityQueue.MAX_UNIVERSE + 1)),
                refusal("universe", () -> IntPriorityQueue.onFsRam(IntPriorityQueue.MAX_FS_RAM_UNIVERSE + 1)),
                refusal("the queue", () -> IntPriorityQueue.onFsRam(1 << 25)),
                refusal("size", () -> PrefixSums.onFsRam(PrefixSums.MAX_SIZE + 1)),
                refusal("prefix sums", () -> PrefixSums.of(PrefixSums.MAX_SIZE)),
                refusal("machine's memory", () -> Machine.of(1).ram(1L << 31)),
                refusal("layout's table", () -> Layout.yggdrasil(25)),
                refusal("machine's memory", () -> YggdrasilQueue.of(Machine.of(1), 1 << 24)),
                refusal("index bits", () -> FourRussiansLcs.length(Machine.of(1), new byte[1], new byte[1], 7)));
    }

    private static DynamicTest refusal(String cause, ThrowingCallable call) {
        return DynamicTest.dynamicTest(
                cause,
                () -> assertThatThrownBy(call)
                        .isInstanceOf(LimitExceededException.class)
                        .hasMessageContainingAll(cause, "over the limit of"));
    }
}
