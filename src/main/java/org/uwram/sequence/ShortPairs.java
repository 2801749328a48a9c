package org.uwram.sequence;

import org.uwram.runtime.Pool;
import org.uwram.sequence.score.BitPattern;
import org.uwram.sequence.score.Phrase;

/**
 * Both measures of a pair of sequences that are too short to repay a {@link Comparison}'s planning and allocation. Each
 * method returns -1 if they are not that short.
 */
final class ShortPairs {
    /** Past this, the vector kernels repay their set-up. */
    static final int MAX_LENGTH = 512;

    private static final Pool<ShortPairs> IDLE = new Pool<>();

    private final BitPattern pattern = new BitPattern();
    private final int[] first = new int[MAX_LENGTH];
    private final int[] second = new int[MAX_LENGTH];

    private ShortPairs() {}

    static int distance(CharSequence a, CharSequence b) {
        return a.length() <= b.length() ? measure(a, b, true) : measure(b, a, true);
    }

    static int lcs(CharSequence a, CharSequence b) {
        return a.length() <= b.length() ? measure(a, b, false) : measure(b, a, false);
    }

    static int distance(byte[] a, byte[] b) {
        return a.length <= b.length ? measure(a, b, true) : measure(b, a, true);
    }

    static int lcs(byte[] a, byte[] b) {
        return a.length <= b.length ? measure(a, b, false) : measure(b, a, false);
    }

    private static int measure(CharSequence shorter, CharSequence longer, boolean edits) {
        if (OneWord.fits(shorter.length(), longer.length())
                && shorter instanceof String a
                && longer instanceof String b) {
            int result = OneWord.measure(a, b, edits);
            if (result >= 0) {
                return result;
            }
        }
        if (longer.length() > MAX_LENGTH) {
            return -1;
        }
        ShortPairs tables = borrow();
        return tables.measureAndRelease(Phrase.read(shorter, tables.first), Phrase.read(longer, tables.second), edits);
    }

    private static int measure(byte[] shorter, byte[] longer, boolean edits) {
        if (OneWord.fits(shorter.length, longer.length)) {
            return OneWord.measure(shorter, longer, edits);
        }
        if (longer.length > MAX_LENGTH) {
            return -1;
        }
        ShortPairs tables = borrow();
        return tables.measureAndRelease(widen(shorter, tables.first), widen(longer, tables.second), edits);
    }

    private static int widen(byte[] bytes, int[] symbols) {
        for (int i = 0; i < bytes.length; i++) {
            symbols[i] = bytes[i] & 0xFF;
        }
        return bytes.length;
    }

    private int measureAndRelease(int firstLength, int secondLength, boolean edits) {
        pattern.load(first, firstLength);
        int result = edits ? pattern.distance(second, secondLength) : pattern.lcs(second, 0, secondLength);
        IDLE.give(this);
        return result;
    }

    private static ShortPairs borrow() {
        ShortPairs idle = IDLE.take();
        return idle != null ? idle : new ShortPairs();
    }
}
