package org.uwram.sequence;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Pool;

/**
 * Both measures of two sequences of bytes or Latin-1, the shorter of which fits in a word, with as little set-up as can
 * be.
 *
 * <p>Strings are copied first: once an application has met other letters, {@code charAt} doubles the time of a loop.
 * Bytes have loops of their own, since turning ten of them into chars would take a third of the time.
 */
final class OneWord {
    /** Past this length the longer sequence is worth the general set-up, which can stop and report. */
    private static final int MAX_LONGER = 1 << 16;

    private static final int LETTERS = 256;

    /** Past this length, wiping the table is faster than undoing each entry. */
    private static final int MAX_UNDONE = 40;

    /**
     * Each platform thread has its own, since borrowing would take a quarter of the time for two short words. The
     * reference is soft so that a thread cannot keep the library loaded.
     */
    private static final ThreadLocal<@Nullable SoftReference<OneWord>> OWN = new ThreadLocal<>();

    /** For virtual threads, of which there may be millions. */
    private static final Pool<OneWord> IDLE = new Pool<>();

    private final long[] masks = new long[LETTERS];
    private final char[] rows = new char[Long.SIZE];
    private final char[] columns = new char[ShortPairs.MAX_LENGTH];

    private OneWord() {}

    static boolean fits(int shorter, int longer) {
        return shorter <= Long.SIZE && longer <= MAX_LONGER;
    }

    /** Returns the distance or the length of the LCS, or -1 if a letter is outside Latin-1. */
    static int measure(String shorter, String longer, boolean edits) {
        OneWord word = take();
        try {
            return word.ofStrings(shorter, longer, edits);
        } finally {
            word.release(shorter.length());
        }
    }

    /** Returns the distance or the length of the LCS. */
    static int measure(byte[] shorter, byte[] longer, boolean edits) {
        OneWord word = take();
        try {
            return word.ofBytes(shorter, longer, edits);
        } finally {
            word.release(shorter.length);
        }
    }

    private static OneWord take() {
        if (Thread.currentThread().isVirtual()) {
            OneWord idle = IDLE.take();
            return idle != null ? idle : new OneWord();
        }
        SoftReference<OneWord> kept = OWN.get();
        OneWord word = kept == null ? null : kept.get();
        if (word == null) {
            word = new OneWord();
            OWN.set(new SoftReference<>(word));
        }
        return word;
    }

    /** Leaves the masks blank for the next call. */
    private void release(int n) {
        if (n > MAX_UNDONE) {
            Arrays.fill(masks, 0);
        } else {
            for (int i = 0; i < n; i++) {
                masks[rows[i] % LETTERS] = 0;
            }
        }
        if (Thread.currentThread().isVirtual()) {
            IDLE.give(this);
        }
    }

    private int ofBytes(byte[] shorter, byte[] longer, boolean edits) {
        long bit = 1;
        for (int i = 0; i < shorter.length; i++, bit += bit) {
            int letter = shorter[i] & 0xFF;
            rows[i] = (char) letter;
            masks[letter] |= bit;
        }
        return edits ? distance(shorter.length, longer) : lcs(longer);
    }

    private int ofStrings(String shorter, String longer, boolean edits) {
        int n = shorter.length(), m = longer.length(), union = 0;
        char[] other = m <= columns.length ? columns : new char[m];
        shorter.getChars(0, n, rows, 0);
        longer.getChars(0, m, other, 0);
        long bit = 1;
        for (int i = 0; i < n; i++, bit += bit) {
            union |= rows[i];
            masks[rows[i] % LETTERS] |= bit;
        }
        if (union >= LETTERS) {
            return -1;
        }
        return edits ? distance(n, other, m) : lcs(other, m);
    }

    private int distance(int n, byte[] other) {
        MyersWord column = new MyersWord();
        for (byte letter : other) {
            column.step(masks[letter & 0xFF], 1);
        }
        return column.distance(n, other.length);
    }

    private int distance(int n, char[] other, int m) {
        MyersWord column = new MyersWord();
        int union = 0;
        for (int j = 0; j < m; j++) {
            union |= other[j];
            column.step(masks[other[j] % LETTERS], 1);
        }
        // Worked out even if it is not used, since a call on a rare path would put the column on the heap.
        int distance = column.distance(n, m);
        return union < LETTERS ? distance : -1;
    }

    private int lcs(byte[] other) {
        long v = -1;
        for (byte letter : other) {
            v = lcsStep(v, masks[letter & 0xFF]);
        }
        return Long.bitCount(~v);
    }

    private int lcs(char[] other, int m) {
        long v = -1;
        int union = 0;
        for (int j = 0; j < m; j++) {
            union |= other[j];
            v = lcsStep(v, masks[other[j] % LETTERS]);
        }
        return union < LETTERS ? Long.bitCount(~v) : -1;
    }

    /** The recurrence is that of {@code LcsRowKernel}. */
    private static long lcsStep(long v, long mask) {
        long matched = v & mask;
        return (v + matched) | (v - matched);
    }
}
