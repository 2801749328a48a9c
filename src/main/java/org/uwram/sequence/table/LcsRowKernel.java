package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.sequence.table.LcsStrip.BITS;
import static org.uwram.sequence.table.LcsStrip.ONES;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * {@code V = (V + (V & M)) | (V & ~M)}, where V has a zero in each row at which the LCS grows and M marks the rows that
 * match the column's symbol: Crochemore, Iliopoulos, Pinzon and Reid (2001), in the layout of {@link LcsStrip}.
 */
final class LcsRowKernel {
    private static final VectorShuffle<Long> ONE_LANE_UP =
            VectorShuffle.fromOp(LONGS, lane -> (lane + COUNT - 1) % COUNT);
    private static final LongVector FIRST_LANE = LongVector.zero(LONGS).withLane(0, 1);
    private static final LongVector ALL_BUT_LAST_LANE = broadcast(LONGS, 1).withLane(COUNT - 1, 0);

    private LcsRowKernel() {}

    /**
     * Sweeps columns until one leaves carries that must pass a lane's first word. It returns that column, or else
     * {@code to}.
     */
    static int sweep(LcsStrip strip, int[] maskStarts, int from, int to, byte[] differences, int offset) {
        long[] v = strip.v, masks = strip.masks.bits;
        int words = strip.words;
        LongVector first = fromArray(LONGS, v, 0);
        int j = from;
        for (; j != to; j++) {
            int mask = maskStarts[j];
            LongVector matched = LONG_VECTOR.cast(fromArray(LONGS, masks, mask)).and(first),
                    sum = matched.add(first),
                    carry = sum.lanewise(LSHR, BITS);
            first = sum.and(ONES).or(matched.lanewise(XOR, first));
            for (int w = COUNT; w < words; w += COUNT) {
                // Without the casts, C2 may box the carry if other code has used another species.
                LongVector old = LONG_VECTOR.cast(fromArray(LONGS, v, w));
                matched = LONG_VECTOR.cast(fromArray(LONGS, masks, mask + w)).and(old);
                sum = old.add(matched).add(carry);
                carry = sum.lanewise(LSHR, BITS);
                LONG_VECTOR.cast(sum.and(ONES).or(old.lanewise(XOR, matched))).intoArray(v, w);
            }
            long entering = (long) differences[offset + j] >>> 63,
                    carries = (broadcast(LONGS, 0).compare(LT, carry).toLong() << 1) | entering;
            // The next column waits for this, so it does not go by way of those bits.
            sum = ALL_BUT_LAST_LANE
                    .and(carry)
                    .rearrange(ONE_LANE_UP)
                    .add(FIRST_LANE.and(entering).add(first));
            if (sum.lt(0L).anyTrue()) {
                strip.carries = carries;
                break;
            }
            first = sum.or(first);
            differences[offset + j] = (byte) (1 - 2 * (carries >>> COUNT));
        }
        LONG_VECTOR.cast(first).intoArray(v, 0);
        return j;
    }
}
