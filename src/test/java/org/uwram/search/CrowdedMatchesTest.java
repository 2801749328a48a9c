package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Scan;
import org.uwram.testing.Seeds;

/** Patterns that lie inside each other match hundreds of times a byte. Under -Xmx256m, not all can be collected. */
@Tag("limits")
@Timeout(120)
class CrowdedMatchesTest {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String RUN = "a".repeat(100_000);
    private static final byte[] BYTES = RUN.getBytes(UTF_8);

    @ParameterizedTest
    @CsvSource({"literals, 1, 3000", "case, 1, 1000", "classes, 1, 600", "mismatches, 2, 600"})
    void theFirstMatchComesAtOnceFromEveryKindOfInput(String kind, int shortest, int longest) throws IOException {
        Searcher searcher = nested(kind, shortest, longest).build();
        Match first = new Match(0, shortest, 0, 0, "");
        assertThat(searcher.find(BYTES)).contains(first);
        assertThat(searcher.find(RUN)).contains(first);
        assertThat(searcher.find(MemorySegment.ofArray(BYTES))).contains(first);
        assertThat(searcher.find(pipe(BYTES, 5000))).contains(first);
        assertThat(searcher.find(new StringReader(RUN))).contains(first);
        assertThat(searcher.stream(BYTES).limit(5000).map(Match::start).distinct())
                .startsWith(0L, 1L);
        assertThat(searcher.contains(BYTES)).isTrue();
        assertThat(searcher.contains(RUN)).isTrue();
        assertThat(searcher.contains(pipe(BYTES, 5000))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"literals, 1, 3000", "case, 1, 1000", "classes, 1, 500", "mismatches, 2, 500"})
    void theLongestMatchesAreCountedAndReplaced(String kind, int shortest, int longest) throws IOException {
        Searcher.Builder builder = nested(kind, shortest, longest);
        int length = 10 * longest + 10;
        String text = RUN.substring(0, length);
        assertThat(builder.build().replaceAll(text, "x")).isEqualTo("x".repeat(11));
        Searcher searcher = builder.overlap(Overlap.LEFTMOST_LONGEST).build();
        assertThat(searcher.count(BYTES, 0, length)).isEqualTo(11);
        assertThat(searcher.count(text)).isEqualTo(11);
        assertThat(searcher.count(new ByteArrayInputStream(BYTES, 0, length))).isEqualTo(11);
    }

    @Test
    void everyMatchIsCounted() {
        long expected = IntStream.rangeClosed(1, 3000)
                .mapToLong(length -> BYTES.length - length + 1)
                .sum();
        assertThat(nested("literals", 1, 3000).build().count(BYTES)).isEqualTo(expected);
        assertThat(nested("literals", 1, 3000).wholeWords().build().count(RUN + " aa"))
                .isOne();
    }

    @Test
    void editsNeedNoListOfEveryPiece() {
        assertThat(nested("edits", 2, 600).build().contains(BYTES)).isTrue();
        assertThat(nested("edits", 2, 200).build().count(BYTES, 0, 20_000)).isEqualTo(199);
    }

    /** Even on a short line, where memory is no concern, the scanner must not list the matches that cannot win. */
    @ParameterizedTest
    @CsvSource({"LEFTMOST_LONGEST, 50, 20", "LEFTMOST_LONGEST, 300, 4", "LEFTMOST_FIRST, 300, 1000"})
    void onlyTheWinnersAreListed(Overlap overlap, int longest, int expected) {
        Searcher searcher = nested("literals", 1, longest).overlap(overlap).build();
        Scan scan = new Scan();
        scan.open(BYTES, 0, 1000, false);
        searcher.plan.scanner().scan(scan, 0, 1000);
        assertThat(scan.hits.count()).isEqualTo(expected);
    }

    @Test
    void manyCopiesOfOnePatternTakeLittleMemory() {
        Searcher searcher =
                Searcher.builder().patterns(Collections.nCopies(20_000, "a")).build();
        long before = THREAD.getCurrentThreadAllocatedBytes();
        assertThat(searcher.find(BYTES, 7)).contains(new Match(7, 8, 0, 0, ""));
        assertThat(THREAD.getCurrentThreadAllocatedBytes() - before).isLessThan(8 << 20);
    }

    @Test
    void crowdedSearchesAgreeWithTheReference() throws IOException {
        for (int seed = 0; seed < Seeds.upTo(60); seed++) {
            Random random = new Random(seed * 7919L);
            String letter = random.nextBoolean() ? "a" : "я";
            Query query = crowdedQuery(random, letter);
            StringBuilder text = new StringBuilder();
            while (text.length() < 1200) {
                text.append(letter.repeat(random.nextInt(random.nextBoolean() ? 20 : 1200)))
                        .append(random.nextBoolean() ? 'b' : ' ');
            }
            byte[] bytes = text.toString().getBytes(UTF_8);
            List<Match> expected = query.expected(bytes);
            Searcher searcher = query.builder().build();
            String name = "seed " + seed + ": " + query;
            // A failed comparison of such long lists would take too much memory to describe.
            assertThat(searcher.stream(bytes).toList().equals(expected))
                    .as(name)
                    .isTrue();
            assertThat(searcher.stream(pipe(bytes, 1500)).toList().equals(expected))
                    .as(name)
                    .isTrue();
            assertThat(searcher.count(text)).as(name).isEqualTo(expected.size());
            assertThat(searcher.contains(pipe(bytes, 1500))).as(name).isEqualTo(!expected.isEmpty());
        }
    }

    private static Query crowdedQuery(Random random, String letter) {
        Query query = new Query();
        query.k = random.nextInt(3) == 0 ? 1 : 0;
        query.edits = random.nextBoolean();
        query.allEnds = random.nextBoolean();
        query.classes = random.nextInt(4) == 0;
        query.ignoreCase = random.nextBoolean();
        query.overlap = List.of(Overlap.values()).get(random.nextInt(4));
        query.boundary = random.nextInt(5) == 0 ? Boundary.WORD : Boundary.ANY;
        for (int p = random.nextInt(60, 140); p > 0; p--) {
            String source = letter.repeat(random.nextInt(2, 12)) + (random.nextInt(4) == 0 ? "b" : "");
            List<IntPredicate> positions = new ArrayList<>();
            source.chars().forEach(wanted -> positions.add(c -> c == wanted));
            if (query.classes) {
                source += ".";
                positions.add(c -> true);
            }
            query.sources.add(source);
            query.patterns.add(positions);
        }
        return query;
    }

    private static Searcher.Builder nested(String kind, int shortest, int longest) {
        Searcher.Builder builder = Searcher.builder();
        for (int length = shortest; length <= longest; length++) {
            builder.pattern(kind.equals("classes") ? "[ab]{" + length + "}" : "a".repeat(length));
        }
        return switch (kind) {
            case "case" -> builder.ignoreCase();
            case "classes" -> builder.classes();
            case "mismatches" -> builder.maxMismatches(1);
            case "edits" -> builder.maxEdits(1);
            default -> builder;
        };
    }

    /** A stream that pauses after each read. */
    private static InputStream pipe(byte[] text, int bytesARead) {
        return new ByteArrayInputStream(text) {
            @Override
            public synchronized int available() {
                return 0;
            }

            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, bytesARead));
            }
        };
    }
}
