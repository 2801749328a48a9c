package org.uwram.search.pattern;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.uwram.runtime.Memory;

/** For each symbol, the positions that accept it, one a bit: the table Y of bit-parallel automata. */
public final class Masks {
    public final long[] bits;
    final int words;

    /** Symbols between two neighbouring cuts are alike to every position, and share a row. */
    private final int[] cuts;

    private final char[] intervalOfByte = new char[256];

    /** Rows are padded with zeros to {@code words}. */
    public Masks(SymbolSet[] positions, int words) {
        this.words = words;
        cuts = cuts(positions);
        bits = Memory.longs("the patterns' bit masks", (cuts.length + 1L) * words);
        for (int j = 0; j < positions.length; j++) {
            int[] bounds = positions[j].bounds();
            for (int r = 0; r < bounds.length; r += 2) {
                for (int row = interval(bounds[r]), end = interval(bounds[r + 1]); row < end; row++) {
                    bits[row * words + (j >> 6)] |= 1L << j;
                }
            }
        }
        for (int b = 0; b < intervalOfByte.length; b++) {
            intervalOfByte[b] = (char) interval(b);
        }
    }

    /** Returns where in {@link #bits} the row of a symbol starts. */
    public int row(int symbol) {
        return (symbol <= 0xFF ? intervalOfByte[symbol] : interval(symbol)) * words;
    }

    private int interval(int symbol) {
        int found = Arrays.binarySearch(cuts, symbol);
        return found >= 0 ? found + 1 : ~found;
    }

    private static int[] cuts(SymbolSet[] positions) {
        Set<Integer> distinct = new HashSet<>();
        for (SymbolSet position : new HashSet<>(Arrays.asList(positions))) {
            for (int bound : position.bounds()) {
                distinct.add(bound);
            }
        }
        int[] cuts = new int[distinct.size()];
        int size = 0;
        for (int cut : distinct) {
            cuts[size++] = cut;
        }
        Arrays.sort(cuts);
        return cuts;
    }
}
