package org.uwram.search.scan;

import java.util.Arrays;

/** A column of the edit-distance table for each of many pieces of patterns, and the chunk of text that they read. */
public final class LaneState {
    /** A shorter chunk would be verified more narrowly, but the columns would be stored more often. */
    private static final int CHUNK = 64;

    private static final int NONE = -1;

    public final int[] symbols = new int[CHUNK];
    public int symbolCount;

    public int[] pv = {};
    public int[] notMv = {};

    /** The cost in the last row, less the least cost that fails. So it is negative where the piece ends. */
    public int[] excess = {};

    /** Negative for each piece that ends in the chunk. */
    public int[] hits = {};

    /** The index of each lane's last stretch. */
    private int[] lastStretch = {};

    public void reset(int[] firstPv, int[] firstExcess) {
        int lanes = firstPv.length;
        if (pv.length < lanes) {
            pv = new int[lanes];
            notMv = new int[lanes];
            excess = new int[lanes];
            hits = new int[lanes];
            lastStretch = new int[lanes];
        }
        System.arraycopy(firstPv, 0, pv, 0, lanes);
        System.arraycopy(firstExcess, 0, excess, 0, lanes);
        Arrays.fill(notMv, 0, lanes, -1);
        Arrays.fill(lastStretch, 0, lanes, NONE);
    }

    /** Joins a stretch to the lane's last one if they meet, so that a piece that matches everywhere adds only one. */
    public void addStretch(Stretches stretches, int lane, int pattern, int from, int to) {
        if (lastStretch[lane] != NONE && stretches.to(lastStretch[lane]) >= from) {
            stretches.extend(lastStretch[lane], to);
        } else {
            lastStretch[lane] = stretches.size();
            stretches.add(pattern, from, to);
        }
    }

    long bytesHeld() {
        return 5L * Integer.BYTES * pv.length;
    }
}
