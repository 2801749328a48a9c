package org.uwram.search;

/** Which of several overlapping matches a {@link Searcher} reports. Later releases may add more choices. */
public enum Overlap {
    /** Every one. */
    ALL,
    /**
     * The one that starts first, and of those the longest, as {@code grep -o} does, and then the cheapest. The next
     * starts after it.
     */
    LEFTMOST_LONGEST,
    /** The one that starts first, and of those the pattern added first, as a regex does. The next starts after it. */
    LEFTMOST_FIRST,
    /**
     * The one with the fewest errors, and of those as {@link #LEFTMOST_LONGEST}. No match is hidden by a worse one.
     * With edits it chooses among all ends, not only sites, so each copy in a run of exact copies is found.
     */
    CHEAPEST
}
