package org.uwram.sequence.table;

import org.uwram.runtime.Ticker;

/** Some rows of a table, swept across some of its columns. */
interface Strip {
    /** Short calls reach the compiler sooner than one long loop. */
    int COLUMNS_A_CALL = 1024;

    /** Lets a long comparison start on the vector kernels at once. */
    default void expect(double nanos) {}

    /** Returns how many rows at a time make a band for this limit fastest. */
    int rows(int n, int m, double limit);

    /** Returns about how long that band takes. */
    double nanos(int n, int m, double limit);

    /**
     * Takes the differences between neighbouring cells of the row above the strip, in columns {@code [from, to)}, to
     * those of its last row. The column before them is taken to rise in every row. Only the table's top strip may have
     * fewer rows than {@link #rows} gave.
     */
    void sweep(Slice rows, boolean top, Slice columns, int from, int to, byte[] differences, Ticker ticker);
}
