package org.uwram.sequence;

import org.uwram.align.MyersWord;
import org.uwram.runtime.Pool;

/** Both measures where one sequence of bytes fits in a word, with as little set-up as can be. */
final class OneWord {
    /** Past this length the other sequence is worth the general set-up, which can stop and report. */
    static final int MAX_OTHER = 1 << 16;

    /** Making a table would take longer than comparing two short words. */
    private static final Pool<long[]> BLANK_MASKS = new Pool<>();

    private OneWord() {}

    static boolean fits(byte[] a, byte[] b) {
        return Math.min(a.length, b.length) <= Long.SIZE && Math.max(a.length, b.length) <= MAX_OTHER;
    }

    /** The recurrence is that of {@code LcsRowKernel}. */
    static int lcs(byte[] a, byte[] b) {
        if (a.length > Long.SIZE) {
            return lcs(b, a);
        }
        long[] masks = masks(a);
        long v = -1;
        for (byte symbol : b) {
            long matched = v & masks[symbol & 0xFF];
            v = (v + matched) | (v - matched);
        }
        release(masks, a);
        return Long.bitCount(~v);
    }

    static int distance(byte[] a, byte[] b) {
        if (a.length > Long.SIZE) {
            return distance(b, a);
        }
        long[] masks = masks(a);
        MyersWord column = new MyersWord();
        for (byte symbol : b) {
            column.step(masks[symbol & 0xFF], 1);
        }
        release(masks, a);
        return column.distance(a.length, b.length);
    }

    private static long[] masks(byte[] a) {
        long[] idle = BLANK_MASKS.take(), masks = idle != null ? idle : new long[256];
        for (int i = 0; i < a.length; i++) {
            masks[a[i] & 0xFF] |= 1L << i;
        }
        return masks;
    }

    /** If {@code a} changed meanwhile, some bits stay set, and the table is dropped. */
    private static void release(long[] masks, byte[] a) {
        long cleared = 0;
        for (byte symbol : a) {
            cleared |= masks[symbol & 0xFF];
            masks[symbol & 0xFF] = 0;
        }
        if (Long.bitCount(cleared) == a.length) {
            BLANK_MASKS.give(masks);
        }
    }
}
