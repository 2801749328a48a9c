package org.uwram.sequence;

import org.uwram.runtime.Pool;
import org.uwram.sequence.score.BitPattern;
import org.uwram.sequence.score.Phrase;

/** Both measures of two short texts, without allocating. Each method returns -1 if the texts are not short. */
final class ShortTexts {
    /** Past this, the vector kernels repay their set-up. */
    static final int MAX_LENGTH = 512;

    private static final Pool<ShortTexts> IDLE = new Pool<>();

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

    static int distance(byte[] a, byte[] b) {
        return OneWord.fits(a, b) ? OneWord.distance(a, b) : ofBytes(a, b, true);
    }

    static int lcs(byte[] a, byte[] b) {
        return OneWord.fits(a, b) ? OneWord.lcs(a, b) : ofBytes(a, b, false);
    }

    private static int measure(CharSequence shorter, CharSequence longer, boolean edits) {
        int result = (shorter instanceof String a && longer instanceof String b) ? Latin1Word.measure(a, b, edits) : -1;
        return (result < 0 && longer.length() <= MAX_LENGTH) ? ofCodePoints(shorter, longer, edits) : result;
    }

    private static int ofCodePoints(CharSequence a, CharSequence b, boolean edits) {
        ShortTexts tables = borrow();
        return tables.measureAndRelease(Phrase.read(a, tables.first), Phrase.read(b, tables.second), edits);
    }

    private static int ofBytes(byte[] a, byte[] b, boolean edits) {
        if (Math.max(a.length, b.length) > MAX_LENGTH) {
            return -1;
        }
        ShortTexts tables = borrow();
        return tables.measureAndRelease(widen(a, tables.first), widen(b, tables.second), edits);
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

    private static ShortTexts borrow() {
        ShortTexts idle = IDLE.take();
        return idle != null ? idle : new ShortTexts();
    }
}
