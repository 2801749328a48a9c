package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.uwram.testing.Kernel;
import org.uwram.testing.Seeds;
import org.uwram.testing.Segments;

/** Every combination of options, through every kind of input, against {@link Query}'s reference. */
@Kernel
class SearcherPropertyTest {
    private static final int SEEDS = Seeds.upTo(500);

    @Test
    void exactSearchAgreesWithTheReference() throws IOException {
        checkSeeds(false);
    }

    @Test
    void searchWithErrorsAgreesWithTheReference() throws IOException {
        checkSeeds(true);
    }

    @Test
    void longPatternsWithManyEditsAgreeWithTheReference() throws IOException {
        int seeds = Math.max(5, SEEDS / 8), matched = 0;
        for (int seed = 0; seed < seeds; seed++) {
            if (check(seed, new RandomSearch(seed, RandomSearch.Errors.MANY))) {
                matched++;
            }
        }
        assertThat(matched).as("cases with a match").isGreaterThan(seeds / 3);
    }

    /** Enough for several groups of lanes. */
    @Test
    void hundredsOfReadsHaveTheMatchesOfEachAlone() {
        Random random = new Random(31);
        String genome = random.ints(6000, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
        List<String> reads = new ArrayList<>();
        List<Match> expected = new ArrayList<>();
        for (int id = 0; id < Math.max(30, SEEDS / 2); id++) {
            int length = random.nextInt(100, 300), from = random.nextInt(genome.length() - length);
            StringBuilder read = new StringBuilder(genome.substring(from, from + length));
            for (int edits = random.nextInt(20, 36); edits > 0; edits--) {
                int at = random.nextInt(read.length());
                read.replace(at, at + random.nextInt(2), "T".repeat(random.nextInt(2)));
            }
            reads.add(read.toString());
            for (Match alone : Searcher.builder().pattern(read.toString()).maxEdits(20).build().stream(genome)
                    .toList()) {
                expected.add(new Match(alone.start(), alone.end(), id, alone.cost(), ""));
            }
        }
        assertThat(expected).hasSizeGreaterThan(reads.size() / 2);
        assertThat(Searcher.builder().patterns(reads).maxEdits(20).build().stream(genome))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Long enough for segments to skip, for probes to be tuned and for each way of reading a string. */
    @Test
    void sparseMatchesInLongSegmentsAndStringsAreThoseInAnArray() {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            RandomSearch search = new RandomSearch(seed, false);
            Random random = new Random(seed);
            String dense = new String(search.text, UTF_8),
                    filler = List.of("-é", "-\n", "-я").get(seed % 3);
            String text = random.ints(6, 0, dense.length() + 1)
                    .mapToObj(at -> filler.repeat(random.nextInt(30_000))
                            + dense.substring(at, Math.min(dense.length(), at + 400)))
                    .collect(Collectors.joining());
            byte[] bytes = text.getBytes(UTF_8);
            Searcher searcher = search.query.builder().build();
            List<Match> expected = search.query.builder().algorithm(Algorithm.WIDE_SHIFT_AND).build().stream(bytes)
                    .limit(20_000)
                    .toList();
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment segment = Segments.copyOf(arena, bytes);
                assertThat(searcher.stream(segment).limit(20_000).toList())
                        .as("seed " + seed)
                        .isEqualTo(expected);
                assertThat(searcher.count(segment)).as("seed " + seed).isEqualTo(searcher.count(bytes));
            }
            if (!search.query.bytes && !search.query.iupac) {
                assertThat(searcher.count(new String(bytes, UTF_8)))
                        .as("seed " + seed)
                        .isEqualTo(searcher.count(bytes));
            }
        }
    }

    @Test
    void findsAMatchAtEveryLaneAndTailBoundary() {
        for (String needle : List.of("q", "qz", "needle", "a needle of 22 letters")) {
            for (Searcher searcher : List.of(
                    Searcher.of(needle),
                    Searcher.builder().pattern(needle).pattern("other").build())) {
                for (int before = 0; before < 330; before++) {
                    for (int after : new int[] {0, 1, 7, 63, 64, 300}) {
                        byte[] text = ("-".repeat(before) + needle + "-".repeat(after)).getBytes(UTF_8);
                        assertThat(searcher.find(text)).contains(new Match(before, before + needle.length(), 0, 0, ""));
                        assertThat(searcher.count(text)).isOne();
                        assertThat(searcher.contains(text, 0, before + needle.length() - 1))
                                .isFalse();
                    }
                }
            }
        }
    }

