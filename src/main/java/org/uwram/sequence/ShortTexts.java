package org.uwram.sequence;

import org.uwram.align.MyersWord;
import org.uwram.runtime.Pool;
import org.uwram.sequence.score.BitPattern;
import org.uwram.sequence.score.Phrase;
import org.uwram.text.Bytes;

/** Both measures of two short texts, without allocating. Each method returns -1 if the texts are not short. */
final class ShortTexts {
    /** Past this, the vector kernels repay their set-up. */
    private static final int MAX_LENGTH = 512;

    /** Up to this length, comparing with eight letters at once is faster than filling a table. */
    private static final int MAX_PACKED = 2 * Long.BYTES;

    private static final Pool<ShortTexts> IDLE = new Pool<>();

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
        if (longer.length() > (shorter.length() <= Long.SIZE ? OneWord.MAX_OTHER : MAX_LENGTH)) {
            return -1;
        }
        boolean plain = shorter instanceof String && longer instanceof String && shorter.length() <= Long.SIZE;
        int result = (plain && edits && shorter.length() <= MAX_PACKED) ? packedDistance((String) shorter, (String) longer) : -1;
        if (result < 0) {
            ShortTexts idle = IDLE.take(), tables = idle != null ? idle : new ShortTexts();
            result = plain ? tables.inOneWord((String) shorter, (String) longer, edits) : -1;
            result = (result < 0 && longer.length() <= MAX_LENGTH) ? tables.ofCodePoints(shorter, longer, edits) : result;
            IDLE.give(tables);
        }
        return result;
    }

    /** Returns -1 for letters outside Latin-1. */
    private static int packedDistance(String a, String b) {
        long low = 0, high = 0;
        int union = 0;
        for (int i = a.length() - 1; i >= 0; i--) {
            union |= a.charAt(i);
            high = (high << Byte.SIZE) | (low >>> (Long.SIZE - Byte.SIZE));
            low = (low << Byte.SIZE) | a.charAt(i);
        }
        MyersWord column = new MyersWord();
        for (int j = 0; j < b.length(); j++) {
            union |= b.charAt(j);
            long repeated = Bytes.repeat((byte) b.charAt(j)), eq = Bytes.compress(Bytes.zeros(low ^ repeated));
            column.step(a.length() <= Long.BYTES ? eq : eq | (Bytes.compress(Bytes.zeros(high ^ repeated)) << Long.BYTES), 1);
        }
        return union <= 0xFF ? column.distance(a.length(), b.length()) : -1;
    }

    /** Returns -1 for letters outside Latin-1. */
    private int inOneWord(String a, String b, boolean edits) {
        int union = 0;
        for (int i = 0; i < a.length(); i++) {
            union |= a.charAt(i);
            masks[a.charAt(i) & 0xFF] |= 1L << i;
        }
        int result = union > 0xFF ? -1 : edits ? distanceTo(b, a.length()) : lcsWith(b);
        for (int i = 0; i < a.length(); i++) {
            masks[a.charAt(i) & 0xFF] = 0;
        }
        return result;
    }

    private int distanceTo(String b, int rows) {
        MyersWord column = new MyersWord();
        int union = 0;
        for (int j = 0; j < b.length(); j++) {
            union |= b.charAt(j);
            column.step(masks[b.charAt(j) & 0xFF], 1);
        }
        return union <= 0xFF ? column.distance(rows, b.length()) : -1;
    }

    private int lcsWith(String b) {
        long v = -1;
        int union = 0;
        for (int j = 0; j < b.length(); j++) {
            union |= b.charAt(j);
            long matched = v & masks[b.charAt(j) & 0xFF];
            v = (v + matched) | (v - matched);
        }
        return union <= 0xFF ? Long.bitCount(~v) : -1;
    }

    private int ofCodePoints(CharSequence a, CharSequence b, boolean edits) {
        pattern.load(first, Phrase.read(a, first));
        int count = Phrase.read(b, second);
        return edits ? pattern.distance(second, count) : pattern.lcs(second, 0, count);
    }
}
