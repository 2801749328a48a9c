package org.uwram.align;

/**
 * Up to 64 rows of one column of the edit-distance table, as the rows that are one more (Pv) and one less (Mv) than the
 * row above. Ph and Mh compare with the column before in the same way. A step is Myers's bit-vector algorithm (1999):
 *
 * <pre>
 * Xh = (((Eq &amp; Pv) + Pv) ^ Pv) | Eq     Ph = Mv | ~(Xh | Pv)                  Mh = Pv &amp; Xh
 * Xv = Eq | Mv                          Pv = (Mh &lt;&lt; 1) | ~(Xv | (Ph &lt;&lt; 1))    Mv = (Ph &lt;&lt; 1) &amp; Xv
 * </pre>
 *
 * <p>Kept in a local variable, it is never allocated: the compiler turns its fields into registers. That fails
 * if one of its methods is called on a rare path, where the compiler does not inline it.
 */
public final class MyersWord {
    long pv = -1;
    long mv;
    long ph;
    long mh;

    /**
     * Moves to the next column.
     *
     * @param eq the rows that match its symbol
     * @param skipCost what passing over a symbol costs above the first row: 0 in a search, 1 if anchored
     */
    public void step(long eq, long skipCost) {
        step(eq, skipCost, 0);
    }

    /** Moves to the next column, after the word above this one has. */
    public void stepBelow(MyersWord above, long eq) {
        step(eq, above.ph >>> 63, above.mh >>> 63);
    }

    /** Takes the lowest bits of Ph and Mh from the word above. */
    void step(long eq, long phIn, long mhIn) {
        // Rearranged so that a step waits for seven operations of the one before, not twelve. The carries are Mh << 1.
        long xv = eq | mv, matched = eq & pv, sum = matched + (pv + mhIn), carries = sum ^ (pv ^ matched);
        long notPh = (sum | (pv | eq)) & ~mv, notPhAbove = (notPh << 1) | (phIn ^ 1);
        ph = ~notPh;
        mh = pv & (eq | carries);
        pv = carries | (notPhAbove & ~xv);
        mv = xv & ~notPhAbove;
    }

    /** Returns how the last step changed the cost in a row: by -1, 0 or 1. */
    public int changeInRow(int row) {
        return (int) (((ph >>> row) & 1) - ((mh >>> row) & 1));
    }

    /** Returns the cost of some rows after some anchored steps. */
    public int distance(int rows, int columns) {
        long used = rows == 0 ? 0 : -1L >>> -rows;
        return columns + Long.bitCount(pv & used) - Long.bitCount(mv & used);
    }
}
