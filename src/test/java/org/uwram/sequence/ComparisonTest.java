package org.uwram.sequence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.LimitExceededException;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Data;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Naive;
import org.uwram.testing.Seeds;

@Kernel
class ComparisonTest {
    private static final int SEEDS = Seeds.upTo(500);

    private final Random random = new Random(8);

    @Test
    void everyMeasureAgreesWithTheTable() {
        for (int round = 0; round < SEEDS; round++) {
            int sigma = pick(1, 2, 4, 4, 5, 26, 300, 100_000),
                    most = round % 12 == 0 ? 9000 : pick(4, 70, 140, 600, 2300);
            int[] a = random.ints(random.nextInt(most), 0, sigma).toArray();
            int[] b = random.nextInt(3) == 0
                    ? random.ints(random.nextInt(pick(3, most)), 0, sigma).toArray()
                    : mutate(a, sigma);
            check(a, b, sigma);
        }
    }

    @AfterC2
    @Test
    void kernelsAgreeOnceCompiledAndAllocateNothingPerCell() {
        for (int sigma : new int[] {4, 20}) {
            int[] a = random.ints(12_000, 0, sigma).toArray(),
                    b = random.ints(11_000, 0, sigma).toArray();
            Comparison comparison = Comparison.of(a, b);
            // Only small alphabets can be sliced.
            Kernels lcs = (sigma == 4 ? Kernels.anyOf("SlicedLcsKernel", "LcsRowKernel") : Kernels.of("LcsRowKernel"))
                    .unless(Gap.TWO_LANES_ON_X86);
            Kernels edits = sigma == 4
                    ? Kernels.anyOf("SlicedEditKernel", "EditRowKernel").unless(Gap.TWO_LANES_ON_X86)
                    : Kernels.of("EditRowKernel").unless(Gap.TWO_LANES);
            Compiled.assertSettles("LCS", lcs, 300_000, Naive.lcs(a, b), comparison::lcsLength);
            Compiled.assertSettles("distance", edits, 300_000, Naive.distance(a, b), comparison::distance);
            check(a, b, sigma);
        }
    }

    @Test
    @Tag("data")
    void givesThePhageTable() throws IOException {
        for (String[] row : Data.rows("edlib/distances.tsv", 7)) {
            byte[] a = Data.bases("edlib/" + row[0]).getBytes(US_ASCII),
                    b = Data.bases("edlib/" + row[1]).getBytes(US_ASCII);
            assertThat(EditDistance.between(a, b)).isEqualTo(Integer.parseInt(row[4]));
            assertThat(Lcs.length(a, b)).isEqualTo(Integer.parseInt(row[5]));
            checkRecovery(Naive.ints(a), Naive.ints(b), Integer.parseInt(row[5]), Integer.parseInt(row[4]));
        }
    }

    @Test
    void casesFromUsersOfOtherLibraries() {
        assertThat(List.of(
                        EditDistance.within("fig", "", 2),
                        EditDistance.within("fig", "", 3),
                        EditDistance.within("", "", 0)))
                .containsExactly(OptionalInt.empty(), OptionalInt.of(3), OptionalInt.of(0));
        assertThat(Comparison.of("fig", "").alignment().cigar()).isEqualTo("3I");
        assertThat(Comparison.of("xyxyx", "yxyxy").alignment().cigar()).isIn("1I4=1D", "1D4=1I");
        assertThat(List.of(
                        EditDistance.between("form", "from"),
                        EditDistance.between("to", "out"),
                        EditDistance.between("a😀", "a😁😁")))
                .containsExactly(2, 3, 2);
        assertThat(List.of(
                        Comparison.of("", "").similarity(),
                        Comparison.of("abcd", "abXd").similarity(),
                        Comparison.of("a", "").similarity()))
                .containsExactly(1.0, 0.75, 0.0);
        assertThat(Comparison.of("a".repeat(100), "a".repeat(93) + "b".repeat(7))
                        .similarity())
                .isEqualTo(0.93);
        assertThat(Diff.of(
                                List.of("keep"),
                                IntStream.range(0, 50_000)
                                        .mapToObj(i -> "row" + i)
                                        .toList())
                        .changedLines())
                .isEqualTo(50_001);
    }

