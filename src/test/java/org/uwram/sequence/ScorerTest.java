package org.uwram.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.Engine;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Data;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Naive;
import org.uwram.testing.Seeds;

@Kernel
class ScorerTest {
    private static final int SEEDS = Seeds.upTo(600);
    private static final int[] LETTERS = "ab cé\tdя😀e\uFF21".codePoints().toArray();

    private final Random random = new Random(17);

    @ParameterizedTest
    @EnumSource(Scorer.class)
    void scoresAgreeWithTheirDefinitionsWhateverTheCutOff(Scorer scorer) {
        for (int round = 0; round < SEEDS; round++) {
            int sigma = 1 + random.nextInt(LETTERS.length), most = round % 150 == 0 ? 560 : round % 8 == 0 ? 140 : 20;
            String a = string(most, sigma),
                    b = random.nextBoolean() ? string(most, sigma) : string(3, sigma) + a.replace("ab", "ba");
            double score = scorer.score(a, b), cutOff = random.nextDouble();
            assertThat(score).as("%s, %s", a, b).isCloseTo(NaiveScores.of(scorer, a, b), within(1e-12));
            assertThat(scorer.scoreAtLeast(CharBuffer.wrap(b), a, score)).hasValue(score);
            assertThat(scorer.scoreAtLeast(a, b, cutOff))
                    .isEqualTo(score >= cutOff ? OptionalDouble.of(score) : OptionalDouble.empty());
        }
    }

    @ParameterizedTest
    @EnumSource(Scorer.class)
    void theBestOfALexiconAreThoseOfScoringEach(Scorer scorer) {
        for (int round = 0; round < SEEDS / 60; round++) {
            int sigma = round % 5 == 4 ? 400 : 2 + random.nextInt(LETTERS.length - 1),
                    most = round % 3 == 0 ? 270 : round % 3 == 1 ? 70 : 5;
            Lexicon lexicon = Lexicon.of(Stream.generate(() -> string(most, sigma))
                    .limit(most == 5 ? 9000 : 400)
                    .toList());
            List<String> queries =
                    Stream.generate(() -> string(most + 10, sigma)).limit(5).toList();
            int count = 1 + random.nextInt(6);
            double minScore = random.nextInt(3) * 0.25;
            assertThat(lexicon.join(queries, scorer, count, minScore))
                    .isEqualTo(queries.stream()
                            .map(query -> slowBest(lexicon, query, scorer, count, minScore))
                            .toList());
        }
    }

    @AfterC2
    @ParameterizedTest
    @EnumSource(names = {"LEVENSHTEIN", "RATIO", "JARO"})
    void shelvesSettle(Scorer scorer) {
        Lexicon lexicon = Lexicon.of(Stream.generate(() -> string(scorer == Scorer.JARO ? 60 : 90, 5))
                .limit(4000)
                .toList());
        String query = "ab cé".repeat(9);
        assertThat(lexicon.shelves(false, 1) != null).isEqualTo(Engine.current().isVector());
        Compiled.assertSettles(
                scorer.name(),
                Kernels.of("ShelfKernel"),
                10_000,
                slowBest(lexicon, query, scorer, 1, 0).getFirst().index(),
                () -> lexicon.best(query, scorer, 1, 0).getFirst().index());
    }

    @AfterC2
    @Test
    void shortStringsAllocateNothing() {
        for (String text : List.of("kitten", "sitting on a mat", "x".repeat(50) + "é", "я😀" + "abc".repeat(80))) {
            String other = text.substring(3) + "yz";
            Compiled.assertSettles(
                    text,
                    Kernels.none("one pair of short strings fills no vector"),
                    0,
                    Naive.distance(
                            text.codePoints().toArray(), other.codePoints().toArray()),
                    () -> EditDistance.between(text, other));
        }
    }

