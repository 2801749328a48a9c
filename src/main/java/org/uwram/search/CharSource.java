package org.uwram.search;

/** A {@code CharSequence} as UTF-8. */
final class CharSource extends EncodingSource {
    private final CharSequence text;
    private int next;

    CharSource(CharSequence text, int from) {
        super(from, Math.clamp(text.length() - from, 2, MAX_CHUNK));
        this.text = text;
        next = from;
    }

    @Override
    long sizeHint() {
        return 3L * (text.length() - next + waiting());
    }

    @Override
    int readChars(char[] chars, int at, int room) {
        int count = Math.min(room, text.length() - next);
        text.getChars(next, next + count, chars, at);
        next += count;
        return count > 0 ? count : -1;
    }
}
