package org.uwram.text;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@code byte = min(c, (c & 0xFF) | 0x80)}, unsigned: the vector form of {@link Narrowing}. */
final class NarrowingKernel {
    private static final VectorSpecies<Short> SHORTS =
            ShortVector.SPECIES_PREFERRED.length() > 32 ? ShortVector.SPECIES_512 : ShortVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Byte> HALF =
            VectorSpecies.of(byte.class, VectorShape.forBitSize(SHORTS.vectorBitSize() / 2));

    /** Serves as {@link org.uwram.lanes.Lanes#LONG_VECTOR} does. */
    private static final Class<? extends ByteVector> HALF_VECTOR =
            ByteVector.zero(HALF).getClass();

    static final int CHARS = SHORTS.length();

    private NarrowingKernel() {}

    /** Takes at least one vector of chars. The last vector overlaps the one before. */
    static void narrow(char[] chars, int from, byte[] bytes, int at, int count) {
        int last = count - CHARS;
        for (int i = 0; i < last; i += CHARS) {
            narrowOne(chars, from + i, bytes, at + i);
        }
        narrowOne(chars, from + last, bytes, at + last);
    }

    private static void narrowOne(char[] chars, int from, byte[] bytes, int at) {
        ShortVector c = ShortVector.fromCharArray(SHORTS, chars, from);
        // JDK 21 has no unsigned minimum. Flipping the top bit of both sides lets the signed one do.
        ShortVector narrowed =
                c.and((short) 0xFF).or((short) 0x8080).min(c.lanewise(VectorOperators.XOR, Short.MIN_VALUE));
        HALF_VECTOR.cast(narrowed.convertShape(VectorOperators.S2B, HALF, 0)).intoArray(bytes, at);
    }
}
