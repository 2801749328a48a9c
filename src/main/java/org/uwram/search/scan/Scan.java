package org.uwram.search.scan;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The state of one search: the text in view, the matches found and the scanners' working memory. */
public final class Scan {
    private static final int NARROWEST_BLOCK = 16;
    private static final byte[] NO_TEXT = {};

    public final Hits hits = new Hits();

    /** Scanners read only {@code text[lo, hi)}. It ends where the whole text does, or too far away to matter. */
    public byte[] text = NO_TEXT;

    public int lo;
    public int hi;

    /** Whether only the presence of a match is asked for, so that a scanner may stop at any match of a pattern. */
    public boolean anyMatchWillDo;

    /** How much of the room for pieces of patterns with errors the last range took, from 0 to about 1. */
    public double piecesLoad;

    /** A filter that has retired, and for how many more ranges it stays so. */
    @Nullable
    public Scanner resting;

    public int restingRanges;

    private int[] ints = {};
    private long[] words = {};
    private @Nullable Candidates candidates;
    private @Nullable Scan inner;
    private @Nullable EditScratch edits;

    /** Starts a search, with the working memory of the last. */
    public void open(byte[] bytes, int from, int to, boolean countOnly) {
        text = bytes;
        lo = from;
        hi = to;
        hits.reset(countOnly);
        anyMatchWillDo = false;
        piecesLoad = 0;
        if (candidates != null) {
            candidates.denseBatches = 0;
        }
        if (edits != null) {
            edits.descending.clear();
        }
    }

    /** Scans a range, unless that takes more than this many hits in all. Then it returns false and changes nothing. */
    public boolean tryScan(Scanner scanner, int from, int to, long hitLimit) {
        long known = hits.count();
        if (edits != null) {
            copy(edits.descending, edits.descendingBefore);
        }
        hits.limitTo(hitLimit);
        try {
            scanner.scan(this, from, to);
            return true;
        } catch (TooManyHitsException e) {
            hits.truncate(known);
            if (edits != null) {
                copy(edits.descendingBefore, edits.descending);
            }
            return false;
        }
    }

    private static void copy(BitSet from, BitSet to) {
        to.clear();
        to.or(from);
    }

    /** Lets go of the text and the scanners, and returns roughly how much working memory is left. */
    public long close() {
        text = NO_TEXT;
        resting = null;
        return hits.bytesHeld()
                + (long) Integer.BYTES * ints.length
                + (long) Long.BYTES * words.length
                + (edits == null ? 0 : edits.stretches.bytesHeld() + edits.lanes.bytesHeld())
                + (inner == null ? 0 : inner.close());
    }

    /** Returns room for one batch of a sieve that has this many positions to test. */
    public Candidates candidates(int positions) {
        int blocks = Math.min(Candidates.MAX_BLOCKS, positions / NARROWEST_BLOCK + 1);
        if (candidates == null || candidates.at.length < blocks) {
            candidates = new Candidates(Math.min(Candidates.MAX_BLOCKS, 2 * blocks));
        }
        return candidates;
    }

    /** Returns an empty scan of the same text, for a scanner that searches for parts of its patterns. */
    public Scan inner() {
        if (inner == null) {
            inner = new Scan();
        }
        inner.text = text;
        inner.lo = lo;
        inner.hi = hi;
        inner.hits.truncate(0);
        return inner;
    }

    public EditScratch edits() {
        if (edits == null) {
            edits = new EditScratch();
        }
        return edits;
    }

    /** Returns at least this many words, of any content, for the length of one call to a scanner. */
    public long[] words(int count) {
        if (words.length < count) {
            words = new long[count];
        }
        return words;
    }

    /** Like {@link #words}. */
    public int[] ints(int count) {
        if (ints.length < count) {
            ints = new int[count];
        }
        return ints;
    }

    /** Returns {@code at + distance}, or {@link #hi} if that is less. */
    public int after(int at, int distance) {
        return at + Math.min(distance, hi - at);
    }

    /** Returns {@code at - distance}, or {@link #lo} if that is more. */
    public int before(int at, int distance) {
        return Math.max(lo, at - distance);
    }
}