    @Test
    @Tag("data")
    void givesThePublishedValues() throws IOException {
        int checked = 0;
        for (String[] row : Data.rows("scorers/values.tsv", 132)) {
            String a = row[1], b = row[2];
            int n = a.codePointCount(0, a.length()), m = b.codePointCount(0, b.length());
            if (!row[0].equals("damerau_levenshtein")) {
                double value = switch (row[0]) {
                    case "osa" -> (1 - Scorer.OSA.score(a, b)) * Math.max(n, m);
                    case "indel" -> (1 - Scorer.RATIO.score(a, b)) * (n + m);
                    case "wratio" -> 100 * Scorer.WEIGHTED_RATIO.score(a, b);
                    default ->
                        (row[0].startsWith("jaro") ? 1 : 100)
                                * Scorer.valueOf(row[0].toUpperCase(Locale.ROOT))
                                        .score(a, b);
                };
                assertThat(value)
                        .as(String.join("|", row))
                        .isCloseTo(Double.parseDouble(row[3]), within(row[4].startsWith("strsim") ? 1e-3 : 1e-5));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @Test
    void findsWhatPeopleExpect() {
        assertThat(Lexicon.of(List.of("ABB", "Acme Holdings Inc")).best("Acme", Scorer.WEIGHTED_RATIO, 1, 0))
                .containsExactly(new Lexicon.Scored(1, "Acme Holdings Inc", 0.9));
        assertThat(Lexicon.of(List.of("tea", "the")).best("teh", Scorer.TOKEN_SORT_RATIO, 2, 0))
                .hasSize(2);
        assertThat(Scorer.OSA.score("teh", "the")).isGreaterThan(Scorer.LEVENSHTEIN.score("teh", "the"));
        assertThat(Stream.of(" O'Brien & Søn, GmbH. ", "STRAẞE Łódź İzmir", "ΟΔΌΣ ﬁn_x", "क्या 서울", "?!")
                        .map(Scorer::clean))
                .containsExactly("obrien son gmbh", "strasse lodz izmir", "οδοσ fin x", "क्या 서울", "");
    }

    @ParameterizedTest
    @EnumSource(Scorer.class)
    void ofEqualScoresAnIdenticalStringWins(Scorer scorer) {
        Lexicon lexicon = Lexicon.of(
                List.of("Delta Freight", "2 Delta Freight", "Delta Freight 1", "Delta Freight 2", "Delta Freight 2"));
        assertThat(lexicon.best("Delta Freight 2", scorer, 1, 0))
                .containsExactly(new Lexicon.Scored(3, "Delta Freight 2", 1));
        assertThat(lexicon.join(List.of(new StringBuilder("Delta Freight 2")), scorer, 3, 0)
                        .getFirst())
                .extracting(Lexicon.Scored::index)
                .startsWith(3, 4);
    }

    @Test
    void aJoinReportsProgressAndRefusesBadArguments() {
        Lexicon lexicon = Lexicon.of(List.of("a", "b"));
        List<Double> fractions = new ArrayList<>();
        assertThat(lexicon.join(Collections.nCopies(100_000, "b"), Scorer.RATIO, 5, 0.5, fractions::add))
                .hasSize(100_000)
                .containsOnly(List.of(new Lexicon.Scored(1, "b", 1)));
        assertThat(fractions).isSorted().endsWith(1.0);
        assertThatThrownBy(() -> lexicon.best("a", Scorer.OSA, 0, 0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> Scorer.OSA.scoreAtLeast("a", "b", 85)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> lexicon.join(List.of(), Scorer.OSA, 1, Double.NaN))
                .hasMessageContaining("from 0 to 1");
    }

    private static List<Lexicon.Scored> slowBest(
            Lexicon lexicon, String query, Scorer scorer, int count, double minScore) {
        return IntStream.range(0, lexicon.strings().size())
                .mapToObj(i -> new Lexicon.Scored(
                        i,
                        lexicon.strings().get(i),
                        scorer.score(query, lexicon.strings().get(i))))
                .filter(scored -> scored.score() >= minScore)
                .sorted(Comparator.comparingDouble((Lexicon.Scored scored) -> -scored.score())
                        .thenComparing(scored -> !scored.string().equals(query)))
                .limit(count)
                .toList();
    }

    private String string(int most, int sigma) {
        int[] points = random.ints(random.nextInt(most), 0, sigma)
                .map(i -> i < LETTERS.length ? LETTERS[i] : 0x4E00 + i)
                .toArray();
        return new String(points, 0, points.length);
    }
}
