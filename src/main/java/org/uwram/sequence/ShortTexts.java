package org.uwram.sequence;

import java.util.Arrays;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Pool;
import org.uwram.sequence.score.BitPattern;
import org.uwram.sequence.score.Phrase;

/** Both measures of two short texts, without allocating. Each method returns -1 if the texts are not short. */
final class ShortTexts {
    /** Past this, the vector kernels repay their set-up. */
    private static final int MAX_LENGTH = 512;

    /** Past this length, wiping the table is faster than undoing each entry. */
    private static final int MAX_UNDONE = 24;

    private static final Pool<ShortTexts> IDLE = new Pool<>();

    /** For platform threads, which are few. Borrowing would take a quarter of the time for two words. */
    private static final ThreadLocal<long[]> OWN_MASKS = ThreadLocal.withInitial(() -> new long[256]);

    private final long[] masks = new long[256];
    private final BitPattern pattern = new BitPattern();
    private final int[] first = new int[MAX_LENGTH];
    private final int[] second = new int[MAX_LENGTH];

    private ShortTexts() {}

    static int distance(CharSequence a, CharSequence b) {
        return a.length() <= b.length() ? measure(a, b, true) : measure(b, a, true);
    }

    static int lcs(CharSequence a, CharSequence b) {
        return a.length() <= b.length() ? measure(a, b, false) : measure(b, a, false);
    }

    private static int measure(CharSequence shorter, CharSequence longer, boolean edits) {
        int result = -1;
        if (shorter instanceof String a
                && longer instanceof String b
                && a.length() <= Long.SIZE
                && b.length() <= OneWord.MAX_OTHER) {
            ShortTexts tables = Thread.currentThread().isVirtual() ? borrow() : null;
            result = inOneWord(a, b, edits, tables == null ? OWN_MASKS.get() : tables.masks);
            if (tables != null) {
                IDLE.give(tables);
            }
        }
        return (result < 0 && longer.length() <= MAX_LENGTH) ? ofCodePoints(shorter, longer, edits) : result;
    }

    /** Returns -1 for letters outside Latin-1. */
    private static int inOneWord(String a, String b, boolean edits, long[] masks) {
        int union = 0;
        try {
            long bit = 1;
            for (int i = 0; i != a.length(); i++, bit += bit) {
                char c = a.charAt(i);
                union |= c;
                masks[c & 0xFF] |= bit;
            }
            return union > 0xFF ? -1 : edits ? distanceTo(b, a.length(), masks) : lcsWith(b, masks);
        } finally {
            if (a.length() > MAX_UNDONE) {
                Arrays.fill(masks, 0);
            } else {
                for (int i = 0; i != a.length(); i++) {
                    masks[a.charAt(i) & 0xFF] = 0;
                }
            }
        }
    }

    private static int distanceTo(String b, int rows, long[] masks) {
        MyersWord column = new MyersWord();
        int union = 0;
        for (int j = 0; j != b.length(); j++) {
            char c = b.charAt(j);
            union |= c;
            column.step(masks[c & 0xFF], 1);
        }
        return union <= 0xFF ? column.distance(rows, b.length()) : -1;
    }

    private static int lcsWith(String b, long[] masks) {
        long v = -1;
        int union = 0;
        for (int j = 0; j != b.length(); j++) {
            char c = b.charAt(j);
            union |= c;
            long matched = v & masks[c & 0xFF];
            v = (v + matched) | (v - matched);
        }
        return union <= 0xFF ? Long.bitCount(~v) : -1;
    }

    private static int ofCodePoints(CharSequence a, CharSequence b, boolean edits) {
        ShortTexts tables = borrow();
        BitPattern pattern = tables.pattern.load(tables.first, Phrase.read(a, tables.first));
        int count = Phrase.read(b, tables.second),
                result = edits ? pattern.distance(tables.second, count) : pattern.lcs(tables.second, 0, count);
        IDLE.give(tables);
        return result;
    }

    private static ShortTexts borrow() {
        ShortTexts idle = IDLE.take();
        return idle != null ? idle : new ShortTexts();
    }
}
