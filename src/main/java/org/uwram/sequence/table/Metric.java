package org.uwram.sequence.table;

/** The two tables. Neighbouring cells of either differ by at most one, so everything above the strips serves both. */
public enum Metric {
    /** Levenshtein's distance. */
    EDITS,
    /** Insertions and deletions only: n + m - 2 LCS. */
    INDELS;

    /** Returns the cost of sequences that have nothing in common. */
    int worst(int n, int m) {
        return this == EDITS ? Math.max(n, m) : n + m;
    }
}
