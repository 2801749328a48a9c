package org.uwram.search;

import org.uwram.text.CharSequences;

/** A {@code CharSequence} as UTF-8. */
final class CharSource extends EncodingSource {
    private CharSequence text = "";
    private int next;

    CharSource open(CharSequence chars, int from) {
        start(from, chars.length() - from);
        text = chars;
        next = from;
        return this;
    }

    @Override
    void close() {
        text = "";
    }

    @Override
    long sizeHint() {
        return 3L * (text.length() - next + waiting());
    }

    @Override
    int readChars(char[] chars, int at, int room) {
        int count = Math.min(room, text.length() - next);
        CharSequences.getChars(text, next, next + count, chars, at);
        next += count;
        return count > 0 ? count : -1;
    }
}
