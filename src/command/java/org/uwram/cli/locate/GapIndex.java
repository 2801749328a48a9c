package org.uwram.cli.locate;

import java.util.Arrays;

/**
 * Where a stretch of an aligned record has gaps. The search sees only the residues, but other tools count the gaps as
 * positions, and so must the results. In {@code CC--GA}, residue 2 stands in column 4.
 */
final class GapIndex {
    private static final long[] NONE = {};

    /** The residues that follow a gap, in order, and how many gaps the record has before each. */
    private long[] residues = NONE, totals = NONE;

    private int size;

    /** Takes the number of gaps before a residue, which must be later than all so far. */
    void add(long residue, long total) {
        if (total == (size == 0 ? 0 : totals[size - 1])) {
            return;
        }
        if (size == residues.length) {
            residues = Arrays.copyOf(residues, 2 * size + 1);
            totals = Arrays.copyOf(totals, 2 * size + 1);
        }
        residues[size] = residue;
        totals[size++] = total;
    }

    long before(long residue) {
        int found = Arrays.binarySearch(residues, 0, size, residue);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? 0 : totals[last];
    }

    long column(long residue) {
        return residue + before(residue);
    }

    /** Returns a copy that knows only of the residues from one on. */
    GapIndex from(long residue) {
        GapIndex rest = new GapIndex();
        rest.add(residue, before(residue));
        for (int i = 0; i < size; i++) {
            if (residues[i] > residue) {
                rest.add(residues[i], totals[i]);
            }
        }
        return rest;
    }
}
