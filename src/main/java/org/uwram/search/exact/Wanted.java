package org.uwram.search.exact;

/** Which exact matches the caller will keep. A scanner may leave out the others, but does not have to. */
public enum Wanted {
    ALL,
    /** From left to right, the longest match that starts after the last one. */
    LONGEST,
    /** From left to right, the match of the earliest pattern that starts after the last one. */
    FIRST
}
