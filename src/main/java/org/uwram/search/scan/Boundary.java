package org.uwram.search.scan;

import org.uwram.text.Unit;
import org.uwram.text.Words;

/** What must lie on either side of a match. The ends of the text always qualify. */
public enum Boundary {
    ANY,
    /** No letter, digit, underscore or combining mark. */
    WORD,
    /** A line feed. */
    LINE;

    public boolean allowsStart(Scan scan, int start) {
        return allowsStart(scan.text, scan.lo, start);
    }

    public boolean allowsEnd(Scan scan, int end) {
        return allowsEnd(scan.text, end, scan.hi);
    }

    /** Both, in a range of bytes. */
    public boolean surrounds(byte[] text, int from, int start, int end, int to) {
        return allowsStart(text, from, start) && allowsEnd(text, end, to);
    }

    /** The same for chars, in a text that is searched from an offset on. */
    public boolean surrounds(CharSequence text, int from, int start, int end) {
        return this == ANY
                || ((start == from
                                || separates(
                                        start - from > 1 ? Character.codePointBefore(text, start) : text.charAt(from)))
                        && (end == text.length() || separates(Character.codePointAt(text, end))));
    }

    private boolean allowsStart(byte[] text, int from, int start) {
        return this == ANY || start == from || separates(Unit.symbol(Unit.CHARACTER.readBefore(text, start, from)));
    }

    private boolean allowsEnd(byte[] text, int end, int to) {
        return this == ANY || end == to || separates(Unit.symbol(Unit.CHARACTER.read(text, end, to)));
    }

    private boolean separates(int symbol) {
        return this == LINE ? symbol == '\n' : !Words.isPartOfWord(symbol);
    }
}
