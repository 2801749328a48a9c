package org.uwram.search.exact;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;

import jdk.incubator.vector.LongVector;
import org.uwram.lanes.Lanes;

/** {@code V = (V << 1 | INITIAL) & Y[c]} on one wide word: the wide Shift-And of section 5.1 of the paper. */
final class ShiftAndKernel {
    /** With two lanes, passing a bit between them takes more instructions than the scalar loop does. */
    static final boolean PAYS = COUNT > 2;

    private static final LongVector LANE_BELOW = Lanes.NUMBERS.sub(1).and(COUNT - 1);

    /** All ones in lane 0, whose carry comes from the vector before. */
    private static final LongVector FIRST_LANE = LongVector.zero(LONGS).withLane(0, -1);

    private ShiftAndKernel() {}

    /** Reads one symbol, given as its row of masks, and returns whether any pattern now matches. */
    static boolean step(ShiftAndScanner automaton, long[] state, int row) {
        LongVector carriedBefore = LongVector.zero(LONGS), accepted = carriedBefore;
        for (int w = 0, end = LONGS.loopBound(automaton.words + COUNT - 1); w != end; w += COUNT) {
            LongVector old = fromArray(LONGS, state, w), carried = LANE_BELOW.selectFrom(old.lanewise(LSHR, 63));
            LongVector next = old.lanewise(LSHL, 1)
                    .or(carried.bitwiseBlend(carriedBefore, FIRST_LANE))
                    .or(fromArray(LONGS, automaton.initial, w))
                    .and(fromArray(LONGS, automaton.masks.bits, row + w));
            LONG_VECTOR.cast(next).intoArray(state, w);
            accepted = next.and(fromArray(LONGS, automaton.accepting, w)).or(accepted);
            carriedBefore = carried;
        }
        return accepted.compare(NE, 0L).anyTrue();
    }
}
