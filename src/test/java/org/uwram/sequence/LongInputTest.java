package org.uwram.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.testing.Naive;

/** The inputs are so long that a method of the wrong complexity would pass the time limit. */
@Timeout(value = 20, threadMode = SEPARATE_THREAD)
class LongInputTest {
    private final Random random = new Random(27);
    private final AtomicLong comparisons = new AtomicLong();

    @ParameterizedTest
    @CsvSource({"'Straße und Maß ', 'strasse und mass '", "Σ, σ", "ᾼ, αι", "\u0301\u0323, ''"})
    void cleaningIsLinear(String piece, String cleaned) {
        int copies = 1_500_000 / piece.length();
        assertThat(Scorer.clean(piece.repeat(copies)))
                .isEqualTo(cleaned.repeat(copies).strip());
    }

    @Test
    void cleaningKeepsALongRunOfMarks() {
        assertThat(Scorer.clean("\u05B1\u05B0\uFF9E".repeat(300_000))).hasSize(900_000);
    }

    @ParameterizedTest
    @EnumSource(Scorer.class)
    void nearlyEqualStringsAreScoredQuickly(Scorer scorer) {
        String middle = letters(1_000_000, 26), text = "A" + middle + "B", changed = "Y" + middle + "Z";
        assertThat(scorer.score(text, text)).isEqualTo(1);
        assertThat(Lexicon.of(List.of(changed))
                        .best(text, scorer, 1, 0)
                        .getFirst()
                        .score())
                .isBetween(1 - 2.001 / text.length(), 1 - 0.8 / text.length());
    }

    @Test
    void aPartialRatioIsAtWorstQuadratic() {
        String words = "lorem ".repeat(3000);
        assertThat(Scorer.PARTIAL_RATIO.score(words, words)).isEqualTo(1);
        // Every window is a letter short of the whole text's LCS, so none rules out the next.
        String part = "x" + "ab".repeat(4000) + "y", text = "x" + "ab".repeat(20_000) + "y";
        assertThat(Scorer.PARTIAL_RATIO.score(part, text)).isEqualTo(2.0 * 8001 / (8002 + 8001));
        assertThat(Scorer.WEIGHTED_RATIO.score(text, part)).isEqualTo(0.9 * (2.0 * 8001 / (8002 + 8001)));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVENSHTEIN", "OSA", "JARO", "RATIO"})
    void longScoresAgreeWithTheirDefinitions(Scorer scorer) {
        for (int edits : new int[] {1, 12, 100, 3000}) {
            String a = letters(4400, 2 + random.nextInt(5)), b = edited(a, edits);
            assertThat(Lexicon.of(List.of(b)).best(a, scorer, 1, 0).getFirst().score())
                    .isCloseTo(NaiveScores.of(scorer, a, b), within(1e-12));
        }
    }

    @Test
    void collidingTokensOfSimilarListsAreComparedFewTimes() {
        List<Colliding> a = colliding(IntStream.range(0, 40_000)), b = colliding(IntStream.range(0, 40_000));
        assertThat(Lcs.length(a, b)).isEqualTo(40_000);
        b.removeFirst();
        b.set(20_000, null);
        b.add(a.getFirst());
        assertThat(Lcs.length(a, b)).isEqualTo(39_998);
        assertThat(EditDistance.between(a, b)).isEqualTo(3);
        assertThat(Lcs.length(a, List.of(a.get(7), a.get(5), a.get(6)))).isEqualTo(2);
        assertThat(comparisons).hasValueLessThan(100 * 40_000L);
    }

    @Test
    void collidingTokensGiveWhatTheirValuesGive() {
        for (int round = 0; round < 12; round++) {
            int[] a = random.ints(900, 0, 2000)
                    .flatMap(x -> IntStream.of(x, x % 2))
                    .toArray();
            int oneIn = round % 3 == 0 ? 3 : 100;
            int[] b = IntStream.of(a)
                    .skip(round)
                    .flatMap(x -> random.nextInt(oneIn) > 0 ? IntStream.of(x) : random.ints(random.nextInt(3), 0, 2))
                    .toArray();
            Comparison tokens = Comparison.of(colliding(IntStream.of(a)), colliding(IntStream.of(b)));
            assertThat(tokens.lcsLength()).isEqualTo(Naive.lcs(a, b));
            assertThat(tokens.alignment().cost()).isEqualTo(Naive.distance(a, b));
        }
    }

    @Test
    void numberingCollidingTokensStopsWhenInterrupted() {
        List<Colliding> a = colliding(IntStream.range(0, 40_000));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> Lcs.length(a, a.reversed())).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(comparisons).hasValueLessThan(40_000);
    }

    @Test
    void aDiffOfCollidingLines() {
        List<String> lines = IntStream.range(1 << 16, (1 << 16) + 40_000)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toList();
        List<String> rotated = new ArrayList<>(lines);
        Collections.rotate(rotated, 5000);
        assertThat(Diff.of(lines, rotated).changedLines()).isEqualTo(10_000);
    }

    private String letters(int length, int sigma) {
        return new String(random.ints(length, 'a', 'a' + sigma).toArray(), 0, length);
    }

    /** Swaps, insertions and deletions, of which many are at the ends. */
    private String edited(String text, int edits) {
        StringBuilder edited = new StringBuilder(text);
        for (int k = 0; k < edits; k++) {
            int last = edited.length() - 2, at = Math.clamp(random.nextInt(-300, last + 300), 0, last);
            char letter = edited.charAt(at);
            switch (random.nextInt(3)) {
                case 0 -> edited.deleteCharAt(at).insert(at + 1, letter);
                case 1 -> edited.insert(at + 2, letter);
                default -> edited.deleteCharAt(at);
            }
        }
        return edited.toString();
    }

    private List<Colliding> colliding(IntStream values) {
        return new ArrayList<>(
                values.mapToObj(value -> new Colliding(value, comparisons)).toList());
    }

    private record Colliding(int value, AtomicLong comparisons) {
        @Override
        public boolean equals(Object other) {
            comparisons.setPlain(comparisons.getPlain() + 1);
            return other instanceof Colliding token && token.value == value;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }
}
