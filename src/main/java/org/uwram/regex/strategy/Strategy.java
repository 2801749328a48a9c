package org.uwram.regex.strategy;

/**
 * One way to search with an expression. It never changes. All that does is in the {@link Cursor}, which lasts for one
 * text, or in the {@link Cache} that the cursor borrows for one call.
 */
public abstract class Strategy {
    Strategy() {}

    /**
     * Looks for the first match of an input. It leaves that in the cursor, or it and some more in the cursor's batch.
     */
    abstract boolean find(Input input, Cursor cursor);

    /** Returns true only if a range of a text has no match. It is quick, and needs no cursor. */
    abstract boolean rulesOut(Object text, int from, int to, boolean mustStartAtFrom);

    /** Writes the groups of the cursor's match, which {@link #find} has not saved. */
    abstract void findGroups(Input input, Cursor cursor, long[] bounds);

    /** Counts all the matches of an input. */
    long count(Input input, Cursor cursor) {
        return cursor.countOneByOne();
    }
}
