package org.uwram.regex.backtrack;

import org.jspecify.annotations.Nullable;

/**
 * What comes of going on from some step at some position, inside an atomic group or a look-around: where that part
 * ends, and the group bounds that are saved on the way. It is a list with one entry of the {@link Trail} in each link.
 */
final class Outcome {
    static final Outcome FAILURE = new Outcome(Backtracker.FAILED, 0, null);

    final long end;
    final long saved;

    /** Null in the last link, which saves nothing. */
    final @Nullable Outcome rest;

    private Outcome(long end, long saved, @Nullable Outcome rest) {
        this.end = end;
        this.saved = saved;
        this.rest = rest;
    }

    static Outcome endingAt(long end) {
        return new Outcome(end, 0, null);
    }

    Outcome afterSaving(long entry) {
        return new Outcome(end, entry, this);
    }
}
