package org.uwram.study;

import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.uwram.word.Machine;

/**
 * One algorithm of the paper on one input. Each form is prepared once, can be run again and again, and returns the same
 * answer as the other.
 *
 * @param theorem where the paper makes its claim
 * @param claimed the speed-up over the word-RAM that it claims for 64 blocks
 * @param size the input's size, in cells of the table, symbols of text or operations
 * @param libraryCall what the library runs for the same problem, which need not be the paper's algorithm
 */
record Workload(
        String name,
        String theorem,
        int claimed,
        long size,
        String libraryCall,
        Function<Machine, LongSupplier> paper,
        Supplier<LongSupplier> library) {
    /** The library has nothing for this problem, so the second form only checks the answer, and is not timed. */
    static final String NO_CALL = "";

    boolean isInLibrary() {
        return !libraryCall.equals(NO_CALL);
    }
}
