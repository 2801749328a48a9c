package org.uwram.regex.strategy;

/** A strategy that asks a {@link Prefilter} where a match could start, and tries from there. */
abstract class Filtered extends Strategy {
    /** What a try returns in place of a position to go on from. */
    static final long FOUND = -1, GAVE_UP = -2;

    private final Prefilter prefilter;

    Filtered(Prefilter prefilter) {
        this.prefilter = prefilter;
    }

    /** Returns {@link #FOUND}, or else a position before which no match starts. */
    abstract long tryFrom(Input input, Cursor cursor, long at);

    @Override
    final boolean rulesOut(Object text, int from, int to, boolean mustStartAtFrom) {
        return prefilter.rulesOut(text, from, to, mustStartAtFrom);
    }

    @Override
    final boolean find(Input input, Cursor cursor) {
        if (input.anchoring != Input.Anchoring.NONE) {
            return prefilter.mayStartAt(input, input.from) && tryFrom(input, cursor, input.from) == FOUND;
        }
        for (long at = input.from; at <= input.to; ) {
            // Doomed threads belong to the place where the last match ended, so nothing may be skipped first.
            if (cursor.doomed == null) {
                long asked = at;
                at = prefilter.next(input, cursor, asked);
                if (asked != input.from) {
                    cursor.noteSkip(at - asked);
                }
                if (at > input.to || cursor.hasSureMatch()) {
                    return at <= input.to;
                }
            }
            at = tryFrom(input, cursor, at);
            if (at == FOUND) {
                return true;
            }
        }
        return false;
    }
}
