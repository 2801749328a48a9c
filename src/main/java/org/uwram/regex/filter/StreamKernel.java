package org.uwram.regex.filter;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.lanes.Lanes.UNSIGNED_LESS;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.uwram.lanes.Lanes;

/**
 * The operations of {@link Streams} on wide words with a bit for each position of a block, after Cameron and others
 * (PACT 2014).
 *
 * <pre>
 * step  M = C &amp; (M &lt;&lt; 1)
 * star  M = M | C &amp; carries(M + (M | C))
 * </pre>
 *
 * <p>Bit 0 is the last position of a block, so that carries run from the end of a match to its start. In the sum, a
 * mark generates a carry and a byte of the class passes it on. Word 0 of each array lies below the wide word and is all
 * ones: what follows the block is unknown, so it may match.
 */
final class StreamKernel {
    /** A block is a multiple of this many words. */
    static final int WORDS_A_VECTOR = COUNT;

    /** How many times longer the streams take than {@link Streams#cost} says, which is for 512 bits. */
    static final double SLOWNESS = Math.max(1, 8.0 / COUNT);

    private StreamKernel() {}

    /** Sets a bit for each byte in a range. The words come out last first, but their bits are not reversed yet. */
    static long classify(ByteRange range, byte[] text, long from, int words, long[] bits) {
        if (range.span() == 0 && range.fold() == 0) {
            return classifyOne((byte) range.first(), text, (int) from, words, bits);
        }
        // Moving the range to the bottom of the signed bytes saves the unsigned comparison, which AVX2 lacks.
        byte fold = (byte) range.fold(),
                shift = (byte) (Byte.MIN_VALUE - range.first()),
                end = (byte) (Byte.MIN_VALUE + range.span() + 1);
        long any = 0;
        for (int w = 0, start = (int) from; w < words; w++) {
            int at = start + w * Long.SIZE;
            long word = inRange(text, at, fold, shift, end);
            // The first two are written out: with a loop inside it, C2 leaves this one its checks and broadcasts.
            word |= WIDTH < Long.SIZE ? inRange(text, at + WIDTH, fold, shift, end) << WIDTH : 0;
            for (int part = 2 * WIDTH; part < Long.SIZE; part += WIDTH) {
                word |= inRange(text, at + part, fold, shift, end) << part;
            }
            bits[words - w] = word;
            any |= word;
        }
        return any;
    }

    private static long inRange(byte[] text, int at, byte fold, byte shift, byte end) {
        return ByteVector.fromArray(BYTES, text, at).or(fold).add(shift).lt(end).toLong();
    }

    private static long classifyOne(byte wanted, byte[] text, int from, int words, long[] bits) {
        long any = 0;
        for (int w = 0; w < words; w++) {
            int at = from + w * Long.SIZE;
            long word = equalTo(text, at, wanted);
            word |= WIDTH < Long.SIZE ? equalTo(text, at + WIDTH, wanted) << WIDTH : 0;
            for (int part = 2 * WIDTH; part < Long.SIZE; part += WIDTH) {
                word |= equalTo(text, at + part, wanted) << part;
            }
            bits[words - w] = word;
            any |= word;
        }
        return any;
    }

    private static long equalTo(byte[] text, int at, byte wanted) {
        return ByteVector.fromArray(BYTES, text, at).eq(wanted).toLong();
    }

    static void reverseBits(long[] bits, int words) {
        for (int j = 1; j <= words; j += COUNT) {
            LONG_VECTOR
                    .cast(fromArray(LONGS, bits, j).lanewise(VectorOperators.REVERSE))
                    .intoArray(bits, j);
        }
    }

    static void or(long[] a, long[] b, long[] result, int words) {
        for (int j = 1; j <= words; j += COUNT) {
            LONG_VECTOR.cast(fromArray(LONGS, a, j).or(fromArray(LONGS, b, j))).intoArray(result, j);
        }
    }

    /** From the top down, so that no word is read after it has changed. */
    static void step(long[] marks, long[] members, int words) {
        for (int j = words + 1 - COUNT; j > 0; j -= COUNT) {
            LongVector moved = fromArray(LONGS, marks, j)
                    .lanewise(LSHL, 1)
                    .or(fromArray(LONGS, marks, j - 1).lanewise(LSHR, Long.SIZE - 1))
                    .and(fromArray(LONGS, members, j));
            LONG_VECTOR.cast(moved).intoArray(marks, j);
        }
    }

    static void optionalStep(long[] marks, long[] members, long[] taken, int words) {
        for (int j = words + 1 - COUNT; j > 0; j -= COUNT) {
            LongVector m = fromArray(LONGS, marks, j),
                    moved =
                            m.lanewise(LSHL, 1)
                                    .or(fromArray(LONGS, marks, j - 1).lanewise(LSHR, Long.SIZE - 1))
                                    .and(fromArray(LONGS, members, j));
            LONG_VECTOR.cast(moved).intoArray(taken, j);
            LONG_VECTOR.cast(moved.or(m)).intoArray(marks, j);
        }
    }

    /** {@code lazy} is all ones if the loop takes no byte from a position that was marked already, and else 0. */
    static void star(long[] marks, long[] members, long[] taken, long lazy, int words) {
        long carry = 1;
        for (int j = 1; j <= words && Lanes.FAST_MASK_FROM_BITS; j += COUNT) {
            LongVector m = fromArray(LONGS, marks, j),
                    c = fromArray(LONGS, members, j),
                    either = m.or(c),
                    sum = either.add(m);
            long carries = Lanes.carries(
                    sum.compare(UNSIGNED_LESS, m).toLong(), sum.eq(-1L).toLong(), carry);
            LongVector moved = sum.add(1L, VectorMask.fromLong(LONGS, carries))
                    .lanewise(XOR, either)
                    .lanewise(XOR, m)
                    .and(c);
            LONG_VECTOR.cast(moved.lanewise(XOR, moved.and(m).and(lazy))).intoArray(taken, j);
            LONG_VECTOR.cast(moved.or(m)).intoArray(marks, j);
            carry = carries >>> COUNT;
        }
        for (int j = 1; j <= words && !Lanes.FAST_MASK_FROM_BITS; j++) {
            long m = marks[j], either = m | members[j], moved = members[j] & ((either + m + carry) ^ either ^ m);
            taken[j] = moved & ~(m & lazy);
            marks[j] = m | moved;
            carry = marks[j] >>> (Long.SIZE - 1);
        }
    }

    /** The word above {@code before} must be all ones, as what precedes the block is unknown too. */
    static void between(long[] marks, long[] before, long[] after, int words) {
        for (int j = 1; j <= words; j += COUNT) {
            LongVector kept = fromArray(LONGS, before, j)
                    .lanewise(LSHR, 1)
                    .or(fromArray(LONGS, before, j + 1).lanewise(LSHL, Long.SIZE - 1))
                    .and(fromArray(LONGS, after, j))
                    .and(fromArray(LONGS, marks, j));
            LONG_VECTOR.cast(kept).intoArray(marks, j);
        }
    }
}
