package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.LongVector;

/**
 * One cell of Myers's recurrence (1999) for each bit, in the layout of {@link SlicedStrip}. P and M mark a cell that is
 * one more or one less than its neighbour above (v) or to the left (h), and D one that equals its diagonal neighbour:
 *
 * <pre>
 * D = E | Mv | Mh     Pv' = Mh | ~(D | Ph)     Mv' = D &amp; Ph     Ph' = Mv | ~(D | Pv)     Mh' = D &amp; Pv
 * </pre>
 */
final class SlicedEditKernel {
    private SlicedEditKernel() {}

    /** Four columns, with two planes for a symbol. */
    static void sweep(long[] table, int size, long[] edge) {
        LongVector a0 = fromArray(LONGS, edge, 0),
                a1 = fromArray(LONGS, edge, COUNT),
                aPh = fromArray(LONGS, edge, 2 * COUNT),
                aMh = fromArray(LONGS, edge, 3 * COUNT);
        LongVector b0 = fromArray(LONGS, edge, 4 * COUNT),
                b1 = fromArray(LONGS, edge, 5 * COUNT),
                bPh = fromArray(LONGS, edge, 6 * COUNT),
                bMh = fromArray(LONGS, edge, 7 * COUNT);
        LongVector c0 = fromArray(LONGS, edge, 8 * COUNT),
                c1 = fromArray(LONGS, edge, 9 * COUNT),
                cPh = fromArray(LONGS, edge, 10 * COUNT),
                cMh = fromArray(LONGS, edge, 11 * COUNT);
        LongVector d0 = fromArray(LONGS, edge, 12 * COUNT),
                d1 = fromArray(LONGS, edge, 13 * COUNT),
                dPh = fromArray(LONGS, edge, 14 * COUNT),
                dMh = fromArray(LONGS, edge, 15 * COUNT);
        for (int i = 0; i != size; i += 4 * COUNT) {
            LongVector x0 = fromArray(LONGS, table, i), x1 = fromArray(LONGS, table, i + COUNT);
            LongVector pv = fromArray(LONGS, table, i + 2 * COUNT),
                    mv = fromArray(LONGS, table, i + 3 * COUNT),
                    pw,
                    mw,
                    d;
            d = x0.lanewise(XOR, a0).and(x1.lanewise(XOR, a1)).or(mv).or(aMh);
            pw = d.or(aPh).not().or(aMh);
            mw = d.and(aPh);
            aPh = d.or(pv).not().or(mv);
            aMh = d.and(pv);
            d = x0.lanewise(XOR, b0).and(x1.lanewise(XOR, b1)).or(mw).or(bMh);
            pv = d.or(bPh).not().or(bMh);
            mv = d.and(bPh);
            bPh = d.or(pw).not().or(mw);
            bMh = d.and(pw);
            d = x0.lanewise(XOR, c0).and(x1.lanewise(XOR, c1)).or(mv).or(cMh);
            pw = d.or(cPh).not().or(cMh);
            mw = d.and(cPh);
            cPh = d.or(pv).not().or(mv);
            cMh = d.and(pv);
            d = x0.lanewise(XOR, d0).and(x1.lanewise(XOR, d1)).or(mw).or(dMh);
            pv = d.or(dPh).not().or(dMh);
            mv = d.and(dPh);
            dPh = d.or(pw).not().or(mw);
            dMh = d.and(pw);
            pv.intoArray(table, i + 2 * COUNT);
            mv.intoArray(table, i + 3 * COUNT);
        }
        aPh.intoArray(edge, 2 * COUNT);
        aMh.intoArray(edge, 3 * COUNT);
        bPh.intoArray(edge, 6 * COUNT);
        bMh.intoArray(edge, 7 * COUNT);
        cPh.intoArray(edge, 10 * COUNT);
        cMh.intoArray(edge, 11 * COUNT);
        dPh.intoArray(edge, 14 * COUNT);
        dMh.intoArray(edge, 15 * COUNT);
    }
}
