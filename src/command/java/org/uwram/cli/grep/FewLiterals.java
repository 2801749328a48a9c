package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.runtime.Pool;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Candidates;
import org.uwram.search.sieve.Probes;
import org.uwram.search.sieve.WordLoop;
import org.uwram.text.Bytes;

/**
 * The commonest search, for a few plain words, as one small loop from bytes to lines. A {@code Searcher} is as fast
 * once it is compiled, but compiling it takes longer than this takes for a gigabyte.
 */
final class FewLiterals {

    /** Each word takes a pass over the text, and checking a candidate can take as many steps as the word is long. */
    static final int MAX_WORDS = 16, MAX_LENGTH = 64;

    static final FewLiterals NUL = new FewLiterals(
            false,
            false,
            new byte[1][1],
            new byte[1][1],
            new Probes[] {new Probes(new ByteSet[] {ByteSet.of((byte) 0)}, new int[1])},
            1);

    private static final byte CASE_BIT = 0x20;

    private static final Pool<Candidates> IDLE = new Pool<>();

    /** What {@link #endOfMatch} returns in place of an end. */
    static final int NO_MATCH = -1, UNSURE = -2;

    /**
     * With -i, the long s and the Kelvin sign match S and K. They are searched for as extra words, and from a line that
     * holds one the library takes over.
     */
    private static final String LETTERS = "sk", THEIR_RARE_CASES = "\u017F\u212A";

    private final boolean ignoreCase;
    private final boolean wholeWords;
    private final byte[][] words;

    /** The bit for case in each letter whose case is ignored. It is set in the words too. */
    private final byte[][] folds;

    private final Probes[] probes;
    final int span;

    private FewLiterals(
            boolean ignoreCase, boolean wholeWords, byte[][] words, byte[][] folds, Probes[] probes, int span) {
        this.ignoreCase = ignoreCase;
        this.wholeWords = wholeWords;
        this.words = words;
        this.folds = folds;
        this.probes = probes;
        this.span = span;
    }

    /** Returns null if the search needs more than this. */
    static @Nullable FewLiterals of(SearchOptions options, List<Patterns.Spelling> patterns) {
        if (options.errors().count() > 0
                || options.syntax() != SearchOptions.Syntax.FIXED
                || options.wholeLines()
                || patterns.isEmpty()
                || patterns.size() > MAX_WORDS) {
            return null;
        }
        List<byte[]> all = new ArrayList<>();
        for (Patterns.Spelling pattern : patterns) {
            byte[] word = Arguments.bytes(pattern.text());
            if (word.length == 0
                    || word.length > MAX_LENGTH
                    || pattern.text().indexOf(0) >= 0
                    || (options.ignoreCase() && !Bytes.isAscii(word, 0, word.length))) {
                return null;
            }
            all.add(word);
        }
        if (areBases(all.getFirst())) {
            return null;
        }
        for (int i = 0; options.ignoreCase() && i < LETTERS.length(); i++) {
            if (holdLetter(all, LETTERS.charAt(i))) {
                all.add(THEIR_RARE_CASES.substring(i, i + 1).getBytes(UTF_8));
            }
        }
        return of(all.toArray(new byte[0][]), options.ignoreCase(), options.wholeWords());
    }

    static @Nullable FewLiterals of(byte[][] words, boolean ignoreCase, boolean wholeWords) {
        byte[][] folds = new byte[words.length][];
        List<ByteSet[]> sets = new ArrayList<>();
        int span = 0;
        for (int p = 0; p < words.length; p++) {
            byte[] word = words[p];
            folds[p] = new byte[word.length];
            sets.add(new ByteSet[word.length]);
            for (int j = 0; j < word.length; j++) {
                int lower = word[j] | CASE_BIT;
                folds[p][j] = (ignoreCase && lower >= 'a' && lower <= 'z') ? CASE_BIT : 0;
                word[j] |= folds[p][j];
                sets.getLast()[j] =
                        new ByteSet().addAll(ByteSet.of(word[j])).addAll(ByteSet.of((byte) (word[j] ^ folds[p][j])));
            }
            span = Math.max(span, word.length);
        }
        Probes[] probes = WordLoop.probesFor(sets, TextModel.PROSE);
        return probes.length == 0 ? null : new FewLiterals(ignoreCase, wholeWords, words, folds, probes, span);
    }

    /** Such a word suggests a genome, where testing three of its bytes would rule out too few positions. */
    private static boolean areBases(byte[] word) {
        int j = 0;
        while (j < word.length && "ACGT".indexOf(word[j]) >= 0) {
            j++;
        }
        return j == word.length;
    }

    private static boolean holdLetter(List<byte[]> words, char lower) {
        for (byte[] word : words) {
            for (byte b : word) {
                if ((b | CASE_BIT) == lower) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Reports matches in order. Returns the end of the lines, or the start of one that needs the library. Their array
     * must be at least {@link #minBuffer} long.
     */
    int search(Lines lines, LineMatcher.Listener listener) {
        Candidates found = IDLE.take();
        if (found == null) {
            found = new Candidates(Candidates.MAX_BLOCKS);
        }
        int wanted = lines.from, sifted = Math.min(lines.to, lines.text.length - span + 1);
        for (int next = wanted; wanted >= 0 && next < sifted; next = Math.max(next, wanted)) {
            next = WordLoop.sift(probes, false, span, lines.text, next, sifted, found);
            wanted = verify(lines, found, wanted, listener);
        }
        if (wanted >= 0 && sifted < lines.to) {
            found.size = 0;
            found.add(sifted, -1L >>> (sifted - lines.to));
            wanted = verify(lines, found, wanted, listener);
        }
        IDLE.give(found);
        return wanted >= 0 ? lines.to : ~wanted;
    }

    /** Returns the first position in a range of a buffer at which a word may start, or the range's end. */
    int nextCandidate(ByteBuffer text, int from, int to) {
        return SkimLoop.next(probes, span, text, from, to);
    }

    int minBuffer() {
        return WordLoop.BYTES + span;
    }

    /** Returns from where on matches are wanted, or the complement of the start of a line that needs the library. */
    private int verify(Lines lines, Candidates found, int wanted, LineMatcher.Listener listener) {
        for (int i = 0; i != found.size; i++) {
            for (long bits = found.bits[i]; bits != 0; bits &= bits - 1) {
                int start = found.at[i] + Long.numberOfTrailingZeros(bits);
                int end = start < wanted ? NO_MATCH : endOfMatch(lines.text, lines.from, start, lines.to);
                if (end == UNSURE) {
                    return ~Math.max(wanted, lines.startOfLine(start));
                }
                if (end != NO_MATCH) {
                    wanted = listener.matched(start, end);
                }
            }
        }
        return wanted;
    }

    /** Returns where a word that starts at a position in a range ends. */
    int endOfMatch(byte[] text, int from, int start, int to) {
        for (int p = 0; p != words.length; p++) {
            byte[] word = words[p], fold = folds[p];
            int j = 0, most = Math.min(word.length, to - start);
            while (j != most && (text[start + j] | fold[j]) == word[j]) {
                j++;
            }
            if (j == word.length && ignoreCase && word[0] < 0) {
                return UNSURE;
            }
            if (j == word.length && (!wholeWords || Boundary.WORD.surrounds(text, from, start, start + j, to))) {
                return start + j;
            }
        }
        return NO_MATCH;
    }
}
