package org.uwram.sequence.table;

import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/** {@code slice[s + 1] = slice[s]} for each vector of a {@link SlicedStrip}'s edge: a shift by one slice. */
final class SlicedEdgeKernel {
    static final VectorShuffle<Long> ONE_LANE_UP = VectorShuffle.fromOp(LONGS, lane -> (lane + COUNT - 1) % COUNT);
    static final LongVector FIRST_LANE = LongVector.zero(LONGS).withLane(0, 1);

    private SlicedEdgeKernel() {}

    /** The last lane wraps to the first, one bit up. The first slice of the i-th vector takes bit i of a word. */
    static void moveDown(long[] edge, long entering) {
        for (int at = 0; at != edge.length; at += COUNT, entering >>>= 1) {
            LongVector.fromArray(LONGS, edge, at)
                    .rearrange(ONE_LANE_UP)
                    .lanewise(VectorOperators.LSHL, FIRST_LANE)
                    .or(FIRST_LANE.and(entering))
                    .intoArray(edge, at);
        }
    }
}