    @Test
    void shortPairsLeaveNothingBehindOnVirtualThreads() throws Exception {
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            List<Future<?>> checks = new ArrayList<>();
            for (int round = 0; round < 200; round++) {
                int[] a = random.ints(random.nextInt(66), 0, 5).toArray(), b = mutate(a, 5);
                checks.add(threads.submit(() -> check(a, b, 5)));
            }
            for (Future<?> check : checks) {
                check.get();
            }
        }
    }

    @Test
    void aMillionDistinctSymbols() {
        int[] a = IntStream.range(0, 1_000_000).map(i -> i * 2039).toArray(), b = a.clone();
        IntStream.range(0, 3000).forEach(i -> b[333 * i] = a[333 * i + 7]);
        checkRecovery(a, b, 997_000, 3000);
        assertThat(EditDistance.between(a, b)).isEqualTo(3000);
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        Comparison comparison = Comparison.of(Naive.string(random, 20_000, 4), Naive.string(random, 20_000, 4));
        List<Double> fractions = new ArrayList<>();
        assertThat(comparison.withProgress(fractions::add).alignment().cost()).isPositive();
        assertThat(fractions).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
        assertThatThrownBy(
                        comparison.withProgress(unused -> Thread.currentThread().interrupt())::lcs)
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesBadArguments() {
        assertThatThrownBy(() -> EditDistance.within("a", "b", -1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> Diff.of(List.of("a\nb"), List.of("c")).unified("x", "y", 0))
                .hasMessageContaining("line feed");
        assertThatThrownBy(() -> Lcs.length(Collections.nCopies(Comparison.MAX_LENGTH + 1, 0), List.of()))
                .isInstanceOf(LimitExceededException.class);
    }

    private void check(int[] a, int[] b, int sigma) {
        int lcs = Naive.lcs(a, b), distance = Naive.distance(a, b), limit = random.nextInt(2 * distance + 1);
        assertThat(Lcs.length(a, b)).isEqualTo(lcs);
        assertThat(EditDistance.between(a, b)).isEqualTo(distance);
        assertThat(EditDistance.within(a, b, distance)).hasValue(distance);
        assertThat(EditDistance.within(a, b, Math.max(0, distance - 1)).orElse(-1))
                .isEqualTo(distance == 0 ? 0 : -1);
        assertThat(Lcs.length(
                        Arrays.stream(a).boxed().toList(),
                        Arrays.stream(b).boxed().toList()))
                .isEqualTo(lcs);
        int offset = sigma < 100 ? 150 : 0x10000;
        String x = new String(Arrays.stream(a).map(c -> c + offset).toArray(), 0, a.length),
                y = new String(Arrays.stream(b).map(c -> c + offset).toArray(), 0, b.length);
        assertThat(Lcs.length(x, y)).isEqualTo(lcs);
        assertThat(EditDistance.between(x, y)).isEqualTo(distance);
        assertThat(EditDistance.within(x, y, limit).orElse(-1)).isEqualTo(distance <= limit ? distance : -1);
        if (sigma < 100) {
            byte[] p = x.getBytes(ISO_8859_1), q = y.getBytes(ISO_8859_1);
            assertThat(Lcs.length(p, q)).isEqualTo(lcs);
            assertThat(EditDistance.between(p, q)).isEqualTo(distance);
            assertThat(EditDistance.within(p, q, limit).orElse(-1)).isEqualTo(distance <= limit ? distance : -1);
        }
        checkRecovery(a, b, lcs, distance);
    }

    private static void checkRecovery(int[] a, int[] b, int lcs, int distance) {
        Subsequence common = Comparison.of(a, b).lcs();
        assertThat(common.length()).isEqualTo(lcs);
        assertThat(IntStream.range(0, lcs)
                        .allMatch(k -> a[common.indexInA(k)] == b[common.indexInB(k)]
                                && (k == 0
                                        || (common.indexInA(k) > common.indexInA(k - 1)
                                                && common.indexInB(k) > common.indexInB(k - 1)))))
                .isTrue();

        Alignment alignment = Comparison.of(a, b).alignment();
        assertThat(alignment.cost()).isEqualTo(distance);
        int i = 0, j = 0;
        boolean valid = true;
        for (Edit edit : alignment.edits()) {
            valid &= edit.startA() == i && edit.startB() == j;
            for (int step = 0; step < edit.length(); step++) {
                switch (edit.kind()) {
                    case EQUAL -> valid &= a[i++] == b[j++];
                    case SUBSTITUTED -> valid &= a[i++] != b[j++];
                    case ONLY_IN_A -> i++;
                    case ONLY_IN_B -> j++;
                }
            }
        }
        assertThat(valid).isTrue();
        assertThat(List.of(i, j)).containsExactly(a.length, b.length);
    }

    /** Scattered edits, sometimes only in one half, and now and then a long gap. */
    private int[] mutate(int[] a, int sigma) {
        IntStream.Builder b = IntStream.builder();
        int oneIn = pick(4, 12, 50, 1000),
                from = pick(0, 0, a.length / 2),
                to = from > 0 ? a.length : pick(a.length, a.length / 3);
        for (int i = 0; i < a.length; i++) {
            int change = (i >= from && i < to) ? random.nextInt(3 * oneIn) : 3;
            if (change < 2) {
                random.ints(random.nextInt(200) == 0 ? 700 : 1, 0, sigma).forEach(b);
            }
            if (change == 0 || change > 2) {
                b.add(a[i]);
            }
            i += (change == 2 && random.nextInt(100) == 0) ? 700 : 0;
        }
        return b.build().toArray();
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
