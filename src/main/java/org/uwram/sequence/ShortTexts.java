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

    private static int measure(CharSequence shorter, CharSequence longer, boolean edits) {
        int result = (shorter instanceof String a && longer instanceof String b) ? Latin1Word.measure(a, b, edits) : -1;
        return (result < 0 && longer.length() <= MAX_LENGTH) ? ofCodePoints(shorter, longer, edits) : result;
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
