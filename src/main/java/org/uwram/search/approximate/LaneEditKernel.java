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
 * <p>Each step waits for the one before, so the step is arranged to be seven operations deep. It keeps {@code ~Mv} and
 * {@code ~Ph}, which spares every NOT on the way, and takes {@code Xh | Pv} as {@code sum | Eq | Pv}. Shifting {@code
 * ~Ph} must bring in a one. The lowest row, which no piece uses, supplies it: there {@code Eq} and {@code ~Xv} are both
 * set.
 *
 * <p>The masks are cast as they are loaded. Without that, JDK 21 allocates at each step once it has had to compile the
 * loop several times, which {@code -XX:PerMethodTrapLimit=0} imitates.
 */
final class LaneEditKernel {
    private static final int WIDTH = INTS.length();

    /** All but the lowest. */
    private static final int PIECE_ROWS = ~1;

    private LaneEditKernel() {}

    /** Reads the state's symbols. Makes the hits negative in each lane whose piece ends there, and says if any is. */
    static boolean steps(int[][] masks, int lanes, LaneState state) {
        int any = 0;
        for (int lane = 0; lane < lanes; lane += 3 * WIDTH) {
            any |= lanes - lane > WIDTH ? threeVectors(masks, lane, state) : oneVector(masks, lane, state);
        }
        return any < 0;
    }

    private static int oneVector(int[][] masks, int lane, LaneState state) {
        int[] symbols = state.symbols;
        int count = state.symbolCount;
        IntVector pv = fromArray(INTS, state.pv, lane), notMv = fromArray(INTS, state.notMv, lane);
        IntVector excess = fromArray(INTS, state.excess, lane), hits = IntVector.zero(INTS);
        IntVector eq, notXv, sum, notPh, ph, mh;
        for (int i = 0; i != count; i++) {
            int[] row = masks[symbols[i]];
            eq = INT_VECTOR.cast(fromArray(INTS, row, lane));
            notXv = eq.lanewise(XOR, PIECE_ROWS).and(notMv);
            sum = eq.and(pv).add(pv);
            notPh = sum.or(eq.or(pv)).and(notMv);
            mh = sum.lanewise(XOR, pv).or(eq).and(pv);
            ph = notPh.lanewise(XOR, PIECE_ROWS);
            excess = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess);
            hits = excess.or(hits);
            notPh = notPh.add(notPh);
            pv = mh.add(mh).or(notPh.and(notXv));
            notMv = notPh.or(notXv);
        }
        INT_VECTOR.cast(pv).intoArray(state.pv, lane);
        INT_VECTOR.cast(notMv).intoArray(state.notMv, lane);
        INT_VECTOR.cast(excess).intoArray(state.excess, lane);
        INT_VECTOR.cast(hits).intoArray(state.hits, lane);
        return fromArray(INTS, state.hits, lane).reduceLanes(OR);
    }

    /** Two vectors work while the third waits for its last step. A fourth would not fit in the registers of AVX2. */
    private static int threeVectors(int[][] masks, int first, LaneState state) {
        int[] symbols = state.symbols;
        int count = state.symbolCount, second = first + WIDTH, third = second + WIDTH;
        IntVector pv0 = fromArray(INTS, state.pv, first), notMv0 = fromArray(INTS, state.notMv, first);
        IntVector excess0 = fromArray(INTS, state.excess, first), hits0 = IntVector.zero(INTS);
        IntVector pv1 = fromArray(INTS, state.pv, second), notMv1 = fromArray(INTS, state.notMv, second);
        IntVector excess1 = fromArray(INTS, state.excess, second), hits1 = IntVector.zero(INTS);
        IntVector pv2 = fromArray(INTS, state.pv, third), notMv2 = fromArray(INTS, state.notMv, third);
        IntVector excess2 = fromArray(INTS, state.excess, third), hits2 = IntVector.zero(INTS);
        IntVector eq, notXv, sum, notPh, ph, mh;
        for (int i = 0; i != count; i++) {
            int[] row = masks[symbols[i]];
            eq = INT_VECTOR.cast(fromArray(INTS, row, first));
            notXv = eq.lanewise(XOR, PIECE_ROWS).and(notMv0);
            sum = eq.and(pv0).add(pv0);
            notPh = sum.or(eq.or(pv0)).and(notMv0);
            mh = sum.lanewise(XOR, pv0).or(eq).and(pv0);
            ph = notPh.lanewise(XOR, PIECE_ROWS);
            excess0 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess0);
            hits0 = excess0.or(hits0);
            notPh = notPh.add(notPh);
            pv0 = mh.add(mh).or(notPh.and(notXv));
            notMv0 = notPh.or(notXv);

            eq = INT_VECTOR.cast(fromArray(INTS, row, second));
            notXv = eq.lanewise(XOR, PIECE_ROWS).and(notMv1);
            sum = eq.and(pv1).add(pv1);
            notPh = sum.or(eq.or(pv1)).and(notMv1);
            mh = sum.lanewise(XOR, pv1).or(eq).and(pv1);
            ph = notPh.lanewise(XOR, PIECE_ROWS);
            excess1 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess1);
            hits1 = excess1.or(hits1);
            notPh = notPh.add(notPh);
            pv1 = mh.add(mh).or(notPh.and(notXv));
            notMv1 = notPh.or(notXv);

            eq = INT_VECTOR.cast(fromArray(INTS, row, third));
            notXv = eq.lanewise(XOR, PIECE_ROWS).and(notMv2);
            sum = eq.and(pv2).add(pv2);
            notPh = sum.or(eq.or(pv2)).and(notMv2);
            mh = sum.lanewise(XOR, pv2).or(eq).and(pv2);
            ph = notPh.lanewise(XOR, PIECE_ROWS);
            excess2 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(excess2);
            hits2 = excess2.or(hits2);
            notPh = notPh.add(notPh);
            pv2 = mh.add(mh).or(notPh.and(notXv));
            notMv2 = notPh.or(notXv);
        }
        INT_VECTOR.cast(pv0).intoArray(state.pv, first);
        INT_VECTOR.cast(notMv0).intoArray(state.notMv, first);
        INT_VECTOR.cast(excess0).intoArray(state.excess, first);
        INT_VECTOR.cast(hits0).intoArray(state.hits, first);
        INT_VECTOR.cast(pv1).intoArray(state.pv, second);
        INT_VECTOR.cast(notMv1).intoArray(state.notMv, second);
        INT_VECTOR.cast(excess1).intoArray(state.excess, second);
        INT_VECTOR.cast(hits1).intoArray(state.hits, second);
        INT_VECTOR.cast(pv2).intoArray(state.pv, third);
        INT_VECTOR.cast(notMv2).intoArray(state.notMv, third);
        INT_VECTOR.cast(excess2).intoArray(state.excess, third);
        INT_VECTOR.cast(hits2).intoArray(state.hits, third);
        return fromArray(INTS, state.hits, first).or(hits1).or(hits2).reduceLanes(OR);
    }
}
