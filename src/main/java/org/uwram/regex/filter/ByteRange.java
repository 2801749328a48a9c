package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.search.pattern.ByteSet;

/** The bytes b for which {@code (b | fold) - first} is at most {@code span}, modulo 256: one comparison of a vector. */
record ByteRange(int fold, int first, int span) {
    private static final int MAX_RANGES = 5, CASE_BIT = 0x20;

    /** Returns a few ranges that hold a set, and as little else as they can. */
    static List<ByteRange> cover(ByteSet set) {
        List<ByteRange> ranges = runs(set, 0);
        // Both cases of a run of letters are one range.
        for (ByteRange small : List.copyOf(ranges)) {
            if (small.first >= 'a'
                    && small.first + small.span <= 'z'
                    && ranges.remove(new ByteRange(0, small.first - CASE_BIT, small.span))) {
                ranges.set(ranges.indexOf(small), new ByteRange(CASE_BIT, small.first, small.span));
            }
        }
        for (int gap = 1; ranges.size() > MAX_RANGES; gap *= 2) {
            ranges = runs(set, gap);
        }
        return ranges.isEmpty() ? List.of(new ByteRange(0, 0, 0)) : ranges;
    }

    /** Joins members that are no more than a gap apart, also round the end. */
    private static List<ByteRange> runs(ByteSet set, int gap) {
        List<ByteRange> runs = new ArrayList<>();
        for (int first = set.next(0), last; first < 256; first = set.next(last + 1)) {
            for (last = first; set.next(last + 1) <= Math.min(255, last + 1 + gap); ) {
                last = set.next(last + 1);
            }
            runs.add(new ByteRange(0, first, last - first));
        }
        if (runs.size() > 1 && set.contains(0) && set.contains(255)) {
            ByteRange top = runs.removeLast();
            runs.set(0, new ByteRange(0, top.first, top.span + 1 + runs.getFirst().span));
        }
        return runs;
    }

    int size() {
        return fold == 0 ? span + 1 : 2 * (span + 1);
    }

    // Written out, since those of a record take a cold JVM 20 ms to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ByteRange range && fold == range.fold && first == range.first && span == range.span;
    }

    @Override
    public int hashCode() {
        return (fold << 16) | (first << 8) | span;
    }
}
