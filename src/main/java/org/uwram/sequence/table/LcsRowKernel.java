package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ULT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.NUMBERS;

import jdk.incubator.vector.LongVector;
import org.uwram.lanes.Lanes;

/**
 * {@code V = (V + (V & M)) | (V & ~M)}, where V has a zero in each row at which the LCS grows and M marks the rows that
 * match the column's symbol: Crochemore, Iliopoulos, Pinzon and Reid (2001), on the carry-propagating wide add. The
 * carry out is the paper's H in the last row.
 *
 * <p>V is four vectors that stay in registers: enough work to fill the wait for their carries. {@link Lanes#carries} is
 * written out, because C2 has no budget left here to inline it.
 */
final class LcsRowKernel {
    /** The words of V. */
    static final int WORDS = 4 * COUNT;

    private LcsRowKernel() {}

    /** Sweeps the strip's rows from word w on. */
    static void sweep(Strip strip, int w, Slice columns, int from, int to, byte[] differences) {
        long[] v = strip.pv, masks = strip.masks;
        LongVector v0 = fromArray(LONGS, v, w), v1 = fromArray(LONGS, v, w + COUNT);
        LongVector v2 = fromArray(LONGS, v, w + 2 * COUNT), v3 = fromArray(LONGS, v, w + 3 * COUNT), u, sum;
        for (int j = from; j != to; j++) {
            int mask = strip.maskOf[columns.at(j)] + w;
            long carries = ((long) differences[j] >>> 63) << COUNT, full;
            // With no match and no carry nothing changes, which in a large alphabet is nearly always.
            if (((mask - w) | carries) == 0) {
                continue;
            }

            u = fromArray(LONGS, masks, mask).and(v0);
            sum = u.add(v0);
            full = sum.eq(-1L).toLong();
            carries = (2 * sum.compare(ULT, u).toLong() + (carries >>> COUNT) + full) ^ full;
            v0 = broadcast(LONGS, carries)
                    .lanewise(LSHR, NUMBERS)
                    .and(1L)
                    .add(sum)
                    .or(u.lanewise(XOR, v0));

            u = fromArray(LONGS, masks, mask + COUNT).and(v1);
            sum = u.add(v1);
            full = sum.eq(-1L).toLong();
            carries = (2 * sum.compare(ULT, u).toLong() + (carries >>> COUNT) + full) ^ full;
            v1 = broadcast(LONGS, carries)
                    .lanewise(LSHR, NUMBERS)
                    .and(1L)
                    .add(sum)
                    .or(u.lanewise(XOR, v1));

            u = fromArray(LONGS, masks, mask + 2 * COUNT).and(v2);
            sum = u.add(v2);
            full = sum.eq(-1L).toLong();
            carries = (2 * sum.compare(ULT, u).toLong() + (carries >>> COUNT) + full) ^ full;
            v2 = broadcast(LONGS, carries)
                    .lanewise(LSHR, NUMBERS)
                    .and(1L)
                    .add(sum)
                    .or(u.lanewise(XOR, v2));

            u = fromArray(LONGS, masks, mask + 3 * COUNT).and(v3);
            sum = u.add(v3);
            full = sum.eq(-1L).toLong();
            carries = (2 * sum.compare(ULT, u).toLong() + (carries >>> COUNT) + full) ^ full;
            v3 = broadcast(LONGS, carries)
                    .lanewise(LSHR, NUMBERS)
                    .and(1L)
                    .add(sum)
                    .or(u.lanewise(XOR, v3));

            differences[j] = (byte) (1 - 2 * (carries >>> COUNT));
        }
        v0.intoArray(v, w);
        v1.intoArray(v, w + COUNT);
        v2.intoArray(v, w + 2 * COUNT);
        v3.intoArray(v, w + 3 * COUNT);
    }
}
