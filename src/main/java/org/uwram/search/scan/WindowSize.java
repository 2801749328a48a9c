package org.uwram.search.scan;

/**
 * How many bytes a search scans at once. The window starts small, so that an early match is cheap, and grows while it
 * fits the cache. Where many patterns match at every byte it shrinks again, if need be to one byte, because all the
 * hits of a window are held in memory.
 */
public final class WindowSize {
    /** A megabyte of hits. One pattern cannot have more in a window. */
    private static final int MIN_HIT_LIMIT = 1 << 16;

    /** Setting up a scan takes about as long as adding this many hits. */
    private static final int SET_UP_HITS = 256;

    /** With more hits a byte than this, it pays to leave out the bytes at which no wanted match can start. */
    private static final int CROWDED_HITS_A_BYTE = 8;

    private static final int GROWTH = 4;

    private int bytes;
    private int largest;
    private int overhead;
    private int lastScanned;
    private boolean crowded;

    /**
     * Starts a search.
     *
     * @param overheadHits what each window costs however short it is, as a number of hits that would cost the same
     */
    public void reset(int first, int most, int overheadHits) {
        bytes = first;
        largest = most;
        overhead = overheadHits;
        crowded = false;
    }

    public int bytes() {
        return bytes;
    }

    /** Returns how many hits a window may add. It covers the overhead, so that short windows keep the search linear. */
    public int hitLimit() {
        return Math.max(MIN_HIT_LIMIT, overhead);
    }

    /** Returns whether the last window had many hits for each byte. */
    public boolean isCrowded() {
        return crowded;
    }

    /**
     * Notes a scan that ended well, and aims the next one at half of its limits.
     *
     * @param load how much of its room the scan took, from 0 to 1
     */
    public void scanned(int length, long hits, double load) {
        lastScanned = length;
        crowded = hits > (long) CROWDED_HITS_A_BYTE * length && hits > SET_UP_HITS + overhead / GROWTH;
        long next = Math.min(largest, (long) GROWTH * bytes);
        if (2 * load * next > length) {
            next = Math.max(1, (long) (length / (2 * load)));
        }
        bytes = (int) next;
    }

    /** Notes that a scan of this many bytes reached its limit. */
    public void overflowed(int length) {
        bytes = Math.max(1, length / (GROWTH * GROWTH));
    }

    /** Notes that the search has jumped over the end of a crowded window, most of whose hits were thus of no use. */
    public void jumped() {
        bytes = Math.max(1, lastScanned / GROWTH);
        crowded = false;
    }
}
