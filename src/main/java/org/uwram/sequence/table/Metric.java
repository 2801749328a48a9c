package org.uwram.sequence.table;

/** The two tables. Neighbouring cells of either differ by at most one, so everything above the kernels serves both. */
public enum Metric {
    /** Levenshtein's distance. */
    EDITS(4096, 150),

    /** Insertions and deletions only: n + m - 2 LCS. */
    INDELS(2048, 220);

    /** Narrowing leaves a band about this share of its limit wide. */
    static final double BAND_WIDTH_A_COST = 0.6;

    /** The rows of one strip: enough vectors to fill the wait for a carry. */
    final int stripRows;

    /** Roughly what the vector kernel does in the "lcs" and "distance" benchmarks. */
    final int cellsPerNano;

    Metric(int stripRows, int cellsPerNano) {
        this.stripRows = stripRows;
        this.cellsPerNano = cellsPerNano;
    }

    /** A band pays for a whole strip on top of its width, so a narrow one gets the lowest that its kernel can fill. */
    int stripRows(int limit) {
        return (this == EDITS && limit < 4 * stripRows) ? stripRows / 2 : stripRows;
    }

    /** Returns the cost of sequences that have nothing in common. */
    int worst(int n, int m) {
        return this == EDITS ? Math.max(n, m) : n + m;
    }

    /** Returns about how long a band takes that holds every path of this cost. */
    double bandNanos(int n, int m, double cost) {
        return n * Math.min(m, BAND_WIDTH_A_COST * cost + stripRows((int) cost)) / cellsPerNano;
    }
}
