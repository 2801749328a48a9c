package org.uwram.sequence.table;

import java.util.Arrays;
import org.uwram.text.Bytes;

/**
 * The rows of a strip that hold each symbol. Only its own symbols get a mask, so memory is linear whatever the
 * alphabet.
 */
final class StripMasks {
    /** Symbols that the strip lacks share the zeros here. */
    static final int NONE = 0;

    private static final int FEW_SYMBOLS = 8;

    /** Where the mask of each symbol starts. */
    final int[] startOf;

    long[] bits = {};

    private final Scratch scratch;
    private final int[] places = new int[Long.SIZE];
    private int[] present = {};
    private int count;
    private int words;

    StripMasks(int sigma, Scratch scratch) {
        this.scratch = scratch;
        startOf = new int[sigma];
    }

    void clear(int rows, int words) {
        while (count > 0) {
            startOf[present[--count]] = NONE;
        }
        this.words = words;
        int symbols = Math.min(startOf.length, rows);
        if (present.length < symbols) {
            present = scratch.ints(symbols);
        }
        if (bits.length < (symbols + 1) * words) {
            bits = scratch.longs((symbols + 1) * words);
        }
        Arrays.fill(bits, 0, words, 0);
    }

    /** Puts rows {@code [from, to)} into one word, from a bit upwards. */
    void add(Slice rows, int from, int to, int word, int firstBit) {
        if (startOf.length <= FEW_SYMBOLS) {
            addFew(rows, from, to, word, firstBit);
            return;
        }
        // Places first: a store whose address takes long to find holds up the loads after it.
        for (int i = from; i < to; i++) {
            places[i - from] = startOf(rows.at(i)) + word;
        }
        for (int i = 0; i < to - from; i++) {
            bits[places[i]] |= 1L << (firstBit + i);
        }
    }

    /** With few symbols, one store after another would go to the same word. */
    private void addFew(Slice rows, int from, int to, int word, int firstBit) {
        long all = to > from ? -1L >>> (Long.SIZE - (to - from)) : 0, ones = 0, twos = 0, fours = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long planes = Bytes.transpose(rows.eightAsBytes(i, 1));
            ones |= (planes & 0xFF) << (i - from);
            twos |= ((planes >>> Byte.SIZE) & 0xFF) << (i - from);
            fours |= ((planes >>> (2 * Byte.SIZE)) & 0xFF) << (i - from);
        }
        for (int symbol = 0; symbol < startOf.length; symbol++) {
            long mask = all
                    & (ones ^ ((symbol & 1) - 1))
                    & (twos ^ (((symbol >> 1) & 1) - 1))
                    & (fours ^ ((symbol >> 2) - 1));
            if (mask != 0) {
                bits[startOf(symbol) + word] = mask << firstBit;
            }
        }
    }

    private int startOf(int symbol) {
        return startOf[symbol] != NONE ? startOf[symbol] : open(symbol);
    }

    private int open(int symbol) {
        present[count++] = symbol;
        Arrays.fill(bits, count * words, (count + 1) * words, 0);
        startOf[symbol] = count * words;
        return startOf[symbol];
    }
}
