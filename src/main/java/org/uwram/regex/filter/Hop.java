package org.uwram.regex.filter;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Look;

/**
 * One move of a walk from the start of a match to its end. The bit streams already say from where the rest of the
 * expression can match, so the walk takes the preferred turn each time and never goes back.
 *
 * @param skip how many bytes to pass first
 * @param stream the stream that decides, by its number among marks or, complemented, among classes
 * @param most how long a run may be
 */
record Hop(
        Kind kind,
        int skip,
        int stream,
        int most,
        @Nullable Look look,
        @Nullable Hop next,
        @Nullable Hop otherwise) {
    enum Kind {
        /** Passes the run of ones in the stream, and gives up if that is too long. */
        RUN,
        /** Passes as much of that run as is allowed. */
        CAPPED_RUN,
        /** Goes on if the stream has a one here, and else another way. */
        BRANCH,
        /** Gives up unless an anchor holds, which the streams only approximate. */
        CHECK,
        END,
        /** Leaves the match to the automaton. */
        GIVE_UP
    }

    static final Hop END = new Hop(Kind.END, 0, 0, 0, null, null, null);
    static final Hop GIVE_UP = new Hop(Kind.GIVE_UP, 0, 0, 0, null, null, null);

    Hop afterOneByte() {
        return new Hop(kind, skip + 1, stream, most, look, next, otherwise);
    }

    Hop afterRun(Kind run, int ofStream, int longest) {
        return new Hop(run, 0, ofStream, longest, null, this, null);
    }

    Hop afterCheck(Look anchor) {
        return new Hop(Kind.CHECK, 0, 0, 0, anchor, this, null);
    }

    Hop ifMarked(int inStream, Hop other) {
        return new Hop(Kind.BRANCH, 0, inStream, 0, null, this, other);
    }
}
