package org.uwram.regex.automata;

/** What a run of a {@link Dfa} looks for. */
public enum Goal {
    /** The end of the match that starts first, and of those the one that the expression prefers. */
    PREFERRED,

    /** The first end of any match. */
    EARLIEST,

    /** The last end of a match that starts where the run does. */
    LONGEST,

    /** The first start of a match that ends where the run starts, for a reversed program. */
    LONGEST_BACKWARDS
}
