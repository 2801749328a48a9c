package org.uwram.search.pattern;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.uwram.runtime.Memory;

/** For each symbol, the positions that accept it, one a bit: the table Y of bit-parallel automata. */
public final class Masks {
    public final long[] bits;
    private final int words;

    /** Symbols between two neighbouring cuts are alike to every position, and share a row. */
    private final int[] cuts;

    private final char[] intervalOfByte = new char[256];

    /** Rows are padded with zeros to {@code words}. */
    public Masks(SymbolSet[] positions, int words) {
        this.words = words;
        // A long pattern has few different sets, so each is looked up once for all its positions.
        IdentityHashMap<SymbolSet, Places> places = new IdentityHashMap<>();
        for (int j = 0; j < positions.length; j++) {
            Places known = places.get(positions[j]);
            if (known == null) {
                known = new Places();
                places.put(positions[j], known);
            }
            known.add(j);
        }
        cuts = cuts(places.keySet());
        bits = Memory.longs("the patterns' bit masks", (cuts.length + 1L) * words);
        for (Map.Entry<SymbolSet, Places> entry : places.entrySet()) {
            int[] bounds = entry.getKey().bounds();
            for (int r = 0; r < bounds.length; r += 2) {
                for (int row = interval(bounds[r]), end = interval(bounds[r + 1]); row < end; row++) {
                    entry.getValue().addTo(bits, row * words);
                }
            }
        }
        for (int row = 0; row < cuts.length && cuts[row] < intervalOfByte.length; row++) {
            int end = row + 1 < cuts.length ? Math.min(cuts[row + 1], intervalOfByte.length) : intervalOfByte.length;
            Arrays.fill(intervalOfByte, cuts[row], end, (char) (row + 1));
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

    private static int[] cuts(Set<SymbolSet> sets) {
        Set<Integer> distinct = new HashSet<>();
        for (SymbolSet set : sets) {
            for (int bound : set.bounds()) {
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

    /** The positions that have one set: the index and the bits of each word with any, in turn. */
    private static final class Places {
        private long[] pairs = new long[2];
        private int size;

        void add(int position) {
            if (size == 0 || pairs[size - 2] != position / Long.SIZE) {
                if (size == pairs.length) {
                    pairs = Arrays.copyOf(pairs, 2 * size);
                }
                pairs[size] = position / Long.SIZE;
                size += 2;
            }
            pairs[size - 1] |= 1L << position;
        }

        void addTo(long[] bits, int rowStart) {
            for (int i = 0; i < size; i += 2) {
                bits[rowStart + (int) pairs[i]] |= pairs[i + 1];
            }
        }
    }
}
