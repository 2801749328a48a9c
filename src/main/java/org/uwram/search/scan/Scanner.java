package org.uwram.search.scan;

import java.lang.foreign.MemorySegment;

/** One compiled algorithm for one or more patterns. Threads share it; the state of a search is in a {@link Scan}. */
public interface Scanner {
    /**
     * Adds the matches that belong to {@code scan.text[from, to)} to {@code scan.hits}, in any order. A match belongs
     * to the range that holds its first byte, or with edits its last, so adjacent ranges report each match once.
     */
    void scan(Scan scan, int from, int to);

    /**
     * Returns an offset of a segment before which no match starts from {@code from} on. It may be {@code from} itself.
     */
    default long skip(MemorySegment text, long from, Scan scan) {
        return from;
    }
}
