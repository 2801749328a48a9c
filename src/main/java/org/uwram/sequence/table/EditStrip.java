package org.uwram.sequence.table;

import org.uwram.align.MyersColumn;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.Ticker;
import org.uwram.runtime.WarmUp;

/** A few thousand rows of the edit distance's table, with a bit for each. */
final class EditStrip implements Strip {
    private static final WarmUp WARM_UP = new WarmUp();

    /** Roughly, from the "distance" benchmark: in scalar code, and for each lane of a vector. */
    private static final double SCALAR_CELLS_A_NANO = 25, CELLS_A_NANO_AND_LANE = 16;

    /** Enough vectors to fill the wait for a carry. */
    private static final int ROWS = 4096;

    /** With fewer rows, most of a vector would be padding. */
    private static final int MIN_VECTOR_ROWS = 257;

    final StripMasks masks;

    /** The rows where the current column rises and falls by one. */
    long[] pv = {};

    long[] mv = {};
    int words;

    EditStrip(int sigma, Scratch scratch) {
        masks = new StripMasks(sigma, scratch);
    }

    /** A band pays for a whole strip on top of its width, so a narrow one gets the lowest that the kernel can fill. */
    @Override
    public int rows(int n, int m, double limit) {
        return limit < 4 * ROWS ? ROWS / 2 : ROWS;
    }

    @Override
    public double nanos(int n, int m, double limit) {
        return n
                * Band.width(m, limit, rows(n, m, limit))
                / (WARM_UP.useVector(0) ? CELLS_A_NANO_AND_LANE * Lanes.COUNT : SCALAR_CELLS_A_NANO);
    }

    @Override
    public void sweep(Slice rows, boolean top, Slice columns, int from, int to, byte[] differences, Ticker ticker) {
        int group = wordsAtOnce(rows.length, top, to - from);
        load(rows, group);
        for (int j = from, end; j < to; j = end) {
            end = Math.min(to, j + COLUMNS_A_CALL);
            if (group > 1) {
                EditRowKernel.sweep(this, columns, j, end, differences);
            } else {
                scalarSweep(columns, j, end, differences);
            }
            ticker.advance((double) rows.length * (end - j) / (to - from));
        }
    }

    /** Spare bits go above the first row, as copies of the row of the empty prefix. */
    private void load(Slice rows, int group) {
        words = Math.ceilDiv(rows.length, group * Long.SIZE) * group;
        if (pv.length < words) {
            pv = new long[words];
            mv = new long[words];
        }
        masks.clear(rows.length, words);
        int padding = words * Long.SIZE - rows.length;
        for (int word = 0; word < words; word++) {
            int at = group > 1 ? EditRowKernel.place(word) : word;
            int first = Math.max(0, Long.SIZE * word - padding), end = Long.SIZE * (word + 1) - padding;
            masks.add(rows, first, end, at, padding + first);
            pv[at] = end <= 0 ? 0 : -1L << (padding + first);
            mv[at] = 0;
        }
    }

    /** Returns how many words the kernel for these rows takes at once: 1 if it is scalar. */
    private static int wordsAtOnce(int rows, boolean top, int columns) {
        // With two lanes, resolving the carries takes more instructions than the scalar loop.
        if (rows < MIN_VECTOR_ROWS
                || !WARM_UP.useVector((long) ((double) rows * columns / SCALAR_CELLS_A_NANO))
                || Lanes.COUNT <= 2) {
            return 1;
        }
        return (top || rows % (EditRowKernel.WORDS * Long.SIZE) == 0) ? EditRowKernel.WORDS : 1;
    }

    private void scalarSweep(Slice columns, int from, int to, byte[] differences) {
        for (int j = from; j < to; j++) {
            differences[j] = (byte) MyersColumn.step(
                    pv, mv, words, masks.bits, masks.startOf[columns.at(j)], differences[j], Long.SIZE - 1);
        }
    }

    @Override
    public void expect(double nanos) {
        WARM_UP.useVector((long) nanos);
    }
}
