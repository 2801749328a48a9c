package org.uwram.regex.filter;

import java.util.Arrays;

/** Matches that a filter is sure of, in order. */
public final class Batch {
    private static final int MAX_SIZE = 64;

    private long[] bounds = new long[2];
    private int size;
    private int taken;

    /** How many to collect. It grows, so that a search for one match does not find hundreds. */
    private int wanted = 1;

    public boolean isEmpty() {
        return taken == size;
    }

    /** Moves on to the next match, and returns its start. */
    public long take() {
        return bounds[2 * taken++];
    }

    /** Moves on to the last match, and returns how many that has passed. */
    public int takeAll() {
        int count = size - taken;
        taken = size;
        return count;
    }

    public long end() {
        return bounds[2 * taken - 1];
    }

    /** Empties it for a new search. */
    public void reset() {
        clear();
        wanted = 1;
    }

    void clear() {
        size = taken = 0;
    }

    /** Returns whether more are wanted. */
    boolean add(long start, long end) {
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * bounds.length);
        }
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        if (++size < wanted) {
            return true;
        }
        wanted = Math.min(MAX_SIZE, 4 * wanted);
        return false;
    }
}
