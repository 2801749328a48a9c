package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pipes, files, buffers and replacement. */
class SearcherInputsTest {
    static List<Searcher.Builder> ready() {
        Supplier<Searcher.Builder> word = () -> Searcher.builder().pattern("READY");
        return List.of(
                word.get(),
                word.get().ignoreCase(),
                word.get().wholeWords(),
                word.get().wholeLines(),
                word.get().pattern("a much longer pattern"),
                word.get().overlap(Overlap.LEFTMOST_LONGEST).pattern("READY TO GO"),
                word.get().maxMismatches(1),
                word.get().maxEdits(1),
                word.get().maxEdits(1).overlap(Overlap.CHEAPEST));
    }

    @ParameterizedTest
    @MethodSource("ready")
    void answersFromAPipeThatStaysOpen(Searcher.Builder builder) throws IOException {
        Searcher searcher = builder.build();
        for (String before : List.of("", "booting\n".repeat(1000))) {
            Match expected = new Match(before.length(), before.length() + 5, 0, 0, "");
            assertThat(searcher.contains(pipe(before + "READY\n"))).isTrue();
            assertThat(searcher.find(pipe(before + "READY\n"))).contains(expected);
            assertThat(searcher.stream(pipe(before + "READY\n")).findFirst()).contains(expected);
            assertThat(searcher.find(new InputStreamReader(pipe(before + "READY\n"), UTF_8)))
                    .contains(expected);
        }
    }

    @Test
    void waitsWhileMoreCouldChangeTheAnswer() throws IOException {
        Searcher word = Searcher.builder().pattern("READY").wholeWords().build();
        assertThatThrownBy(() -> word.contains(pipe("READY"))).hasMessage("would wait");
        assertThat(Searcher.of("READY").find(pipe("READY"))).isPresent();
    }

    @Test
    void searchesFilesAndBuffers(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "é ab ab");
        Searcher searcher = Searcher.of("ab");
        assertThat(searcher.contains(file)).isTrue();
        assertThat(searcher.count(file)).isEqualTo(2);
        assertThat(searcher.find(file).map(Match::start)).contains(3L);
        try (Stream<Match> matches = searcher.stream(file)) {
            assertThat(matches.map(Match::start)).containsExactly(3L, 6L);
        }
        assertThatThrownBy(() -> searcher.count(folder.resolve("absent"))).isInstanceOf(NoSuchFileException.class);
        ByteBuffer buffer = ByteBuffer.allocateDirect(20)
                .put(Files.readAllBytes(file))
                .flip()
                .position(4);
        assertThat(searcher.stream(buffer).map(Match::start)).containsExactly(6L);
        assertThat(buffer.position()).isEqualTo(4);
    }

    @Test
    void aParallelStreamCanSearchAConfinedSegment() {
        try (Arena arena = Arena.ofConfined()) {
            assertThat(Searcher.of(new byte[1]).stream(arena.allocate(300_000))
                            .parallel()
                            .map(Match::start)
                            .sorted()
                            .toList())
                    .hasSize(300_000);
        }
    }

    @Test
    void theCheapestOfOverlappingMatchesWins() {
        Searcher.Builder that = Searcher.builder().pattern("that").maxEdits(1);
        assertThat(that.build().replaceAll("with that", "$1")).isEqualTo("with $1");
        assertThat(that.overlap(Overlap.CHEAPEST).build().stream("with that").map(match -> match.text("with that")))
                .containsExactly("that");
        assertThat(Searcher.builder().pattern("zzz").maxEdits(1).overlap(Overlap.CHEAPEST).build().stream("z".repeat(9))
                        .map(Match::cost))
                .containsExactly(0, 0, 0);
    }

    @Test
    void replacesWithoutOverlaps() {
        Searcher.Builder parts = Searcher.builder().patterns(List.of("car", "carton", "art"));
        assertThat(parts.build().replaceAll("😀 carton art", match -> "<" + match.pattern() + ">"))
                .isEqualTo("😀 <1> <2>");
        assertThat(parts.overlap(Overlap.LEFTMOST_FIRST).build().replaceAll("carton", ""))
                .isEqualTo("ton");
        assertThat(Searcher.of("aa").replaceAll("aaaaa", "b")).isEqualTo("bba");
        assertThat(Searcher.of("x").replaceAll(CharBuffer.wrap("none"), "y")).isEqualTo("none");
    }

    @Test
    void aCombiningMarkIsPartOfItsWord() {
        Searcher words = Searcher.builder()
                .patterns(List.of("sume", "re", "या", "love"))
                .wholeWords()
                .build();
        assertThat(words.count("re\u0301sume क्या")).isZero();
        assertThat(words.count("\u2764\uFE0Flove")).isOne();
    }

    /** Throws where a real pipe would wait for ever. */
    private static InputStream pipe(String arrived) {
        return new FilterInputStream(new ByteArrayInputStream(arrived.getBytes(UTF_8))) {
            @Override
            public int read(byte[] buffer, int at, int room) throws IOException {
                if (available() == 0) {
                    throw new IOException("would wait");
                }
                return super.read(buffer, at, room);
            }
        };
    }
}
