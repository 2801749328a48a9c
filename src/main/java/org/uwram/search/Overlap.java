package org.uwram.search;

/** Which of several overlapping matches a {@link Searcher} reports. */
public enum Overlap {
    /** Every one. */
    ALL,

    /**
     * The one that starts first, and of those the longest, as {@code grep -o} does, and then the cheapest. The next
     * starts after it.
     */
    LEFTMOST_LONGEST,

    /** The one that starts first, and of those the pattern added first, as a regex does. The next starts after it. */
    LEFTMOST_FIRST
}
