package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.List;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.search.scan.UnionScanner;

/**
 * Finds one pattern with edits, or a few short ones. They fill few lanes, so the length of the text decides whether a
 * {@link LaneEditScanner} does better than a {@link DenseEditScanner} for each.
 */
final class FewEditScanner implements Scanner {
    /**
     * A dense scanner is slow at the two ends of a range, which costs as much as the lanes take for this many bytes.
     */
    private static final int BYTES_A_SHORT_PATTERN = 700;

    /** A text that is at most this many times as long as a match would mostly be verified anyway. */
    private static final int MATCHES_IN_A_SHORT_TEXT = 4;

    private final Scanner each;
    private final BuiltOnFirstUse<Scanner> inLanes;

    private final int count;

    /** The symbols of the longest match if there is one long pattern, and else 0. */
    private final int longMatch;

    FewEditScanner(List<Pattern> patterns, Tolerance tolerance) {
        List<Scanner> scanners = new ArrayList<>();
        for (Pattern pattern : patterns) {
            scanners.add(new DenseEditScanner(pattern, tolerance));
        }
        each = UnionScanner.of(scanners);
        inLanes = new BuiltOnFirstUse<>() {
            @Override
            protected Scanner build() {
                return new LaneEditScanner(patterns, tolerance);
            }
        };
        count = patterns.size();
        int length = patterns.getFirst().length();
        longMatch = length > Integer.SIZE ? length + tolerance.maxErrors() : 0;
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        (suitsLanes(to - from) ? inLanes.get() : each).scan(scan, from, to);
    }

    private boolean suitsLanes(int bytes) {
        if (longMatch > 0) {
            return bytes > MATCHES_IN_A_SHORT_TEXT * longMatch;
        }
        return count > 1 && (bytes < BYTES_A_SHORT_PATTERN * (count - 1) || !DenseEditScanner.usesVectors(bytes));
    }
}
