package org.uwram.search.exact;

import java.util.Arrays;
import org.uwram.runtime.Pool;
import org.uwram.runtime.Rehearsal;

/** Looks for a short word in a long string that has two bytes a char, without narrowing the string first. */
public final class CharProbes {
    public static final int MAX_WORD = 32;

    /** So many chars and their copy stay in the first-level cache. */
    private static final int PIECE = 4096;

    /** It gives up on a piece in which more blocks than this pass in vain. */
    private static final int MAX_MISSES = 8;

    private static final Pool<char[]> IDLE = new Pool<>();
    private static final Rehearsal REHEARSAL = new ExactRehearsals.OfCharProbes();

    private CharProbes() {}

    /** Returns a position before which the word does not start: where it does, where the probes gave up, or the end. */
    public static int skip(String text, int from, char[] word) {
        if (!REHEARSAL.hasPassed()) {
            return from;
        }
        char[] piece = IDLE.take();
        if (piece == null) {
            piece = new char[PIECE + MAX_WORD + CharProbeKernel.CHARS];
        }
        int done = from, starts = text.length() - word.length + 1;
        for (int skipped = PIECE; skipped == PIECE && done < starts; done += skipped) {
            int count = Math.min(PIECE, starts - done);
            text.getChars(done, done + count + word.length - 1, piece, 0);
            skipped = skip(piece, count, word);
        }
        IDLE.give(piece);
        return done;
    }

    private static int skip(char[] piece, int starts, char[] word) {
        for (int at = 0, misses = 0; (at = CharProbeKernel.nextBlock(piece, at, starts, word)) < starts; misses++) {
            for (int end = Math.min(starts, at + CharProbeKernel.CHARS); at < end; at++) {
                if (misses == MAX_MISSES
                        || (piece[at] == word[0] && Arrays.equals(piece, at, at + word.length, word, 0, word.length))) {
                    return at;
                }
            }
        }
        return starts;
    }
}
