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
        return this == ANY
                || start == scan.lo
                || separates(Unit.symbol(Unit.CHARACTER.readBefore(scan.text, start, scan.lo)));
    }

    public boolean allowsEnd(Scan scan, int end) {
        return this == ANY || end == scan.hi || separates(Unit.symbol(Unit.CHARACTER.read(scan.text, end, scan.hi)));
    }

    /** The same for chars, in a text that is searched from an offset on. */
    public boolean surrounds(CharSequence text, int from, int start, int end) {
        return this == ANY
                || ((start == from
                                || separates(
                                        start - from > 1 ? Character.codePointBefore(text, start) : text.charAt(from)))
                        && (end == text.length() || separates(Character.codePointAt(text, end))));
    }

    private boolean separates(int symbol) {
        return this == LINE ? symbol == '\n' : !Words.isPartOfWord(symbol);
    }
}
