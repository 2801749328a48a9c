package org.uwram.align;

/**
 * A column of the edit-distance table of any height: a {@link MyersWord} for every 64 rows. It is computed only down to
 * the last word with a cost within some limit (Ukkonen, J. Algorithms 1985).
 */
public final class MyersColumn {
    private long[] pv = {};
    private long[] mv = {};
    private int rows;
    private int limit;

    /** The rows that are computed: whole words, or else all. Every row below them costs more than the limit. */
    private int activeRows;

    /** The cost in the last of those. */
    private int cost;

    /** Starts at the column before any text, where row i costs i. */
    public void reset(int height, int maxCost) {
        rows = height;
        limit = maxCost;
        int words = Math.ceilDiv(rows, Long.SIZE);
        if (pv.length < words) {
            pv = new long[words];
            mv = new long[words];
        }
        activeRows = cost = 0;
        addWordsWithinReach();
    }

    /**
     * Like {@link MyersWord#step}, with Eq in {@code masks} from an index on. Returns the cost in the last row if that
     * is within the limit, and else some cost over it.
     */
    public int step(long[] masks, int at, int skipCost) {
        int lastRow = activeRows - 1, last = lastRow / Long.SIZE;
        cost += step(pv, mv, last + 1, masks, at, skipCost, lastRow % Long.SIZE);
        int costOfAll = activeRows == rows ? cost : limit + 1;
        if (cost <= limit) {
            addWordsWithinReach();
        } else if (last > 0) {
            dropIfOverLimit(last, -1L >>> ~lastRow);
        }
        return costOfAll;
    }

    /** A new word's rows start as one more than the row above. That is never too little, and is over the limit. */
    private void addWordsWithinReach() {
        while (cost <= limit && activeRows < rows) {
            int added = Math.min(Long.SIZE, rows - activeRows);
            pv[activeRows / Long.SIZE] = -1;
            mv[activeRows / Long.SIZE] = 0;
            activeRows += added;
            cost += added;
        }
    }

    /** No row of the word, nor the one above it, costs less than the last row does without the word's rises. */
    private void dropIfOverLimit(int word, long usedBits) {
        int least = cost - Long.bitCount(pv[word] & usedBits);
        if (least > limit) {
            cost = least + Long.bitCount(mv[word] & usedBits);
            activeRows = word * Long.SIZE;
        }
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
