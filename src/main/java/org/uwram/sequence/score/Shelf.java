package org.uwram.sequence.score;

import java.util.Arrays;
import java.util.List;

/**
 * Some strings of one length, as one row of masks for each letter. A string takes a field of a word: a bit for each of
 * its positions, and a spare one that stops a carry, as in the paper. A string of over 63 takes a word in each of
 * several parts. String i is in word {@code i % words}, field {@code i / words}.
 */
public final class Shelf {
    /** More words spread the cost of a call, but a query's state should stay in the cache. */
    static final int MAX_WORDS = 128;

    static final int BITS_A_PART = Long.SIZE - 1, MAX_PARTS = 4;

    /** It bounds the memory that a large alphabet takes. Row 0 stands for the letters that no string has. */
    static final int MAX_LETTERS = 127;

    /** A vector may reach this far past the last word. */
    private static final int OVERHANG = 32;

    public final int length;
    public final int[] indexes;
    final int parts;
    final int fieldBits;
    final int words;

    /** The lowest bit of each field, and all but its spare one. */
    final long ones;

    final long used;
    final long[] masks;

    private final int[] letters;
    private final byte[] rowOfLatin1 = new byte[256];

    /** The letters are sorted. */
    Shelf(List<int[]> strings, int[] indexes, int[] letters) {
        this.indexes = indexes;
        this.letters = letters;
        length = strings.getFirst().length;
        parts = partsOf(length);
        fieldBits = Math.min(length, BITS_A_PART) + 1;
        words = Math.ceilDiv(indexes.length, fieldsOf(length));
        long lowest = 0;
        for (int field = 0; field < fieldsOf(length); field++) {
            lowest |= 1L << (field * fieldBits);
        }
        ones = lowest;
        used = (ones << (fieldBits - 1)) - ones;
        for (int i = 0; i < letters.length && letters[i] < rowOfLatin1.length; i++) {
            rowOfLatin1[letters[i]] = (byte) (i + 1);
        }
        masks = new long[(letters.length + 1) * parts * words + OVERHANG];
        for (int i = 0; i < indexes.length; i++) {
            for (int j = 0, word = i % words, field = i / words * fieldBits; j < length; j++) {
                masks[row(strings.get(i)[j]) + j / BITS_A_PART * words + word] |= 1L << (field + j % BITS_A_PART);
            }
        }
    }

    static int partsOf(int length) {
        return Math.ceilDiv(length, BITS_A_PART);
    }

    static int fieldsOf(int length) {
        return Long.SIZE / (Math.min(length, BITS_A_PART) + 1);
    }

    /** Returns where the masks of a letter start. */
    int row(int letter) {
        int row = letter < rowOfLatin1.length
                ? rowOfLatin1[letter]
                : Math.max(0, Arrays.binarySearch(letters, letter) + 1);
        return row * parts * words;
    }
}
