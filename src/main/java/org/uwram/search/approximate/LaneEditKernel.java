package org.uwram.search.approximate;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.INTS;
import static org.uwram.lanes.Lanes.INT_VECTOR;

import jdk.incubator.vector.IntVector;
import org.uwram.align.MyersWord;
import org.uwram.search.scan.LaneState;

/**
 * {@link MyersWord}'s step with another piece of a pattern in each int lane (Myers, JACM 1999).
 * All lanes read the same symbol, so their masks are one load. The piece's last row is the sign bit:
 *
 * <pre>
 * excess += (Ph &gt;&gt;&gt; 31) - (Mh &gt;&gt;&gt; 31)        hits |= excess
 * </pre>
 *
 * <p>Each step waits for the one before, so {@code Xh | Pv} is taken as {@code sum | Eq | Pv}, which is two operations
 * sooner.
 */
final class LaneEditKernel {
    private static final int WIDTH = INTS.length();

    private LaneEditKernel() {}

    /** Reads the state's symbols. Makes the hits negative in each lane whose piece ends there, and says if any is. */
    static boolean steps(int[][] masks, int lanes, LaneState state) {
        int any = 0;
        for (int lane = 0; lane < lanes; lane += 2 * WIDTH) {
            any |= twoVectors(masks, lane, state);
        }
        return any < 0;
    }

    /** One vector works while the other waits for its last step. */
    private static int twoVectors(int[][] masks, int lane, LaneState state) {
        int[] symbols = state.symbols;
        int count = state.symbolCount, next = lane + WIDTH;
        IntVector pv0 = fromArray(INTS, state.pv, lane), pv1 = fromArray(INTS, state.pv, next);
        IntVector mv0 = fromArray(INTS, state.mv, lane), mv1 = fromArray(INTS, state.mv, next);
        IntVector excess0 = fromArray(INTS, state.excess, lane), excess1 = fromArray(INTS, state.excess, next);
        IntVector hits0 = IntVector.zero(INTS), hits1 = hits0, eq, xv, sum, ph, mh;
        for (int i = 0; i != count; i++) {
            int[] row = masks[symbols[i]];
            eq = fromArray(INTS, row, lane);
            xv = eq.or(mv0);
            sum = eq.and(pv0).add(pv0);
            ph = sum.or(eq.or(pv0)).not().or(mv0);
            mh = sum.lanewise(XOR, pv0).or(eq).and(pv0);
            excess0 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess0);
            hits0 = excess0.or(hits0);
            ph = ph.add(ph);
            pv0 = mh.add(mh).or(xv.or(ph).not());
            mv0 = ph.and(xv);

            eq = fromArray(INTS, row, next);
            xv = eq.or(mv1);
            sum = eq.and(pv1).add(pv1);
            ph = sum.or(eq.or(pv1)).not().or(mv1);
            mh = sum.lanewise(XOR, pv1).or(eq).and(pv1);
            excess1 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess1);
            hits1 = excess1.or(hits1);
            ph = ph.add(ph);
            pv1 = mh.add(mh).or(xv.or(ph).not());
            mv1 = ph.and(xv);
        }
        INT_VECTOR.cast(pv0).intoArray(state.pv, lane);
        INT_VECTOR.cast(pv1).intoArray(state.pv, next);
        INT_VECTOR.cast(mv0).intoArray(state.mv, lane);
        INT_VECTOR.cast(mv1).intoArray(state.mv, next);
        INT_VECTOR.cast(excess0).intoArray(state.excess, lane);
        INT_VECTOR.cast(excess1).intoArray(state.excess, next);
        INT_VECTOR.cast(hits0).intoArray(state.hits, lane);
        INT_VECTOR.cast(hits1).intoArray(state.hits, next);
        return fromArray(INTS, state.hits, lane).or(hits1).reduceLanes(OR);
    }
}
