package org.uwram.search.sieve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uwram.Engine;
import org.uwram.search.exact.CharProbes;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.CaseFolding;
import org.uwram.search.pattern.PatternSources;
import org.uwram.search.pattern.Syntax;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.testing.Kernel;
import org.uwram.testing.Segments;
import org.uwram.text.Narrowing;

/** A search gives the same answers without these paths, so only a direct test can show that they work. */
@Kernel
class FastPathsTest {
    private static final boolean VECTOR = Engine.current().isVector();
    private static final int GAP = 100_000;
    private static final ByteSet[] XY = {ByteSet.of((byte) 'x'), ByteSet.of((byte) 'y')};

    @Test
    void aSegmentIsSkippedInPlace() {
        MemorySegment text = Segments.copyOf(Arena.ofAuto(), planted("xy"));
        assertThat(new ProbeSieve(XY, TextModel.PROSE).skip(text, 0, new Candidates(Candidates.MAX_BLOCKS)))
                .isEqualTo(VECTOR ? GAP : 0);
    }

    @Test
    void aFewWordsGetSlotsAndEachPassesTheSieve() {
        List<String> words = List.of("Sherlock", "Watson", "harbour", "detective", "pistol");
        PatternSources sources = new PatternSources();
        words.forEach(sources::add);
        List<List<Fingerprint>> buckets =
                sources.parse(new Syntax(CaseFolding.NONE, false, false, false, false), 0, false).stream()
                        .map(pattern -> List.of(Fingerprint.forTables(pattern, TextModel.PROSE)))
                        .toList();
        BucketSieve sieve = new BucketSieve(buckets, TextModel.PROSE, false);
        assertThat(sieve.slots()).isNotNull();
        for (int p = 0; p < words.size(); p++) {
            Candidates found = new Candidates(Candidates.MAX_BLOCKS);
            sieve.sift(planted(words.get(p)), GAP - 100, GAP + 924, found);
            assertThat(found.count()).isOne();
            assertThat(found.at[0] + Long.numberOfTrailingZeros(found.bits[0]))
                    .isEqualTo(GAP + buckets.get(p).getFirst().anchor);
        }
    }

    @Test
    void aStringOfTwoBytesACharIsSkippedAndNarrowedOnVectors() {
        assertThat(Narrowing.isFast(GAP)).isEqualTo(VECTOR);
        String text = "я".repeat(GAP) + "гавань";
        if (VECTOR) {
            assertThat(CharProbes.skip(text, 0, "гавань".toCharArray())).isEqualTo(GAP);
        }
    }

    private static byte[] planted(String word) {
        return (" ".repeat(GAP) + word + " ".repeat(GAP)).getBytes(ISO_8859_1);
    }
}
