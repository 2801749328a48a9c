package org.uwram.search.exact;

import static jdk.incubator.vector.ByteVector.fromArray;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.search.sieve.ByteLanes;

/** {@code ProbeKernel}'s test for one block of a short text, where no whole batch fits. */
final class ShortKernel {
    /** The narrowest vector that every instruction set has, for texts shorter than the preferred one. */
    private static final VectorSpecies<Byte> NARROW = ByteVector.SPECIES_128;

    static final int NARROW_WIDTH = NARROW.length();

    private ShortKernel() {}

    /** Returns which positions of a block have both bytes at their offsets. */
    static long wide(byte[] text, int a, byte va, int b, byte vb) {
        return fromArray(ByteLanes.BYTES, text, a).eq(va).toLong()
                & fromArray(ByteLanes.BYTES, text, b).eq(vb).toLong();
    }

    /** Returns where one byte is in a narrow block. */
    static long narrow(byte[] text, int at, byte value) {
        return fromArray(NARROW, text, at).eq(value).toLong();
    }
}
