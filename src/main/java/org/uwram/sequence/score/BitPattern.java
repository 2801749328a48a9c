package org.uwram.sequence.score;

import java.util.Arrays;
import org.uwram.align.MyersColumn;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * A string of code points as a mask for each of its letters, and the bit-parallel measures of another string against
 * it. It can be loaded again and again without allocating. For one thread.
 */
public final class BitPattern {
    /** A row for each letter of Latin-1, then one of zeros, then one for each other letter that the string has. */
    private static final int DIRECT = 256;

    /** The steps of a word between looks for an interrupt. */
    private static final int WORK_A_TICK = 1 << 22;

    private int length;
    private int words;
    private long[] masks = {};
    private int[] points = {};
    private int[] rows = {};

    /** An open hash table of letters outside Latin-1, each followed by its row. */
    private int[] others = {};

    private int otherCount;
    private long[] pv = {};
    private long[] mv = {};
    private long[] diagonal = {};

    /** Loads the start of an array, which is kept but not changed. */
    public BitPattern load(int[] string, int count) {
        for (int i = 0; i < length; i++) {
            masks[rows[i] + (i >>> 6)] = 0;
        }
        length = 0;
        points = string;
        words = Math.max(1, Math.ceilDiv(count, Long.SIZE));
        numberOthers(count);
        if (masks.length < (DIRECT + 1L + otherCount) * words) {
            masks = Memory.longs("comparing the strings", (DIRECT + 1L + otherCount) * words);
        }
        if (rows.length < count || pv.length < words) {
            rows = new int[words * Long.SIZE];
            pv = new long[words];
            mv = new long[words];
            diagonal = new long[words];
        }
        for (; length < count; length++) {
            rows[length] = row(string[length]);
            masks[rows[length] + (length >>> 6)] |= 1L << length;
        }
        return this;
    }

    /** Like {@link #load}, for a whole array that never changes. It is free if that was the last one loaded. */
    @SuppressWarnings("ReferenceEquality") // Comparing the contents would cost as much as loading them.
    BitPattern of(int[] string) {
        return (points == string && length == string.length && words > 0) ? this : load(string, string.length);
    }

    /** The recurrence is that of {@code LcsRowKernel}. */
    public int lcs(int[] other, int from, int to) {
        if (words == 1) {
            long v = -1;
            for (int j = from; j < to; j++) {
                long matched = v & masks[row(other[j])];
                v = (v + matched) | (v - matched);
            }
            return Long.bitCount(~v);
        }
        Arrays.fill(pv, 0, words, -1);
        for (int j = from; j < to; j++) {
            int row = rowAt(other, j);
            long carry = 0;
            for (int w = 0; w != words; w++) {
                long old = pv[w], matched = old & masks[row + w], sum = old + matched + carry;
                carry = (matched | (old & ~sum)) >>> 63;
                pv[w] = sum | (old ^ matched);
            }
        }
        int common = 0;
        for (int w = 0; w < words; w++) {
            common += Long.bitCount(~pv[w]);
        }
        return common;
    }

    /** The Levenshtein distance. */
    public int distance(int[] other, int count) {
        return switch (words) {
            case 1 -> distanceInOneWord(other, count);
            case 2 -> distanceInTwoWords(other, count);
            default -> distanceInManyWords(other, count);
        };
    }

    private int distanceInOneWord(int[] other, int count) {
        MyersWord column = new MyersWord();
        for (int j = 0; j < count; j++) {
            column.step(masks[row(other[j])], 1);
        }
        return column.distance(length, count);
    }

    private int distanceInTwoWords(int[] other, int count) {
        MyersWord upper = new MyersWord(), lower = new MyersWord();
        for (int j = 0; j < count; j++) {
            int row = row(other[j]);
            upper.step(masks[row], 1);
            lower.stepBelow(upper, masks[row + 1]);
        }
        return upper.distance(Long.SIZE, count) + lower.distance(length - Long.SIZE, 0);
    }

    private int distanceInManyWords(int[] other, int count) {
        Arrays.fill(pv, 0, words, -1);
        Arrays.fill(mv, 0, words, 0);
        int distance = length;
        for (int j = 0; j < count; j++) {
            distance += MyersColumn.step(pv, mv, words, masks, rowAt(other, j), 1, length - 1);
        }
        return distance;
    }

