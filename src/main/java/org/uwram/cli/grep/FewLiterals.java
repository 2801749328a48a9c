package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.runtime.Pool;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.search.sieve.Probes;
import org.uwram.search.sieve.WordLoop;

/**
 * The commonest search, for a few plain words, as one small loop from bytes to lines. A {@code Searcher} is as fast
 * once it is compiled, but compiling it takes longer than this takes for a gigabyte.
 */
final class FewLiterals {

    /** Each word costs a pass over the text, and each false candidate a word's length. */
    private static final int MAX_WORDS = 8, MAX_LENGTH = 64;

    private static final Pool<Candidates> IDLE = new Pool<>();

    private final byte[][] words;

    /** The bit for case in each letter whose case is ignored. It is set in the words too. */
    private final byte[][] folds;

    private final Probes[] probes;
    private final int span;

    private FewLiterals(byte[][] words, byte[][] folds, Probes[] probes, int span) {
        this.words = words;
        this.folds = folds;
        this.probes = probes;
        this.span = span;
    }

    /** Returns null if the search needs more than this. */
    static @Nullable FewLiterals of(SearchOptions options, List<Patterns.Spelling> patterns) {
        if (options.errors().count() > 0
                || options.syntax() != SearchOptions.Syntax.FIXED
                || options.wholeWords()
                || options.wholeLines()
                || patterns.isEmpty()
                || patterns.size() > MAX_WORDS) {
            return null;
        }
        byte[][] words = new byte[patterns.size()][], folds = new byte[words.length][];
        List<ByteSet[]> sets = new ArrayList<>();
        int span = 0;
        for (int p = 0; p < words.length; p++) {
            byte[] word = Arguments.bytes(patterns.get(p).text());
            words[p] = word;
            folds[p] = new byte[word.length];
            sets.add(new ByteSet[word.length]);
            for (int j = 0; j < word.length; j++) {
                int lower = word[j] | 0x20;
                // K and S have other cases outside ASCII.
                if (options.ignoreCase() && (word[j] < 0 || lower == 'k' || lower == 's')) {
                    return null;
                }
                folds[p][j] = (byte) ((options.ignoreCase() && lower >= 'a' && lower <= 'z') ? 0x20 : 0);
                word[j] |= folds[p][j];
                sets.getLast()[j] =
                        new ByteSet().addAll(ByteSet.of(word[j])).addAll(ByteSet.of((byte) (word[j] ^ folds[p][j])));
            }
            if (word.length == 0
                    || word.length > MAX_LENGTH
                    || patterns.get(p).text().indexOf(0) >= 0) {
                return null;
            }
            span = Math.max(span, word.length);
        }
        Probes[] probes = WordLoop.probesFor(sets, TextModel.PROSE);
        boolean bases = new String(words[0], ISO_8859_1)
                .replace('T', 'A')
                .replace('G', 'A')
                .replace('C', 'A')
                .equals("A".repeat(words[0].length));
        return (probes.length == 0 || bases) ? null : new FewLiterals(words, folds, probes, span);
    }

    /** Reports matches in order. The array must be at least {@link #minBuffer} long. */
    void search(byte[] text, int from, int to, LineMatcher.Listener listener) {
        Candidates found = IDLE.take();
        found = found != null ? found : new Candidates(Candidates.MAX_BLOCKS);
        int wanted = from, sifted = Math.min(to, text.length - span + 1);
        for (int next = from; next < sifted; next = Math.max(next, wanted)) {
            next = WordLoop.sift(probes, false, span, text, next, sifted, found);
            wanted = verify(text, to, found, wanted, listener);
        }
        found.size = 0;
        found.add(sifted, sifted < to ? -1L >>> (sifted - to) : 0);
        verify(text, to, found, wanted, listener);
        IDLE.give(found);
    }

    int minBuffer() {
        return WordLoop.BYTES + span;
    }

    private int verify(byte[] text, int to, Candidates found, int wanted, LineMatcher.Listener listener) {
        for (int i = 0; i != found.size; i++) {
            for (long bits = found.bits[i]; bits != 0; bits &= bits - 1) {
                int start = found.at[i] + Long.numberOfTrailingZeros(bits),
                        end = start < wanted ? -1 : endOfMatch(text, start, to);
                wanted = end < 0 ? wanted : listener.matched(start, end);
            }
        }
        return wanted;
    }

    private int endOfMatch(byte[] text, int start, int to) {
        for (int p = 0; p != words.length; p++) {
            byte[] word = words[p], fold = folds[p];
            int j = 0, most = Math.min(word.length, to - start);
            while (j != most && (text[start + j] | fold[j]) == word[j]) {
                j++;
            }
            if (j == word.length) {
                return start + j;
            }
        }
        return -1;
    }
}
