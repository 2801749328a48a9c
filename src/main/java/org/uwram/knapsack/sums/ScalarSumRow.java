package org.uwram.knapsack.sums;

import java.util.Arrays;
import org.uwram.runtime.Memory;

/** {@code C[i] = C[i - 1] | C[i - 1] << a[i]}, 64 sums a step: Pisinger's subset sum on the word-RAM (2003). */
final class ScalarSumRow extends SumRow {
    /** Word i is at index i + 1, above a word of zeros. */
    private final long[] words;

    ScalarSumRow(long maxSum) {
        super(1);
        words = Memory.longs(RowAllocator.NAME, maxSum / Long.SIZE + 2);
    }

    @Override
    long word(long index) {
        return words[(int) index + 1];
    }

    @Override
    void setWord(long index, long value) {
        words[(int) index + 1] = value;
    }

    @Override
    void clearThrough(long sum) {
        Arrays.fill(words, 0, (int) tileOf(sum) + 2, 0);
    }

    @Override
    public void addShifted(SumRow source, long shift, long least, long most) {
        if (shift > most) {
            return;
        }
        long[] from = ((ScalarSumRow) source).words;
        int q = (int) tileOf(shift), r = (int) shift & 63, bottom = (int) tileOf(Math.max(shift, least));
        for (int i = (int) tileOf(most) + 1; i > bottom; i--) {
            words[i] |= (from[i - q] << r) | ((from[i - q - 1] >>> 1) >>> (63 - r));
        }
    }
}
