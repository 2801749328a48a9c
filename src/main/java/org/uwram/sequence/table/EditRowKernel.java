package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.FAST_MASK_FROM_BITS;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.lanes.Lanes.NUMBERS;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.uwram.lanes.Lanes;

/**
 * Myers's bit-vector step (1999) on the carry-propagating wide add. P and M mark the cells that are one more and one
 * less than their neighbour above (v) or to the left (h):
 *
 * <pre>
 * Mh' = the carries of (Eq &amp; Pv) + Pv       Ph' = (Mv | ~(Eq | Mh' | Pv)) &lt;&lt; 1
 * Pv  = Mh' | ~(Eq | Mv | Ph')              Mv  = Ph' &amp; (Eq | Mv)
 * </pre>
 *
 * Myers shifts Mh to get Mh'. The addition has already computed it, which saves a shift across lanes.
 *
 * <p>Moving masks to and from scalar registers takes longer than all the rest, so a lane here is 128 bits: its low word
 * in one vector and its high word in the next. That halves the moves.
 */
final class EditRowKernel {
    static final int WORDS = 2 * COUNT;

    private EditRowKernel() {}

    /** Returns where a word of the strip is stored. */
    static int place(int word) {
        return word - word % WORDS + word % 2 * COUNT + word % WORDS / 2;
    }

    static void sweep(EditStrip strip, Slice columns, int from, int to, byte[] differences) {
        long[] pvs = strip.pv, mvs = strip.mv, masks = strip.masks.bits;
        for (int j = from; j != to; j++) {
            int mask = strip.masks.startOf[columns.at(j)];
            long phIn = (differences[j] + 1L) >> 1, mhIn = (long) differences[j] >>> 63;
            for (int w = 0; w != strip.words; w += WORDS) {
                LongVector eq0 = fromArray(LONGS, masks, mask + w), eq1 = fromArray(LONGS, masks, mask + w + COUNT);
                LongVector pv0 = fromArray(LONGS, pvs, w), pv1 = fromArray(LONGS, pvs, w + COUNT);
                LongVector mv0 = fromArray(LONGS, mvs, w), mv1 = fromArray(LONGS, mvs, w + COUNT);
                LongVector u0 = eq0.and(pv0), u1 = eq1.and(pv1), xv0 = eq0.or(mv0), xv1 = eq1.or(mv1);
                LongVector low = pv0.add(u0),
                        high = pv1.add(u1).add(u0.or(pv0.lanewise(AND_NOT, low)).lanewise(LSHR, 63));
                long generate = u1.or(pv1.lanewise(AND_NOT, high)).lt(0L).toLong();
                long carries = Lanes.carries(generate, low.and(high).eq(-1L).toLong(), mhIn);
                LongVector sum0 = FAST_MASK_FROM_BITS
                        ? low.add(1L, VectorMask.fromLong(LONGS, carries))
                        : low.add(broadcast(LONGS, carries)
                                .lanewise(LSHR, NUMBERS)
                                .and(1L));
                LongVector sum1 = high.add(low.lanewise(AND_NOT, sum0).lanewise(LSHR, 63));
                LongVector mh0 = sum0.lanewise(XOR, u0).lanewise(XOR, pv0),
                        mh1 = sum1.lanewise(XOR, u1).lanewise(XOR, pv1);
                LongVector ph0 = mv0.or(eq0.or(mh0).or(pv0).not()),
                        ph1 = mv1.or(eq1.or(mh1).or(pv1).not());
                long tops = (ph1.lt(0L).toLong() << 1) | phIn;
                ph1 = ph1.add(ph1).or(ph0.lanewise(LSHR, 63));
                ph0 = ph0.add(ph0);
                ph0 = FAST_MASK_FROM_BITS
                        ? ph0.add(1L, VectorMask.fromLong(LONGS, tops))
                        : ph0.add(broadcast(LONGS, tops).lanewise(LSHR, NUMBERS).and(1L));
                LONG_VECTOR.cast(mh0.or(xv0.or(ph0).not())).intoArray(pvs, w);
                LONG_VECTOR.cast(mh1.or(xv1.or(ph1).not())).intoArray(pvs, w + COUNT);
                LONG_VECTOR.cast(ph0.and(xv0)).intoArray(mvs, w);
                LONG_VECTOR.cast(ph1.and(xv1)).intoArray(mvs, w + COUNT);
                phIn = tops >>> COUNT;
                mhIn = carries >>> COUNT;
            }
            differences[j] = (byte) (phIn - mhIn);
        }
    }
}
