package org.uwram.word;

import java.math.BigInteger;
import java.util.Arrays;

/** Checks the addresses of a content access before any memory is touched. */
final class Addresses {
    private static final int SLOT_BITS = 9;
    private static final int MULTIPLIER = 0x9E37_79B9;

    private final int[] resolved;

    /** A hash table from address to block number plus one. */
    private final byte[] writer = new byte[1 << SLOT_BITS];

    Addresses(int blocks) {
        resolved = new int[blocks];
    }

    /** Returns {@code base + offsets[j]} for each block, in an array that the next call reuses. */
    int[] toRead(long[] offsets, long base, int size) {
        long outside = base; // Only a negative base can wrap round to a valid address.
        for (int j = 0; j < resolved.length; j++) {
            long address = base + offsets[j];
            outside |= address | (size - 1 - address);
            resolved[j] = (int) address;
        }
        for (int j = 0; outside < 0 && j < resolved.length; j++) {
            require(j, base, offsets[j], size);
        }
        return resolved;
    }

    /** Like {@link #toRead}, but the addresses must differ: the model's writes are exclusive. */
    int[] toWrite(long[] offsets, long base, int size) {
        int[] addresses = toRead(offsets, base, size);
        Arrays.fill(writer, (byte) 0);
        for (int j = 0; j < addresses.length; j++) {
            int slot = (addresses[j] * MULTIPLIER) >>> (Integer.SIZE - SLOT_BITS);
            for (; writer[slot] != 0; slot = (slot + 1) & (writer.length - 1)) {
                if (addresses[writer[slot] - 1] == addresses[j]) {
                    throw new IllegalArgumentException(
                            "blocks " + (writer[slot] - 1) + " and " + j + " both write address " + addresses[j]);
                }
            }
            writer[slot] = (byte) (j + 1);
        }
        return addresses;
    }

    /** Returns {@code base + offset}, if that is an address. */
    static int require(int block, long base, long offset, int size) {
        long address = base + offset;
        if (address < 0 || address >= size || (base < 0 && offset < 0)) {
            BigInteger exact = BigInteger.valueOf(base).add(BigInteger.valueOf(offset));
            throw new IndexOutOfBoundsException(
                    "block " + block + " has address " + exact + ", outside a memory of " + size + " words");
        }
        return (int) address;
    }
}
