package org.uwram.regex.filter;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Makes the bit stream of a range of bytes without turning a mask into bits, which is slow on Arm. Eight vectors of
 * text give one of bits:
 *
 * <pre>
 * bit k of byte j = whether byte j of vector k is in the range
 * </pre>
 *
 * <p>Each long is then a square of 8 by 8 bits. Transposing it (Warren, <i>Hacker's Delight</i>, 7-3) gathers eight
 * neighbouring positions in each byte, and one shuffle puts the bytes in the order that {@link StreamKernel} needs.
 */
final class TransposingKernel {
    private static final VectorSpecies<Long> LONGS = BYTES.withLanes(long.class);
    private static final int WORDS = LONGS.length();

    /** Serves as {@link org.uwram.lanes.Lanes#LONG_VECTOR} does. */
    private static final Class<? extends LongVector> LONG_VECTOR =
            LongVector.zero(LONGS).getClass();

    /** Byte b of long w holds the w-th eight positions of vector 7 - b. The last positions are to come first. */
    private static final VectorShuffle<Byte> LAST_FIRST =
            VectorShuffle.fromOp(BYTES, to -> (WORDS - 1 - to % WORDS) * Long.BYTES + to / WORDS);

    private TransposingKernel() {}

    /** Does {@link StreamKernel#classify} and {@link StreamKernel#reverseBits}. */
    static long classify(ByteRange range, byte[] text, long from, int words, long[] bits) {
        ByteVector none = ByteVector.zero(BYTES), fold = ByteVector.broadcast(BYTES, (byte) range.fold());
        ByteVector shift = ByteVector.broadcast(BYTES, (byte) (Byte.MIN_VALUE - range.first()));
        ByteVector end = ByteVector.broadcast(BYTES, (byte) (Byte.MIN_VALUE + range.span() + 1));
        for (int w = 0, start = (int) from; w < words; w += WORDS) {
            int at = start + w * Long.SIZE;
            ByteVector in =
                    none.blend(1, fromArray(BYTES, text, at).or(fold).add(shift).lt(end));
            in = none.blend(
                            2,
                            fromArray(BYTES, text, at + WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            4,
                            fromArray(BYTES, text, at + 2 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            8,
                            fromArray(BYTES, text, at + 3 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            16,
                            fromArray(BYTES, text, at + 4 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            32,
                            fromArray(BYTES, text, at + 5 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            64,
                            fromArray(BYTES, text, at + 6 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);
            in = none.blend(
                            -128,
                            fromArray(BYTES, text, at + 7 * WIDTH)
                                    .or(fold)
                                    .add(shift)
                                    .lt(end))
                    .or(in);

            // Across the other diagonal than usual, which also reverses the order of the positions in a byte.
            LongVector square = in.reinterpretAsLongs();
            LongVector swap = square.lanewise(LSHR, 9).lanewise(XOR, square).and(0x0055_0055_0055_0055L);
            square = swap.lanewise(LSHL, 9).lanewise(XOR, swap).lanewise(XOR, square);
            swap = square.lanewise(LSHR, 18).lanewise(XOR, square).and(0x0000_3333_0000_3333L);
            square = swap.lanewise(LSHL, 18).lanewise(XOR, swap).lanewise(XOR, square);
            swap = square.lanewise(LSHR, 36).lanewise(XOR, square).and(0x0000_0000_0F0F_0F0FL);
            square = swap.lanewise(LSHL, 36).lanewise(XOR, swap).lanewise(XOR, square);
            LONG_VECTOR
                    .cast(square.reinterpretAsBytes().rearrange(LAST_FIRST).reinterpretAsLongs())
                    .intoArray(bits, words + 1 - WORDS - w);
        }
        long any = 0;
        for (int w = 1; w <= words && any == 0; w++) {
            any = bits[w];
        }
        return any;
    }
}