    private static void checkSeeds(boolean errors) throws IOException {
        int matched = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            if (check(seed, new RandomSearch(seed, errors))) {
                matched++;
            }
        }
        assertThat(matched).as("cases with a match").isGreaterThan(SEEDS / 2);
    }

    private static boolean check(int seed, RandomSearch search) throws IOException {
        Query query = search.query;
        byte[] text = search.text;
        String name = "seed " + seed + ": " + query;
        Searcher searcher = query.builder().build();
        List<Match> expected = query.expected(text);

        assertThat(searcher.stream(text).toList()).as(name).isEqualTo(expected);
        assertThat(searcher.count(text)).as(name).isEqualTo(expected.size());
        assertThat(searcher.find(text)).as(name).isEqualTo(expected.stream().findFirst());
        assertThat(searcher.contains(text)).as(name).isEqualTo(!expected.isEmpty());
        assertThat(searcher.stream(MemorySegment.ofArray(text)).toList())
                .as(name)
                .isEqualTo(expected);
        assertThat(searcher.stream(cutReads(text, seed)).toList()).as(name).isEqualTo(expected);
        assertThat(searcher.count(cutReads(text, seed + 1))).as(name).isEqualTo(expected.size());
        assertThat(searcher.contains(cutReads(text, seed + 1))).as(name).isEqualTo(!expected.isEmpty());
        checkRange(searcher, query, text, seed, name);
        if (!query.bytes && !query.iupac) {
            checkString(searcher, query, new String(text, UTF_8), name);
        }
        query.builder().alignments().build().stream(text)
                .limit(50)
                .forEach(match -> checkCigar(query, text, match, name));
        return !expected.isEmpty();
    }

    private static void checkRange(Searcher searcher, Query query, byte[] text, int seed, String name) {
        Random random = new Random(seed);
        int from = random.nextInt(text.length + 1), to = random.nextInt(from, Math.min(text.length, from + 700) + 1);
        List<Match> expected = query.expected(Arrays.copyOfRange(text, from, to)).stream()
                .map(m -> new Match(m.start() + from, m.end() + from, m.pattern(), m.cost(), ""))
                .toList();
        List<Match> actual = new ArrayList<>();
        searcher.forEachWhile(text, from, to, actual::add);
        assertThat(actual).as(name).isEqualTo(expected);
        assertThat(searcher.stream(ByteBuffer.wrap(text, from, to - from).asReadOnlyBuffer())
                        .toList())
                .as(name)
                .isEqualTo(expected);
        assertThat(searcher.count(text, from, to)).as(name).isEqualTo(expected.size());
    }

    private static void checkString(Searcher searcher, Query query, String text, String name) {
        byte[] bytes = text.getBytes(UTF_8);
        int[] chars = new int[bytes.length + 1];
        for (int[] symbol : query.symbols(bytes)) {
            chars[symbol[2]] = chars[symbol[1]] + Character.charCount(symbol[0]);
        }
        List<Match> expected = query.expected(bytes).stream()
                .map(m -> new Match(chars[(int) m.start()], chars[(int) m.end()], m.pattern(), m.cost(), ""))
                .toList();
        Reader oneAtATime = new StringReader(text) {
            @Override
            public int read(char[] chars, int at, int room) throws IOException {
                return super.read(chars, at, Math.min(room, 1 + text.length() % 50));
            }

            @Override
            public boolean ready() {
                return false;
            }
        };
        assertThat(searcher.stream(oneAtATime).toList()).as(name).isEqualTo(expected);
        assertThat(searcher.stream(CharBuffer.wrap(text)).toList()).as(name).isEqualTo(expected);
        assertThat(searcher.find(text)).as(name).isEqualTo(expected.stream().findFirst());
        assertThat(searcher.count(text)).as(name).isEqualTo(expected.size());
        assertThat(searcher.contains(text)).as(name).isEqualTo(!expected.isEmpty());
    }

    private static void checkCigar(Query query, byte[] text, Match match, String name) {
        List<int[]> symbols = query.symbols(Arrays.copyOfRange(text, (int) match.start(), (int) match.end()));
        List<IntPredicate> pattern = query.patterns.get(match.pattern());
        int i = 0, j = 0, cost = 0;
        for (MatchResult run : Pattern.compile("(\\d+)([=XID])")
                .matcher(match.cigar())
                .results()
                .toList()) {
            String step = run.group(2);
            for (int n = Integer.parseInt(run.group(1)); n > 0; n--) {
                if ("=X".contains(step)) {
                    assertThat(pattern.get(j).test(symbols.get(i)[0])).as(name).isEqualTo(step.equals("="));
                }
                if (!step.equals("I")) {
                    i++;
                }
                if (!step.equals("D")) {
                    j++;
                }
                if (!step.equals("=")) {
                    cost++;
                }
            }
        }
        assertThat(List.of(i, j, cost)).as(name).containsExactly(symbols.size(), pattern.size(), match.cost());
    }

    private static InputStream cutReads(byte[] text, int seed) {
        Random random = new Random(seed);
        return new ByteArrayInputStream(text) {
            @Override
            public synchronized int available() {
                return seed % 3 == 0 ? super.available() : 0;
            }

            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(seed % 2 == 0 ? 3 : 900)));
            }
        };
    }
}
