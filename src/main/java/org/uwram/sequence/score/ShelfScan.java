package org.uwram.sequence.score;

import java.util.Arrays;

/**
 * Measures a query against all the strings of a {@link Shelf}, and goes through those whose cost is low. For one
 * thread.
 */
public final class ShelfScan {
    /** Jaro's cost is the unpaired letters of the string, shifted by this, plus the misplaced ones. */
    public static final int MISPLACED_BITS = 8;

    private static final int STRIDE = Shelf.MAX_WORDS, MAX_JARO_QUERY = 256;

    private final long[] first = new long[Shelf.MAX_PARTS * STRIDE];
    private final long[] second = new long[Shelf.MAX_PARTS * STRIDE];

    /** Two carries out of a part, and then the two into a first part. */
    private final long[] carries = new long[4 * STRIDE];

    /** A stretch for each field, and one for a vector to overhang. */
    private final long[] costs = new long[(Shelf.fieldsOf(1) + 1) * STRIDE];

    private long[] paired = {};

    /** The string in hand is in this field and word. */
    private int field;

    private int word;
    private int offset;

    public static boolean canPair(Shelf shelf, int[] query) {
        return shelf.parts == 1 && query.length <= MAX_JARO_QUERY;
    }

    /** The cost is the Levenshtein distance. */
    public void edits(Shelf shelf, int[] query) {
        fill(first, shelf, shelf.used);
        fill(second, shelf, 0);
        Arrays.fill(carries, 2 * STRIDE, 3 * STRIDE, shelf.ones);
        int j = 0;
        for (; shelf.parts == 1 && j + 2 <= query.length; j += 2) {
            ShelfKernel.editSteps(shelf, shelf.row(query[j]), shelf.row(query[j + 1]), first, second);
        }
        for (; j < query.length; j++) {
            for (int part = 0, row = shelf.row(query[j]); part < shelf.parts; part++, row += shelf.words) {
                ShelfKernel.editStep(shelf, row, part, first, second, carries);
            }
        }
        count(shelf, first, 0, false, 0);
        count(shelf, second, -1, true, 0);
        offset = query.length - shelf.length;
    }

    /** The cost is the number of a string's letters that are not in the LCS. */
    public void common(Shelf shelf, int[] query) {
        fill(first, shelf, shelf.used);
        int j = 0;
        for (; shelf.parts == 1 && j + 4 <= query.length; j += 4) {
            ShelfKernel.lcsSteps(
                    shelf,
                    shelf.row(query[j]),
                    shelf.row(query[j + 1]),
                    shelf.row(query[j + 2]),
                    shelf.row(query[j + 3]),
                    first);
        }
        for (; j < query.length; j++) {
            for (int part = 0, row = shelf.row(query[j]); part < shelf.parts; part++, row += shelf.words) {
                ShelfKernel.lcsStep(shelf, row, part, first, carries);
            }
        }
        count(shelf, first, 0, false, 0);
    }

    /** See {@link #MISPLACED_BITS}. */
    public void pairs(Shelf shelf, int[] query) {
        int reach = Jaro.reach(shelf.length, query.length), steps = Math.min(query.length, shelf.length + reach);
        if (paired.length < steps * STRIDE) {
            paired = new long[2 * steps * STRIDE];
        }
        fill(first, shelf, shelf.used);
        for (int j = 0; j < steps; j++) {
            long window = (-1L << Math.max(0, j - reach)) & (-1L >>> ~Math.min(shelf.length - 1, j + reach));
            ShelfKernel.pairStep(shelf, shelf.row(query[j]), window * shelf.ones, first, paired, j * STRIDE);
        }
        count(shelf, first, 0, false, 0);
        for (int w = 0; w < STRIDE; w++) {
            first[w] ^= shelf.used;
        }
        fill(second, shelf, 0);
        for (int j = 0; j < steps; j++) {
            ShelfKernel.orderStep(shelf, shelf.row(query[j]), paired, j * STRIDE, first, second);
        }
        count(shelf, second, 0, true, MISPLACED_BITS);
    }

    /** Moves on to the next string of the shelf just measured that costs at most this, if there is one. */
    public boolean next(Shelf shelf, int maxCost) {
        for (; field * shelf.words < shelf.indexes.length; field++, word = -1) {
            int start = field * STRIDE, end = Math.min(shelf.words, shelf.indexes.length - field * shelf.words);
            word = ShelfKernel.nextWithin(costs, start + word + 1, start + end, (long) maxCost - offset) - start;
            if (word < end) {
                return true;
            }
        }
        return false;
    }

    public int index(Shelf shelf) {
        return shelf.indexes[field * shelf.words + word];
    }

    public int cost() {
        return (int) costs[field * STRIDE + word] + offset;
    }

    /** Writes the cost of every string of the shelf just measured at its index. */
    public void scatter(Shelf shelf, int[] byIndex) {
        for (int i = 0, start = 0; i < shelf.indexes.length; i += shelf.words, start += STRIDE) {
            for (int w = 0, end = Math.min(shelf.words, shelf.indexes.length - i); w < end; w++) {
                byIndex[shelf.indexes[i + w]] = (int) costs[start + w] + offset;
            }
        }
    }

    private static void fill(long[] state, Shelf shelf, long value) {
        Arrays.fill(state, 0, shelf.parts * STRIDE, value);
    }

    private void count(Shelf shelf, long[] state, long flip, boolean adds, int shift) {
        for (int f = 0; f * shelf.words < shelf.indexes.length; f++) {
            for (int part = 0; part < shelf.parts; part++) {
                long mask = ((1L << Math.min(Shelf.BITS_A_PART, shelf.length - part * Shelf.BITS_A_PART)) - 1)
                        << (f * shelf.fieldBits);
                ShelfKernel.count(
                        state,
                        part * STRIDE,
                        flip,
                        mask,
                        costs,
                        f * STRIDE,
                        (adds || part > 0) ? -1 : 0,
                        shift,
                        shelf.words);
            }
        }
        field = offset = 0;
        word = -1;
    }
}
