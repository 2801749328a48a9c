package org.uwram.search.approximate;

import java.util.List;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Unit;

/** Finds patterns with mismatches by counting them wherever a piece occurs. */
final class PieceMismatchScanner implements Scanner {
    private final Pattern[] patterns;
    private final PigeonholeFilter pieces;
    private final Tolerance tolerance;
    private final int reach;

    PieceMismatchScanner(List<Pattern> patterns, PigeonholeFilter pieces, Tolerance tolerance) {
        this.patterns = patterns.toArray(new Pattern[0]);
        this.pieces = pieces;
        this.tolerance = tolerance;
        reach = tolerance.reach(patterns);
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        Hits found = pieces.find(scan, from, scan.after(to, reach), to - from);
        if (found == null) {
            for (Pattern pattern : patterns) {
                for (int start = from; start < to; start++) {
                    Mismatches.verify(pattern, tolerance, scan, start);
                }
            }
            return;
        }
        for (int i = 0; i < found.count(); i++) {
            Pattern pattern = patterns[pieces.patternIndex(found.pattern(i))];
            int piece = pieces.number(found.pattern(i));
            int start = pattern.unit.back(scan.text, found.start(i), pieces.start(pattern, piece), scan.lo);
            if (start >= from && start < to) {
                long window = Mismatches.count(pattern, tolerance, scan, start);
                if (window >= 0 && firstExactPiece(pattern, scan, start) == piece) {
                    Mismatches.report(window, pattern, scan, start);
                }
            }
        }
    }

    /** Several pieces may lead to one match. Only the first reports it. */
    private int firstExactPiece(Pattern pattern, Scan scan, int at) {
        for (int piece = 0, j = 0; ; piece++) {
            boolean exact = true;
            for (int end = pieces.start(pattern, piece + 1); j < end; j++) {
                int read = pattern.unit.read(scan.text, at, scan.hi);
                exact &= pattern.positions[j].contains(Unit.symbol(read));
                at += Unit.width(read);
            }
            if (exact) {
                return piece;
            }
        }
    }
}
