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
        return this == ANY || start == scan.lo || separates(Unit.CHARACTER.readBefore(scan.text, start, scan.lo));
    }

    public boolean allowsEnd(Scan scan, int end) {
        return this == ANY || end == scan.hi || separates(Unit.CHARACTER.read(scan.text, end, scan.hi));
    }

    private boolean separates(int read) {
        int symbol = Unit.symbol(read);
        return this == LINE ? symbol == '\n' : !Words.isPartOfWord(symbol);
    }
}
