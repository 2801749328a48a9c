package org.uwram.sequence;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Pool;

/**
 * Both measures of two strings in Latin-1, one of which fits in a word. The strings are copied first: once an
 * application has met other letters, {@code charAt} costs a loop as much again as its own work.
 */
final class Latin1Word {
    private static final int LETTERS = 256;

    /** Past this length, wiping the table is faster than undoing each entry. */
    private static final int MAX_UNDONE = 40;

    /**
     * For platform threads, which are few. Borrowing would take a quarter of the time for two words. The reference is
     * soft so that a thread cannot keep the library loaded.
     */
    private static final ThreadLocal<@Nullable SoftReference<Latin1Word>> OWN = new ThreadLocal<>();

    private static final Pool<Latin1Word> IDLE = new Pool<>();

    private final long[] masks = new long[LETTERS];
    private final char[] rows = new char[Long.SIZE];
    private final char[] columns = new char[ShortTexts.MAX_LENGTH];

    private Latin1Word() {}

    /** Returns the distance or the length of the LCS, or -1 if the strings are too long or have other letters. */
    static int measure(String shorter, String longer, boolean edits) {
        if (shorter.length() > Long.SIZE || longer.length() > OneWord.MAX_OTHER) {
            return -1;
        }
        if (!Thread.currentThread().isVirtual()) {
            return own().run(shorter, longer, edits);
        }
        Latin1Word idle = IDLE.take(), word = idle != null ? idle : new Latin1Word();
        int result = word.run(shorter, longer, edits);
        IDLE.give(word);
        return result;
    }

    private static Latin1Word own() {
        SoftReference<Latin1Word> kept = OWN.get();
        Latin1Word word = kept == null ? null : kept.get();
        if (word == null) {
            word = new Latin1Word();
            OWN.set(new SoftReference<>(word));
        }
        return word;
    }

    private int run(String shorter, String longer, boolean edits) {
        int n = shorter.length(), m = longer.length(), union = 0;
        char[] other = m <= columns.length ? columns : new char[m];
        shorter.getChars(0, n, rows, 0);
        longer.getChars(0, m, other, 0);
        try {
            long bit = 1;
            for (int i = 0; i < n; i++, bit += bit) {
                union |= rows[i];
                masks[rows[i] % LETTERS] |= bit;
            }
            return union >= LETTERS ? -1 : edits ? distance(n, other, m) : lcs(other, m);
        } finally {
            if (n > MAX_UNDONE) {
                Arrays.fill(masks, 0);
            } else {
                for (int i = 0; i < n; i++) {
                    masks[rows[i] % LETTERS] = 0;
                }
            }
        }
    }

    private int distance(int n, char[] other, int m) {
        MyersWord column = new MyersWord();
        int union = 0;
        for (int j = 0; j < m; j++) {
            union |= other[j];
            column.step(masks[other[j] % LETTERS], 1);
        }
        return union < LETTERS ? column.distance(n, m) : -1;
    }

    /** The recurrence is that of {@code LcsRowKernel}. */
    private int lcs(char[] other, int m) {
        long v = -1;
        int union = 0;
        for (int j = 0; j < m; j++) {
            union |= other[j];
            long matched = v & masks[other[j] % LETTERS];
            v = (v + matched) | (v - matched);
        }
        return union < LETTERS ? Long.bitCount(~v) : -1;
    }
}
