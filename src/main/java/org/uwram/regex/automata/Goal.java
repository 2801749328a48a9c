package org.uwram.regex.automata;

/** What a run of a {@link Dfa} looks for. */
public enum Goal {
    /** The end of the match that starts first, and of those the one that the expression prefers. */
    PREFERRED,

    /** The end of the preferred match that starts where the run does. */
    PREFERRED_HERE,

    /** The first end of any match. */
    EARLIEST,

    /** The last end of a match that starts where the run does. */
    LONGEST,

    /** The first start of a match that ends where the run starts, for a reversed program. */
    LONGEST_BACKWARDS;

    /** Returns whether a match may start after the run does. */
    boolean seeks() {
        return this == PREFERRED || this == EARLIEST;
    }

    /** Returns whether the order of the threads decides which match is taken. */
    boolean hasPreference() {
        return this == PREFERRED || this == PREFERRED_HERE;
    }
}