    /**
     * The same distance if swapping two neighbours is one edit too (Hyyro, 2003). A cell then also equals its diagonal
     * neighbour where {@code ((~D & Eq) << 1) & Eq'}, with the D and Eq' of the column before.
     */
    int distanceWithSwaps(int[] other) {
        Arrays.fill(pv, 0, words, -1);
        Arrays.fill(mv, 0, words, 0);
        int distance = length;
        for (int j = 0, before = DIRECT * words; j < other.length; j++) {
            int row = rowAt(other, j);
            long phIn = 1, mhIn = 0, swapIn = 0, ph = 0, mh = 0;
            for (int w = 0; w != words; w++) {
                long eq = masks[row + w], swappable = ~diagonal[w] & eq, x = eq | mhIn;
                long d =
                        (((x & pv[w]) + pv[w]) ^ pv[w]) | x | mv[w] | (((swappable << 1) | swapIn) & masks[before + w]);
                ph = mv[w] | ~(d | pv[w]);
                mh = d & pv[w];
                pv[w] = (mh << 1) | mhIn | ~(d | (ph << 1) | phIn);
                mv[w] = d & ((ph << 1) | phIn);
                diagonal[w] = d;
                phIn = ph >>> 63;
                mhIn = mh >>> 63;
                swapIn = swappable >>> 63;
            }
            distance += (int) (((ph >>> (length - 1)) & 1) - ((mh >>> (length - 1)) & 1));
            before = row;
        }
        return length == 0 ? other.length : distance;
    }

    /** Pairs each letter of the other string with the first free copy of it within reach, as Jaro does. */
    double jaro(int[] other) {
        int reach = Jaro.reach(length, other.length), matches = 0, misplaced = 0;
        long[] paired = pv;
        long[] pairedInOther = other.length <= Long.SIZE * mv.length ? mv : new long[other.length / Long.SIZE + 1];
        Arrays.fill(paired, 0, words, 0);
        Arrays.fill(pairedInOther, 0, Math.ceilDiv(other.length, Long.SIZE), 0);
        for (int j = 0; j < other.length && j - reach < length; j++) {
            int row = rowAt(other, j),
                    first = Math.max(0, j - reach),
                    last = Math.min(length - 1, j + reach),
                    w = first >>> 6;
            long free = masks[row + w] & ~paired[w] & (-1L << first);
            while (w < last >> 6 && free == 0) {
                w++;
                free = masks[row + w] & ~paired[w];
            }
            if (w == last >> 6) {
                free &= -1L >>> ~last;
            }
            // Whether a letter finds a partner is hard to predict, so this has no branch.
            long found = (free | -free) >>> 63;
            paired[w] |= free & -free;
            pairedInOther[j >>> 6] |= found << j;
            matches += (int) found;
        }
        for (int k = 0, w = 0, x = 0; k < matches; k++) {
            while (paired[w] == 0) {
                w++;
            }
            while (pairedInOther[x] == 0) {
                x++;
            }
            int i = w * Long.SIZE + Long.numberOfTrailingZeros(paired[w]),
                    j = x * Long.SIZE + Long.numberOfTrailingZeros(pairedInOther[x]);
            if (points[i] != other[j]) {
                misplaced++;
            }
            paired[w] &= paired[w] - 1;
            pairedInOther[x] &= pairedInOther[x] - 1;
        }
        return Jaro.similarity(length, other.length, matches, misplaced);
    }

    private int rowAt(int[] other, int j) {
        if (words > Long.SIZE && j % Math.max(1, WORK_A_TICK / words) == 0) {
            Ticker.stopIfInterrupted();
        }
        return row(other[j]);
    }

    private int row(int letter) {
        if (letter < DIRECT) {
            return words * letter;
        }
        return words * (otherCount == 0 ? DIRECT : DIRECT + others[slot(letter) + 1]);
    }

    private void numberOthers(int count) {
        if (otherCount > 0) {
            Arrays.fill(others, 0);
            otherCount = 0;
        }
        for (int i = 0; i < count; i++) {
            if (points[i] >= DIRECT) {
                if (others.length < 4L * count) {
                    others = Memory.ints("comparing the strings", 8L * Integer.highestOneBit(count));
                }
                int slot = slot(points[i]);
                if (others[slot] == 0) {
                    others[slot] = points[i];
                    others[slot + 1] = ++otherCount;
                }
            }
        }
    }

    private int slot(int letter) {
        int slot = ((letter * 0x9E37_79B9) >>> 7) & (others.length - 2);
        while (others[slot] != 0 && others[slot] != letter) {
            slot = (slot + 2) & (others.length - 2);
        }
        return slot;
    }
}
