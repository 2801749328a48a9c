package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.sequence.table.SlicedStrip.PLANE;
import static org.uwram.sequence.table.SlicedStrip.SLOT;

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
    static void sweep(long[] table, int size, long[] symbols, int at, long[] edge) {
        LongVector a0 = fromArray(LONGS, symbols, at),
                a1 = fromArray(LONGS, symbols, at + PLANE),
                aPh = fromArray(LONGS, edge, 0),
                aMh = fromArray(LONGS, edge, SLOT);
        LongVector b0 = fromArray(LONGS, symbols, at + 2 * PLANE),
                b1 = fromArray(LONGS, symbols, at + 3 * PLANE),
                bPh = fromArray(LONGS, edge, 2 * SLOT),
                bMh = fromArray(LONGS, edge, 3 * SLOT);
        LongVector c0 = fromArray(LONGS, symbols, at + 4 * PLANE),
                c1 = fromArray(LONGS, symbols, at + 5 * PLANE),
                cPh = fromArray(LONGS, edge, 4 * SLOT),
                cMh = fromArray(LONGS, edge, 5 * SLOT);
        LongVector d0 = fromArray(LONGS, symbols, at + 6 * PLANE),
                d1 = fromArray(LONGS, symbols, at + 7 * PLANE),
                dPh = fromArray(LONGS, edge, 6 * SLOT),
                dMh = fromArray(LONGS, edge, 7 * SLOT);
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
            LONG_VECTOR.cast(pv).intoArray(table, i + 2 * COUNT);
            LONG_VECTOR.cast(mv).intoArray(table, i + 3 * COUNT);
        }
        LONG_VECTOR.cast(aPh).intoArray(edge, 1);
        LONG_VECTOR.cast(aMh).intoArray(edge, SLOT + 1);
        LONG_VECTOR.cast(bPh).intoArray(edge, 2 * SLOT + 1);
        LONG_VECTOR.cast(bMh).intoArray(edge, 3 * SLOT + 1);
        LONG_VECTOR.cast(cPh).intoArray(edge, 4 * SLOT + 1);
        LONG_VECTOR.cast(cMh).intoArray(edge, 5 * SLOT + 1);
        LONG_VECTOR.cast(dPh).intoArray(edge, 6 * SLOT + 1);
        LONG_VECTOR.cast(dMh).intoArray(edge, 7 * SLOT + 1);
    }
}
