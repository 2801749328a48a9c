package org.uwram.lanes;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.FAST_MASK_FROM_BITS;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.lanes.Lanes.NUMBERS;
import static org.uwram.lanes.Lanes.UNSIGNED_LESS;

import java.util.stream.LongStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/**
 * The primitives one vector at a time. {@link ScalarOps} finishes the last blocks.
 *
 * <p>The loops test {@code j != end} on purpose. C2 splits a loop that tests {@code j < end} into three, and on the few
 * vectors of one word that set-up costs more than the work.
 */
final class VectorOps implements WideOps {
    /** A shorter word does not fill a vector. */
    static final int MIN_BLOCKS = COUNT;

    /** With two lanes, carries and shifts take more instructions than in {@link ScalarOps}. */
    static final boolean PAYS = COUNT > 2;

    private static final VectorOps INSTANCE = new VectorOps();

    private static final boolean TABLED = COUNT <= 4;

    /** Vector b has bit j of b in lane j. Without mask registers, loading one is quicker than making a mask. */
    private static final long[] SPREAD = LongStream.range(0, TABLED ? COUNT * (1 << COUNT) : 0)
            .map(i -> ((i / COUNT) >> (i % COUNT)) & 1)
            .toArray();

    private VectorOps() {}

    static WideOps instance() {
        return INSTANCE;
    }

    @Override
    public long add(long[] a, long[] b, long carry, long[] sum) {
        int end = LONGS.loopBound(sum.length);
        for (int j = 0; j != end; j += COUNT) {
            LongVector x = fromArray(LONGS, a, j), s = x.add(fromArray(LONGS, b, j));
            long carries = Lanes.carries(
                    s.compare(UNSIGNED_LESS, x).toLong(), s.eq(-1L).toLong(), carry);
            if (TABLED) {
                s = s.add(fromArray(LONGS, SPREAD, (int) (carries & ((1 << COUNT) - 1)) * COUNT));
            } else if (FAST_MASK_FROM_BITS) {
                s = s.add(1L, VectorMask.fromLong(LONGS, carries));
            } else {
                s = s.add(broadcast(LONGS, carries).lanewise(LSHR, NUMBERS).and(1L));
            }
            LONG_VECTOR.cast(s).intoArray(sum, j);
            carry = carries >>> COUNT;
        }
        return ScalarOps.addFrom(end, a, b, carry, sum);
    }

    @Override
    public long subtract(long[] a, long[] b, long borrow, long[] difference) {
        int end = LONGS.loopBound(difference.length);
        for (int j = 0; j != end; j += COUNT) {
            LongVector x = fromArray(LONGS, a, j), y = fromArray(LONGS, b, j), d = x.sub(y);
            long borrows =
                    Lanes.carries(x.compare(UNSIGNED_LESS, y).toLong(), x.eq(y).toLong(), borrow);
            if (TABLED) {
                d = d.sub(fromArray(LONGS, SPREAD, (int) (borrows & ((1 << COUNT) - 1)) * COUNT));
            } else if (FAST_MASK_FROM_BITS) {
                d = d.sub(1L, VectorMask.fromLong(LONGS, borrows));
            } else {
                d = d.sub(broadcast(LONGS, borrows).lanewise(LSHR, NUMBERS).and(1L));
            }
            LONG_VECTOR.cast(d).intoArray(difference, j);
            borrow = borrows >>> COUNT;
        }
        return ScalarOps.subtractFrom(end, a, b, borrow, difference);
    }

    @Override
    public void shiftLeft(long[] a, int distance, long[] result) {
        int q = distance >>> 6, r = distance & 63;
        int end = result.length - LONGS.loopBound(Math.max(0, result.length - q - 1));
        for (int j = result.length; j != end; j -= COUNT) {
            LongVector shifted = fromArray(LONGS, a, j - COUNT - q)
                    .lanewise(LSHL, r)
                    .or(fromArray(LONGS, a, j - COUNT - q - 1).lanewise(LSHR, 1).lanewise(LSHR, 63 - r));
            LONG_VECTOR.cast(shifted).intoArray(result, j - COUNT);
        }
        ScalarOps.shiftLeftBelow(end, a, distance, result);
    }

    @Override
    public void shiftRight(long[] a, int distance, long[] result) {
        int q = distance >>> 6, r = distance & 63;
        int end = LONGS.loopBound(Math.max(0, result.length - q - 1));
        for (int j = 0; j != end; j += COUNT) {
            LongVector shifted = fromArray(LONGS, a, j + q)
                    .lanewise(LSHR, r)
                    .or(fromArray(LONGS, a, j + q + 1).lanewise(LSHL, 1).lanewise(LSHL, 63 - r));
            LONG_VECTOR.cast(shifted).intoArray(result, j);
        }
        ScalarOps.shiftRightFrom(end, a, distance, result);
    }

    @Override
    public void and(long[] a, long[] b, long[] result) {
        int end = LONGS.loopBound(result.length);
        for (int j = 0; j != end; j += COUNT) {
            LONG_VECTOR.cast(fromArray(LONGS, a, j).and(fromArray(LONGS, b, j))).intoArray(result, j);
        }
        for (int j = end; j < result.length; j++) {
            result[j] = a[j] & b[j];
        }
    }

    @Override
    public void or(long[] a, long[] b, long[] result) {
        int end = LONGS.loopBound(result.length);
        for (int j = 0; j != end; j += COUNT) {
            LONG_VECTOR.cast(fromArray(LONGS, a, j).or(fromArray(LONGS, b, j))).intoArray(result, j);
        }
        for (int j = end; j < result.length; j++) {
            result[j] = a[j] | b[j];
        }
    }

    @Override
    public void xor(long[] a, long[] b, long[] result) {
        int end = LONGS.loopBound(result.length);
        for (int j = 0; j != end; j += COUNT) {
            LONG_VECTOR
                    .cast(fromArray(LONGS, a, j).lanewise(XOR, fromArray(LONGS, b, j)))
                    .intoArray(result, j);
        }
        for (int j = end; j < result.length; j++) {
            result[j] = a[j] ^ b[j];
        }
    }

    @Override
    public void not(long[] a, long[] result) {
        int end = LONGS.loopBound(result.length);
        for (int j = 0; j != end; j += COUNT) {
            LONG_VECTOR.cast(fromArray(LONGS, a, j).not()).intoArray(result, j);
        }
        for (int j = end; j < result.length; j++) {
            result[j] = ~a[j];
        }
    }

    @Override
    public boolean isZero(long[] a) {
        int end = LONGS.loopBound(a.length);
        for (int j = 0; j != end; j += COUNT) {
            if (fromArray(LONGS, a, j).compare(NE, 0L).anyTrue()) {
                return false;
            }
        }
        return ScalarOps.isZeroFrom(end, a);
    }

    @Override
    public long compress(long[] a) {
        int end = LONGS.loopBound(a.length);
        long bits = 0;
        for (int j = 0; j != end; j += COUNT) {
            bits |= fromArray(LONGS, a, j).and(1L).compare(NE, 0L).toLong() << j;
        }
        return bits | ScalarOps.compressFrom(end, a);
    }

    @Override
    public void spread(long bits, long[] result) {
        int end = LONGS.loopBound(result.length);
        for (int j = 0; j != end; j += COUNT) {
            LONG_VECTOR
                    .cast(broadcast(LONGS, bits >>> j).lanewise(LSHR, NUMBERS).and(1L))
                    .intoArray(result, j);
        }
        ScalarOps.spreadFrom(end, bits, result);
    }
}
