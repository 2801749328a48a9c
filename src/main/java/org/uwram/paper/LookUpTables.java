package org.uwram.paper;

import org.uwram.LimitExceededException;
import org.uwram.word.Machine;
import org.uwram.word.Ram;

/** Limits the size of look-up tables, which doubles with each bit of their index. */
final class LookUpTables {
    static final int MAX_INDEX_BITS = 24;

    private LookUpTables() {}

    static Ram allocate(Machine machine, String name, long indexBits) {
        if (indexBits > MAX_INDEX_BITS) {
            throw new LimitExceededException("the number of index bits of " + name, indexBits, MAX_INDEX_BITS);
        }
        return machine.ram(1L << indexBits);
    }

    /** Returns the ceiling of the binary logarithm, but at least 1. */
    static int bitsFor(int values) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(2, values) - 1);
    }
}
