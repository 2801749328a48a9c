package org.uwram.regex.twopass;

import java.util.Arrays;

/** The first matches of a text, which wait to be taken in order. Each has the start and the end of every group. */
public final class FoundMatches {
    /** The matches of one text take no more ints than this, unless the first alone does. */
    private static final int MAX_INTS = 1024;

    private static final int FIRST_INTS = 64;

    /** Whether the text has no more matches than these. */
    boolean isComplete;

    /** Counted from the start of the text, or -1 for a group that took no part. */
    int[] bounds = {};

    private int slots;
    private int used;
    private int taken;
    private long textStart;

    public void clear() {
        used = taken = 0;
        isComplete = false;
    }

    /** Moves on to the next match, if there is one. */
    public boolean advance() {
        if (taken == used) {
            return false;
        }
        taken += slots;
        return true;
    }

    public boolean isComplete() {
        return isComplete;
    }

    public long start() {
        return textStart + bounds[taken - slots];
    }

    public long end() {
        return textStart + bounds[taken - slots + 1];
    }

    /** Writes the bounds of every group but group 0. */
    public void writeGroups(long[] all) {
        for (int slot = 2, base = taken - slots; slot < slots; slot++) {
            // The sign of an unset bound keeps the offset out, without a branch.
            int bound = bounds[base + slot];
            all[slot] = bound + (textStart & ~(bound >> 31));
        }
    }

    /** Returns what {@link #writeGroups} writes, in a new array. */
    public long[] copyGroups() {
        long[] all = new long[slots];
        writeGroups(all);
        return all;
    }

    void begin(int groupCount, long start) {
        clear();
        slots = 2 * groupCount + 2;
        textStart = start;
    }

    /** Returns where in {@link #bounds} the next match is to be written, or -1 if there is no room. */
    int makeRoom() {
        if (used > 0 && used + slots > MAX_INTS) {
            return -1;
        }
        if (used + slots > bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.max(used + slots, Math.max(FIRST_INTS, 2 * used)));
        }
        Arrays.fill(bounds, used, used + slots, -1);
        return used;
    }

    /** Keeps the match whose groups have just been written. */
    void add(int start, int end) {
        bounds[used] = start;
        bounds[used + 1] = end;
        used += slots;
    }
}
