package org.uwram.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.Engine;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.sieve.Probes;
import org.uwram.search.sieve.WordLoop;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Naive;
import org.uwram.testing.Segments;

/** Each kernel gives the reference's matches once C2 has compiled it, and then allocates nothing per byte. */
@Kernel
class CompiledSearchTest {
    /** One scan's working memory. A kernel that boxed a single vector a block would take more than the text's size. */
    private static final int FIXED_BYTES = 40_000;

    private static final byte[] TEXT = new byte[100_000];

    static {
        Random random = new Random(2);
        for (int i = 0; i < TEXT.length; i++) {
            TEXT[i] = (byte) "ACGT".charAt(random.nextInt(4));
        }
    }

    @AfterC2
    @Test
    void probes() {
        check(Kernels.of("ProbeKernel.onlyOne"), query -> {}, 1, 1);
        check(Kernels.of("ProbeKernel.firstTwo"), query -> {}, 1, 2);
        check(Kernels.of("ProbeKernel.firstFour", "ProbeKernel.refine"), query -> {}, 1, 7);
        check(Kernels.of("ProbeKernel.refine"), query -> {}, 1, 100);
    }

    /** Long stretches without the rarest bytes are skipped by a pass of their own, which must stop at any place. */
    @AfterC2
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rareMatches(boolean ignoreCase) {
        Random random = new Random(4);
        byte[] word = (ignoreCase ? "JiG-Box" : "jig-box").getBytes(US_ASCII), text = new byte[1 << 23];
        Arrays.fill(text, (byte) 'e');
        List<Long> starts = new ArrayList<>();
        for (int at = 0; at < text.length - 100_000; at += random.nextInt(word.length, 90_000)) {
            System.arraycopy(word, 0, text, at, word.length);
            starts.add((long) at);
        }
        System.arraycopy(word, 0, text, text.length - word.length, word.length);
        starts.add((long) text.length - word.length);
        Searcher.Builder builder = Searcher.builder().pattern("jig-box");
        Searcher searcher = (ignoreCase ? builder.ignoreCase() : builder).build();
        MemorySegment segment = Segments.copyOf(Arena.ofAuto(), text);
        Compiled.assertSettles(
                "in an array", Kernels.of("ProbeKernel"), FIXED_BYTES, starts.size(), () -> searcher.count(text));
        Compiled.assertSettles(
                "in a segment",
                Kernels.of("SegmentKernel.twoProbes"),
                FIXED_BYTES,
                starts.size(),
                () -> searcher.count(segment));
        assertThat(searcher.stream(text).map(Match::start)).isEqualTo(starts);
        assertThat(searcher.stream(segment).map(Match::start)).isEqualTo(starts);
    }

    /**
     * C2 vectorises these scalar loops, but they never allocate, so only many calls can show that they were compiled.
     */
    @AfterC2
    @Test
    void theScalarLoopsFindEachPosition() {
        Probes probes = new Probes(new ByteSet[] {ByteSet.of((byte) 'x'), ByteSet.of((byte) 'y')}, new int[] {0, 1});
        byte[] text = Arrays.copyOf(TEXT, WordLoop.BYTES + 200);
        long[] marks = new long[WordLoop.WORDS];
        Random random = new Random(3);
        int wrong = 0;
        for (int round = 0; round < 100_000; round++) {
            int from = random.nextInt(Long.SIZE), at = random.nextInt(text.length - 1), place = at - from;
            boolean whole = random.nextBoolean(), inside = place >= 0 && place < WordLoop.BYTES;
            text[at] = 'x';
            text[at + 1] = (byte) (whole ? 'y' : 'z');
            long expected = (whole && inside) ? 0x80L << (Byte.SIZE * place) : 0;
            if (WordLoop.mark(probes, text, from, marks) != expected
                    || (inside && marks[place / Long.BYTES] != expected)) {
                wrong++;
            }
            Arrays.fill(marks, 0);
            if (WordLoop.markRoughly(probes, text, from, marks) != expected) {
                wrong++;
            }
            Arrays.fill(marks, 0);

            System.arraycopy(TEXT, at, text, at, 2);
        }
        assertThat(wrong).isZero();
    }

    @AfterC2
    @Test
    void buckets() {
        check(Kernels.of("BucketKernel.fourTables"), query -> {}, 6, 4);
        check(Kernels.of("BucketKernel.allEight"), query -> {}, 6, 12);
        check(Kernels.none("so many patterns go to a Bloom filter"), query -> {}, 400, 12);
    }

    @AfterC2
    @Test
    void thePapersAlgorithms() {
        check(
                Kernels.of("ShiftAndKernel").unless(Gap.TWO_LANES),
                query -> query.algorithm = Algorithm.WIDE_SHIFT_AND,
                30,
                40);
        check(Kernels.of("ShiftOrKernel"), query -> query.algorithm = Algorithm.PARALLEL_SHIFT_OR, 1, 9);
        check(Kernels.of("HorspoolKernel"), query -> query.algorithm = Algorithm.HORSPOOL, 1, 9);
    }

    @AfterC2
    @Test
    void errors() {
        check(Kernels.of("BucketKernel"), allowing(2, false), 1, 23);
        check(Kernels.of("BucketKernel"), allowing(2, true), 1, 23);
        check(Kernels.of("CountingKernel"), allowing(6, false), 1, 23);
        check(Kernels.of("MyersKernel"), allowing(6, true), 1, 23);
        int intLanes = Engine.current().vectorBits() / Integer.SIZE;
        if (intLanes >= 4 && intLanes <= 16) {
            Kernels both = Kernels.of("LaneEditKernel.threeVectors", "LaneEditKernel.oneVector");
            check(both, allowing(5, true), 3 * intLanes + 1, 23);
        } else {
            // Filling three wider vectors with patterns would take minutes under emulation.
            check(Kernels.of("LaneEditKernel.oneVector"), allowing(5, true), 13, 23);
        }
    }

