package org.uwram.search.approximate;

import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Unit;

/** Compares a pattern with one window of the text, symbol by symbol. */
final class Mismatches {
    private Mismatches() {}

    /** Reports the match that starts at a byte, if there is one. */
    static void verify(Pattern pattern, Tolerance tolerance, Scan scan, int start) {
        if (pattern.unit.startOf(scan.text, start, scan.lo, scan.hi) == start) {
            long window = count(pattern, tolerance, scan, start);
            if (window >= 0) {
                report(window, pattern, scan, start);
            }
        }
    }

    /** Returns the window that starts here, for {@link #report}, or -1 if it has too many mismatches. */
    static long count(Pattern pattern, Tolerance tolerance, Scan scan, int start) {
        int cost = 0, at = start;
        for (SymbolSet position : pattern.positions) {
            if (at >= scan.hi) {
                return -1;
            }
            int read = pattern.unit.read(scan.text, at, scan.hi);
            if (!position.contains(Unit.symbol(read))) {
                cost++;
            }
            if (cost > tolerance.maxErrors() || tolerance.isBarrier(Unit.symbol(read))) {
                return -1;
            }
            at += Unit.width(read);
        }
        return ((long) cost << 32) | at;
    }

    static void report(long window, Pattern pattern, Scan scan, int start) {
        scan.hits.add(start, (int) window, pattern.id, (int) (window >>> 32));
    }
}
