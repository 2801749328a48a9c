package org.uwram.regex.twopass;

import java.util.BitSet;
import org.uwram.regex.automata.Budget;

/**
 * The time and the memory that one thread's tables may take. Some expressions need a new entry for almost every
 * character, so entries are paid for by the texts that are searched.
 */
final class Funds {
    /** In nanoseconds: the time for a new entry, and more for each vertex visited. */
    private static final int NANOS_AN_ENTRY = 300, NANOS_A_VERTEX = 8;

    /** About what a character would have taken the backtracker. */
    private static final int NANOS_EARNED_A_CHARACTER = 12;

    private static final int FIRST_NANOS = 100_000;

    /** Larger tables would not stay in the cache. This also keeps the number of a view within a char. */
    private static final int MAX_BYTES = 2 << 20;

    /** A set's objects, and its entries in a list and a map. */
    private static final int BYTES_OF_A_SET = 120;

    private final Budget.Account account;
    private long nanos = FIRST_NANOS;
    private long bytes;

    Funds(Budget.Account account) {
        this.account = account;
    }

    void earn(int characters) {
        nanos += (long) NANOS_EARNED_A_CHARACTER * characters;
    }

    /** Returns whether an entry that takes a visit to this many vertices may be made. */
    boolean payForVisiting(int vertices) {
        if (nanos < 0 || isOutOfMemory()) {
            return false;
        }
        nanos -= NANOS_AN_ENTRY + (long) NANOS_A_VERTEX * vertices;
        return true;
    }

    boolean isOutOfMemory() {
        return bytes > MAX_BYTES;
    }

    /** A negative amount gives memory back. */
    void takeMemory(long more) {
        bytes += more;
        account.add(more);
    }

    void takeMemoryFor(BitSet set) {
        takeMemory(BYTES_OF_A_SET + set.size() / Byte.SIZE);
    }
}
