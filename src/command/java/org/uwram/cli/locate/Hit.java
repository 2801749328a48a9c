package org.uwram.cli.locate;

import java.util.Comparator;

/**
 * A match that has left its batch.
 *
 * @param motif its id in {@link Motifs}
 * @param start how many residues of its record come before it
 * @param bases what it covers on the forward strand
 * @param rna whether the record around it has U for T
 * @param columns its place as it is printed
 */
record Hit(int motif, long start, int cost, String bases, boolean rna, Columns columns) {
    /** A range that counts from 0, and counts the gaps of an alignment too. */
    record Columns(long start, long end) {}

    static final Comparator<Hit> IN_ORDER =
            Comparator.comparingLong(Hit::start).thenComparingLong(Hit::end).thenComparingInt(Hit::motif);

    long end() {
        return start + bases.length();
    }

    Hit moved(long distance) {
        return new Hit(motif, start + distance, cost, bases, rna, columns);
    }
}
