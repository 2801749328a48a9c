package org.uwram.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.uwram.testing.Data;
import org.uwram.testing.Kernel;

/** Published counts, and kinds of fault that users of other tools have reported. */
@Kernel
class SearchCasesTest {
    @Test
    @Tag("data")
    void givesRebarsCounts() throws IOException {
        for (String[] row : Data.rows("rebar/counts.tsv", 48)) {
            String flags = row[2], file = "rebar/" + row[0];
            byte[] text = flags.contains("fasta") ? bytes(Data.bases(file)) : Files.readAllBytes(Data.path(file));
            Searcher.Builder builder = Searcher.builder().overlap(Overlap.LEFTMOST_FIRST);
            builder.patterns(
                    row[1].startsWith("@")
                            ? Files.readAllLines(Data.path("rebar/" + row[1].substring(1)))
                            : List.of(row[1].split("\\|", -1)));
            if (flags.equals("i-ascii")) {
                builder.ignoreAsciiCase();
            } else if (flags.equals("i-unicode")) {
                builder.ignoreCase();
            }
            Searcher searcher = (flags.contains("class") ? builder.classes() : builder).build();
            assertThat(searcher.count(text)).as(row[6]).isEqualTo(Long.parseLong(row[3]));
            assertThat(searcher.stream(text)
                            .mapToLong(match -> match.end() - match.start())
                            .sum())
                    .as(row[6])
                    .isEqualTo(Long.parseLong(row[4]));
        }
    }

    @Test
    void aMatchMustLieInsideTheRange() {
        assertThat(Searcher.of("maple").find(bytes("red maple"), 0, 8)).isEmpty();
        assertThat(Searcher.of("maple").find(bytes("red maple"), 0, 9).map(Match::start))
                .contains(4L);
    }

    @Test
    void highBytesAreNotSignExtended() {
        assertThat(starts(Searcher.builder().pattern(bytes("é")), "é" + "k".repeat(64) + "ié"))
                .containsExactly(0L, 66L);
    }

    @Test
    void longPatternsOverflowNoTable() {
        for (Algorithm algorithm : Algorithm.values()) {
            for (int n : new int[] {63, 64, 65, 255, 256, 257}) {
                assertThat(starts(
                                Searcher.builder()
                                        .pattern("m".repeat(n - 1) + "z")
                                        .algorithm(algorithm),
                                "m".repeat(400) + "z"))
                        .containsExactly(401L - n);
            }
        }
    }

    /** Quadratic work here would be 10^11 steps or more. */
    @Test
    @Timeout(120)
    void hostileTextStaysLinear() {
        String sevens = "Kp" + "7".repeat(12), run = "a".repeat(500_000);
        assertThat(starts(Searcher.builder().pattern(sevens), "7".repeat(100_000) + sevens))
                .containsExactly(100_000L);
        byte[] text = bytes(run.repeat(8));
        assertThat(Searcher.of(run).count(text)).isEqualTo(3_500_001);
        assertThat(Searcher.builder().pattern(run).ignoreCase().build().count(text))
                .isEqualTo(3_500_001);
        assertThat(Searcher.builder()
                        .pattern(run + "b")
                        .pattern(run + "c")
                        .build()
                        .count(text))
                .isZero();
    }

    @Test
    void onlyLettersFold() {
        assertThat(starts(Searcher.builder().pattern("log[a]@").ignoreCase(), "LOG[A]@ log{a}` Log[a]@"))
                .containsExactly(0L, 16L);
    }

    @Test
    void matchesSayWhichPatternAndMayOverlap() {
        Searcher searcher = Searcher.builder()
                .patterns(List.of("car", "carton", "art", "zip"))
                .build();
        assertThat(searcher.stream("carton art cart").map(match -> match.pattern() + "@" + match.start()))
                .containsExactly("0@0", "1@0", "2@1", "2@7", "0@11", "2@12");
        assertThat(starts(Searcher.builder().pattern("TATAT"), "GTATATATATC")).containsExactly(1L, 3L, 5L);
    }

    @Test
    void editsMayFallAnywhere() {
        Searcher harbour = Searcher.builder().pattern("harbour").maxEdits(4).build();
        assertThat(List.of("harbor", "habrour", "hammer"))
                .map(line -> harbour.stream(line).mapToInt(Match::cost).min().orElseThrow())
                .containsExactly(1, 2, 4);
        assertThat(ends(Searcher.builder().pattern("garden").maxEdits(1), "the warden left"))
                .containsExactly("10:1");
        Searcher.Builder gattaca = Searcher.builder().pattern("GATTACA").maxEdits(1);
        assertThat(ends(gattaca, "CCGATTACACCGATCACACC")).containsExactly("9:0", "18:1");
        assertThat(ends(gattaca.allEnds(), "CCGATTACACCGATCACACC")).containsExactly("8:1", "9:0", "10:1", "18:1");
    }

    @Test
    void codesWorkWithMismatchesAndTextN() {
        assertThat(ends(Searcher.builder().pattern("GRYTCN").iupac().maxMismatches(1), "TTGACTCATTGGTACGTT"))
                .containsExactly("8:0", "16:1");
        assertThat(starts(Searcher.builder().pattern("AGCT").pattern("AGNT").iupac(), "CCAGNTCC"))
                .containsExactly(2L);
        assertThat(starts(Searcher.builder().pattern("AGCT").pattern("AGNT").nMatchesAny(), "CCAGNTCC"))
                .containsExactly(2L, 2L);
    }

    private static List<Long> starts(Searcher.Builder builder, String text) {
        return builder.build().stream(bytes(text)).map(Match::start).toList();
    }

    private static List<String> ends(Searcher.Builder builder, String text) {
        return builder.build().stream(bytes(text))
                .map(match -> match.end() + ":" + match.cost())
                .toList();
    }

    private static byte[] bytes(String latin1) {
        return latin1.getBytes(ISO_8859_1);
    }
}
