package org.uwram.align;

import java.util.Arrays;

/** A column of the edit-distance table of any height: a {@link MyersWord} for every 64 rows. */
public final class MyersColumn {
    private long[] pv = {};
    private long[] mv = {};
    private int rows;
    private int words;
    private int cost;

    /** Starts at the column before any text, where row i costs i. */
    public void reset(int height) {
        rows = cost = height;
        words = Math.ceilDiv(rows, Long.SIZE);
        if (pv.length < words) {
            pv = new long[words];
            mv = new long[words];
        }
        Arrays.fill(pv, 0, words, -1);
        Arrays.fill(mv, 0, words, 0);
    }

    /** Like {@link MyersWord#step}, with Eq in {@code masks} from an index on. Returns the cost in the last row. */
    public int step(long[] masks, int at, int skipCost) {
        cost += step(pv, mv, words, masks, at, skipCost, (rows - 1) % Long.SIZE);
        return cost;
    }

    /** Steps a column that the caller keeps. Takes the change above it, and returns that at a bit of its last word. */
    public static int step(long[] pv, long[] mv, int words, long[] masks, int at, int changeAbove, int lastBit) {
        MyersWord word = new MyersWord();
        word.ph = (long) -changeAbove & Long.MIN_VALUE;
        word.mh = (long) changeAbove & Long.MIN_VALUE;
        for (int w = 0; w != words; w++) {
            word.pv = pv[w];
            word.mv = mv[w];
            word.step(masks[at + w], word.ph >>> 63, word.mh >>> 63);
            pv[w] = word.pv;
            mv[w] = word.mv;
        }
        return word.changeInRow(lastBit);
    }
}