    private static Consumer<Query> allowing(int k, boolean edits) {
        return query -> {
            query.k = k;
            query.edits = edits;
        };
    }

    @AfterC2
    @Test
    void shortTexts() {
        Searcher searcher = Searcher.of("GATT");
        String text = new String(TEXT, ISO_8859_1);
        long expected = 0;
        for (int i = 0; i < 1000; i++) {
            if (text.substring(i, i + i % 250).contains("GATT")) {
                expected++;
            }
        }
        Compiled.assertSettles("short texts", Kernels.of("ShortKernel.narrow", "ShortKernel.wide"), 0, expected, () -> {
            long found = 0;
            for (int i = 0; i < 1000; i++) {
                if (searcher.contains(TEXT, i, i + i % 250)) {
                    found++;
                }
            }
            return found;
        });
    }

    @AfterC2
    @Test
    void severalWordsInShortArrays() {
        Searcher searcher = Searcher.builder()
                .patterns(List.of("gattac", "CCCCA", "ACGTTGCAAC"))
                .ignoreAsciiCase()
                .build();
        String text = new String(TEXT, ISO_8859_1);
        long expected = IntStream.range(0, 1000)
                .filter(i ->
                        Stream.of("GATTAC", "CCCCA", "ACGTTGCAAC").anyMatch(text.substring(i, i + i % 500)::contains))
                .count();
        Compiled.assertSettles("short arrays", Kernels.of("BucketKernel.fourTables"), 0, expected, () -> {
            long found = 0;
            for (int i = 0; i < 1000; i++) {
                if (searcher.contains(TEXT, i, i + i % 500)) {
                    found++;
                }
            }
            return found;
        });
    }

    @AfterC2
    @Test
    void stringsAndSegmentsAllocateNothingAndServeVirtualThreads() throws Exception {
        String text = new String(TEXT, ISO_8859_1);
        MemorySegment segment = Segments.copyOf(Arena.ofAuto(), TEXT);
        List<String> words = IntStream.range(0, 5)
                .mapToObj(i -> "GA" + text.substring(9 * i, 9 * i + 8) + (i == 0 ? "" : "x"))
                .toList();
        String[] texts = IntStream.of(10, 50, 700, 9000)
                .mapToObj(n -> words.getFirst() + "я" + text.substring(0, n))
                .toArray(String[]::new);
        for (Searcher searcher : List.of(
                Searcher.builder().patterns(words).build(),
                Searcher.builder().pattern(words.getFirst()).ignoreCase().build())) {
            long expected = Naive.occurrences(
                            (String.join("-", texts) + "-" + text).getBytes(ISO_8859_1),
                            words.getFirst().getBytes(ISO_8859_1))
                    .length;
            LongSupplier call = () -> {
                long count = searcher.count(segment);
                for (String each : texts) {
                    count += searcher.count(each);
                }
                return count;
            };
            Compiled.assertSettles(
                    "strings and segments", Kernels.of("NarrowingKernel", "BucketKernel"), 0, expected, call);
            try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
                assertThat(threads.invokeAll(Collections.<Callable<Long>>nCopies(50, call::getAsLong)))
                        .map(Future::resultNow)
                        .containsOnly(expected);
            }
        }
    }

    /** Four letters make many blocks pass in vain, so the probes also give up. */
    @AfterC2
    @Test
    void aWordInAStringOfTwoBytesAChar() {
        Random random = new Random(7);
        for (int round = 0; round < 400; round++) {
            String word = random.ints(1 + random.nextInt(34), 'а', 'д')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            String noise = random.ints(random.nextInt(3) * 500L, 'а', 'д')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            int gap = round % 2 == 0 ? 4096 * random.nextInt(4, 7) - random.nextInt(40) : random.nextInt(30_000);
            String text = "я".repeat(gap)
                    + noise
                    + (round % 5 == 0 ? word.substring(1) : word)
                    + "я".repeat(random.nextInt(2) * 20_000);
            int from = random.nextInt(2) * random.nextInt(gap + 1);
            Searcher searcher = Searcher.of(word);
            assertThat(searcher.find(text, from).map(Match::start).orElse(-1L)).isEqualTo(text.indexOf(word, from));
            assertThat(searcher.count(text))
                    .isEqualTo(IntStream.range(0, text.length())
                            .filter(i -> text.startsWith(word, i))
                            .count());
        }
        Searcher searcher = Searcher.of("гавань");
        String text = "я".repeat(100_000) + "гавань";
        Compiled.assertSettles("two bytes a char", Kernels.of("CharProbeKernel"), 1000, 1, () -> searcher.count(text));
    }

    private static void check(Kernels kernels, Consumer<Query> options, int patterns, int length) {
        Query query = new Query();
        options.accept(query);
        for (int p = 0; p < patterns; p++) {
            String pattern = new String(TEXT, 200 * p + 5000, length, ISO_8859_1);
            query.sources.add(pattern);
            query.patterns.add(pattern.chars()
                    .<IntPredicate>mapToObj(letter -> c -> c == letter)
                    .toList());
        }
        Searcher searcher = query.builder().build();
        List<Match> expected = query.expected(TEXT);
        Compiled.assertSettles(query.toString(), kernels, FIXED_BYTES, expected.size(), () -> searcher.count(TEXT));
        assertThat(searcher.stream(TEXT).toList()).isEqualTo(expected);
    }
}
