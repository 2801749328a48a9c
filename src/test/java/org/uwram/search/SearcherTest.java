package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.LimitExceededException;

class SearcherTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | 0 | empty
            ab[cd        | 2 | no closing ]
            a[]          | 1 | empty
            [z-a]        | 1 | backwards
            [[:alpha:]]  | 1 | named classes
            {2}          | 0 | nothing to repeat
            a{2,3}       | 1 | a repeat is {n}
            a{2}{2}      | 4 | cannot be repeated
            ab\\         | 2 | backslash
            \\q          | 0 | not an escape
            \\x4         | 0 | hexadecimal
            [^\\d\\D]    | 0 | matches nothing
            """)
    void namesThePatternAndPositionOfAFault(String pattern, int position, String cause) {
        assertThatThrownBy(() -> Searcher.builder()
                        .pattern("fine")
                        .pattern(pattern)
                        .classes()
                        .build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("pattern 1 \"" + pattern + "\"", "position " + position, cause);
    }

    @Test
    void refusesWhatCannotBeSearchedFor() {
        assertThatThrownBy(() -> Searcher.builder().build()).hasMessageContaining("no pattern");
        assertThatThrownBy(() -> Searcher.builder().pattern("ACXT").iupac().build())
                .hasMessageContainingAll("ACXT", "position 2");
        assertThatThrownBy(() -> Searcher.builder().pattern("abc").maxEdits(3).build())
                .hasMessageContaining("\"abc\"");
        assertThatThrownBy(() -> Searcher.builder().maxMismatches(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> Searcher.of("a\uD800")).hasMessageContaining("position 1");
        assertThatThrownBy(
                        () -> Searcher.builder().pattern("a{1048577}").classes().build())
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Searcher.builder()
                        .pattern("a")
                        .ignoreCase()
                        .algorithm(Algorithm.HORSPOOL)
                        .build())
                .hasMessageContaining("only literals");
        assertThatThrownBy(() -> Searcher.of("a").count(new byte[3], 2, 4))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void readsRangesRepeatsAndEscapes() {
        Searcher date = Searcher.builder()
                .pattern("\\d{2}\\.[a-cx-]\\x41\\s\\W")
                .classes()
                .build();
        assertThat(date.count("12.bA ! 12.-A\t? 12.dA ! 12xbA ! 12.bA a")).isEqualTo(2);
    }

    @Test
    void foldsCaseAsUnicodeDoes() {
        assertThat(Searcher.builder().pattern("σß").ignoreCase().build().count("Σß ςẞ σss"))
                .isEqualTo(2);
        assertThat(Searcher.builder().pattern("i").ignoreCase().build().count("iIİı"))
                .isEqualTo(2);
        assertThat(Searcher.builder().pattern("ék").ignoreAsciiCase().build().count("éK ÉK é\u212A"))
                .isOne();
    }

    @Test
    void offsetsInStringsCountChars() {
        String text = "😀\uD800é".repeat(3000) + "end";
        assertThat(Searcher.of("end").find(text, 5)).contains(new Match(12_000, 12_003, 0, 0, ""));
        assertThat(Searcher.builder().pattern("😀.é").classes().build().count(text))
                .isEqualTo(3000);
        assertThat(Searcher.of(new byte[] {(byte) 0x9F}).find("a😀")).contains(new Match(1, 3, 0, 0, ""));
    }

    @Test
    @Timeout(60)
    void streamsAreLazyAndPassOnTheirFailures() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'a';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                buffer[offset] = 'a';
                return 1;
            }
        };
        assertThat(Searcher.of("aa").stream(endless).limit(3).map(Match::start)).containsExactly(0L, 1L, 2L);
        assertThatThrownBy(() -> {
                    InputStream closed = InputStream.nullInputStream();
                    closed.close();
                    Searcher.of("a").count(closed);
                })
                .isInstanceOf(IOException.class);
    }

    @Test
    void anActionsFailureIsNotTakenForAFailedRead() {
        UncheckedIOException failure = new UncheckedIOException(new IOException("disk full"));
        assertThatThrownBy(() -> Searcher.of("a").forEachWhile(new ByteArrayInputStream(new byte[] {'a'}), unused -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @Test
    void wholeWordsReplacesWholeLinesWholly() {
        assertThat(Searcher.builder()
                        .pattern("a\nb")
                        .wholeLines()
                        .wholeWords()
                        .build()
                        .count("x a\nb y"))
                .isOne();
    }

    @Test
    void searchesSegmentsPastFourGibibytes(@TempDir Path folder) throws IOException {
        long at = (1L << 32) - 3;
        try (FileChannel file = FileChannel.open(
                        folder.resolve("sparse"),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE);
                Arena arena = Arena.ofConfined()) {
            file.write(ByteBuffer.wrap("needle needle".getBytes(UTF_8)), at);
            MemorySegment segment = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size(), arena);
            assertThat(Searcher.of("needle").stream(segment).map(Match::start)).containsExactly(at, at + 7);
            assertThat(Searcher.of("needle").find(segment, at + 1).map(Match::end))
                    .contains(at + 13);
        }
    }

    @Test
    void oneSearcherServesManyThreads() {
        Searcher searcher = Searcher.builder()
                .patterns(List.of("needle", "thimble"))
                .ignoreCase()
                .maxEdits(1)
                .build();
        List<Long> counts = IntStream.range(0, 64)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> searcher.count("hay Neadle hay thimbl ".repeat(100 * n)),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(counts)
                .isEqualTo(IntStream.range(0, 64).mapToObj(n -> 200L * n).toList());
    }

    @Test
    void searchesToTheEndOfTheLargestArray() {
        byte[] text = new byte[Integer.MAX_VALUE - 8];
        int from = text.length - 200_000;
        for (int length : new int[] {1, 6, 200}) {
            Arrays.fill(text, text.length - length, text.length, (byte) 'a');
            String run = "a".repeat(length);
            for (Algorithm algorithm : Algorithm.values()) {
                assertThat(Searcher.builder()
                                .pattern(run)
                                .algorithm(algorithm)
                                .build()
                                .find(text, from)
                                .map(Match::end))
                        .contains((long) text.length);
            }
            Searcher.Builder others =
                    Searcher.builder().pattern(run).pattern("bcdefg".repeat(8)).ignoreCase();
            assertThat(others.build().count(text, from, text.length)).isOne();
            assertThat(others.maxEdits(length / 6).build().count(text, from, text.length))
                    .isOne();
        }
    }
}
