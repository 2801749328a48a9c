package org.uwram.sequence;

import org.jspecify.annotations.Nullable;
import org.uwram.align.MyersWord;
import org.uwram.sequence.table.Symbols;

/** Both measures where one sequence of bytes fits in a word, with as little set-up as can be. */
final class OneWord {
    /** Past this length the other sequence is worth the general set-up, which can stop and report. */
    private static final int MAX_OTHER = 1 << 16;

    private OneWord() {}

    static boolean fits(byte[] a, byte[] b) {
        return Math.min(a.length, b.length) <= Long.SIZE && Math.max(a.length, b.length) <= MAX_OTHER;
    }

    /** Returns a short text as bytes, if every character is one. */
    static byte @Nullable [] bytes(CharSequence text) {
        return text.length() <= MAX_OTHER ? Symbols.latin1(text) : null;
    }

    /** The recurrence is that of {@code LcsRowKernel}. */
    static int lcs(byte[] a, byte[] b) {
        if (a.length > Long.SIZE) {
            return lcs(b, a);
        }
        long[] masks = masks(a);
        long v = -1;
        for (byte symbol : b) {
            long matched = v & matches(masks, symbol);
            v = (v + matched) | (v - matched);
        }
        return Long.bitCount(~v);
    }

    static int distance(byte[] a, byte[] b) {
        if (a.length > Long.SIZE) {
            return distance(b, a);
        }
        long[] masks = masks(a);
        MyersWord column = new MyersWord();
        for (byte symbol : b) {
            column.step(matches(masks, symbol), 1);
        }
        return column.distance(a.length, b.length);
    }

    /** A table for each nibble: clearing one for whole bytes would take longer than comparing two short words. */
    private static long[] masks(byte[] a) {
        long[] masks = new long[32];
        for (int i = 0; i < a.length; i++) {
            masks[a[i] & 15] |= 1L << i;
            masks[16 + ((a[i] >> 4) & 15)] |= 1L << i;
        }
        return masks;
    }

    private static long matches(long[] masks, byte symbol) {
        return masks[symbol & 15] & masks[16 + ((symbol >> 4) & 15)];
    }
}
