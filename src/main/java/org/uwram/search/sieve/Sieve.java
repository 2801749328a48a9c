package org.uwram.search.sieve;

import java.lang.foreign.MemorySegment;
import org.uwram.search.scan.Candidates;

/** A quick test that passes every position where a pattern could lie, and few others. */
public interface Sieve {
    /** Returns how many bytes the test reads from a position on. */
    int span();

    /**
     * Tests a batch of positions from {@code from} on, and replaces the content of {@code out} with those that pass.
     * Every position below {@code to} has {@link #span} readable bytes.
     *
     * @return the first position not tested, above {@code from} and at most {@code to}
     */
    int sift(byte[] text, int from, int to, Candidates out);

    /** Returns a position of a segment before which none from {@code from} on passes. It may be {@code from} itself. */
    default long skip(MemorySegment text, long from, Candidates scratch) {
        return from;
    }

    /** Tests one position of a segment, which has {@link #span} readable bytes. */
    default boolean passes(MemorySegment text, long position) {
        return true;
    }
}
