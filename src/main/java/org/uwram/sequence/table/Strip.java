package org.uwram.sequence.table;

import java.util.Arrays;
import org.uwram.align.MyersColumn;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.WarmUp;

/**
 * A few thousand rows of a table, one a bit, swept across some of its columns. Masks are kept for the strip's own
 * symbols only, so memory is linear whatever the alphabet.
 */
final class Strip {
    private static final WarmUp EDITS_WARM_UP = new WarmUp();
    private static final WarmUp LCS_WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_CELLS_A_NANO = 25;
    /** With fewer rows, most of a vector would be padding. */
    private static final int MIN_VECTOR_ROWS = 257;

    /** Short calls reach the compiler sooner than one long loop. */
    private static final int COLUMNS_A_CALL = 1024;

    /** Where the mask of each symbol starts. Symbols that the strip lacks share the zeros at the start. */
    final int[] maskOf;

    long[] masks = {};

    /** The rows where the current column rises and falls by one. The LCS needs only the first. */
    long[] pv = {};

    long[] mv = {};
    int words;

    private final Metric metric;
    private final WarmUp warmUp;
    private final int maxSymbols;

    Strip(Metric metric, int sigma, int maxRows) {
        this.metric = metric;
        warmUp = metric == Metric.EDITS ? EDITS_WARM_UP : LCS_WARM_UP;
        maxSymbols = Math.min(sigma, Math.min(maxRows, metric.stripRows));
        maskOf = new int[sigma];
    }

    /** Lets a long comparison start on the vector kernels at once. */
    void expect(double cells) {
        warmUp.useVector((long) (cells / SCALAR_CELLS_A_NANO));
    }

    /**
     * Takes the differences between neighbouring cells of the row above the strip, in columns {@code [from, to)}, to
     * those of its last row. The column before them is taken to rise in every row. Only the table's top strip may fill
     * part of a word.
     */
    void sweep(Slice rows, boolean top, Slice columns, int from, int to, byte[] differences) {
        int group = wordsAtOnce(rows.length, top, to - from);
        boolean vector = group > 1;
        words = Math.ceilDiv(rows.length, group * Long.SIZE) * group;
        if (pv.length < words) {
            masks = new long[(maxSymbols + 1) * words];
            pv = new long[words];
            mv = new long[words];
        }
        // Spare bits go above the first row, as copies of the row of the empty prefix.
        int padding = words * Long.SIZE - rows.length, used = words;
        Arrays.fill(masks, 0, words, 0);
        for (int word = 0; word < words; word++) {
            int at = (vector && metric == Metric.EDITS) ? EditRowKernel.place(word) : word;
            int first = Math.max(0, Long.SIZE * word - padding), end = Long.SIZE * (word + 1) - padding;
            for (int i = first; i < end; i++) {
                int symbol = rows.at(i);
                if (maskOf[symbol] == 0) {
                    maskOf[symbol] = used;
                    Arrays.fill(masks, used, used + words, 0);
                    used += words;
                }
                masks[maskOf[symbol] + at] |= 1L << (padding + i);
            }
            pv[at] = metric == Metric.INDELS ? -1 : end <= 0 ? 0 : -1L << (padding + first);
            mv[at] = 0;
        }
        for (int j = from, end; j < to; j = end) {
            end = Math.min(to, j + COLUMNS_A_CALL);
            sweep(vector, columns, j, end, differences);
        }
        if (maskOf.length <= rows.length) {
            Arrays.fill(maskOf, 0);
        } else {
            for (int i = 0; i < rows.length; i++) {
                maskOf[rows.at(i)] = 0;
            }
        }
    }

    /** Returns how many words the kernel for these rows takes at once: 1 if it is scalar. */
    private int wordsAtOnce(int rows, boolean top, int columns) {
        // With two lanes, resolving the carries takes more instructions than the scalar loop.
        if (rows < MIN_VECTOR_ROWS
                || !warmUp.useVector((long) rows * columns / SCALAR_CELLS_A_NANO)
                || Lanes.COUNT <= 2) {
            return 1;
        }
        int group = metric == Metric.EDITS ? EditRowKernel.WORDS : LcsRowKernel.WORDS;
        return (top || rows % (group * Long.SIZE) == 0) ? group : 1;
    }

    private void sweep(boolean vector, Slice columns, int from, int to, byte[] differences) {
        if (vector && metric == Metric.EDITS) {
            EditRowKernel.sweep(this, columns, from, to, differences);
        } else if (vector) {
            for (int w = 0; w < words; w += LcsRowKernel.WORDS) {
                LcsRowKernel.sweep(this, w, columns, from, to, differences);
            }
        } else {
            for (int j = from; j < to; j++) {
                int mask = maskOf[columns.at(j)];
                differences[j] =
                        metric == Metric.EDITS ? editColumn(mask, differences[j]) : lcsColumn(mask, differences[j]);
            }
        }
    }

    private byte lcsColumn(int mask, int difference) {
        long carry = (long) difference >>> 63;
        for (int w = 0; w < words; w++) {
            long old = pv[w], matched = old & masks[mask + w], sum = old + matched + carry;
            carry = (matched | (old & ~sum)) >>> 63;
            pv[w] = sum | (old ^ matched);
        }
        return (byte) (1 - 2 * carry);
    }

    private byte editColumn(int mask, int difference) {
        return (byte) MyersColumn.step(pv, mv, words, masks, mask, difference, Long.SIZE - 1);
    }
}
