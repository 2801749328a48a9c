package org.uwram.search.sieve;

import static org.uwram.search.sieve.ByteLanes.WIDTH;

/**
 * Tables from a byte to eight flags, folded so that each fits in a vector and a look-up is one {@code selectFrom}.
 * Bytes that share their low bits share an entry, which holds the flags of them all: a look-up may set too many flags,
 * never too few.
 */
final class ByteTables {
    /** Table t starts at {@code t * WIDTH}. */
    final byte[] entries;

    ByteTables(int count) {
        entries = new byte[count * WIDTH];
    }

    void set(int table, int b, int flags) {
        entries[table * WIDTH + b % WIDTH] |= (byte) flags;
    }
}
