package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.sequence.table.SlicedStrip.PLANE;
import static org.uwram.sequence.table.SlicedStrip.SLOT;

import jdk.incubator.vector.LongVector;
import org.uwram.lanes.Lanes;

/**
 * {@code V' = (E | V) & ~H} and {@code H' = (E | H) & ~V} at one bit a cell: the recurrence of section 4.4 of the
 * paper, in the layout of {@link SlicedStrip}. The edge holds {@code G = ~H}, so that {@code V' = (E | V) & G} and
 * {@code G' = V ^ G ^ V'} need no NOT, which is an instruction of its own on AVX2.
 */
final class SlicedLcsKernel {
    /** The columns that one pass takes where registers are few. */
    private static final int HALF = 3;

    private SlicedLcsKernel() {}

    /** Six columns, with two planes for a symbol. */
    static void sweep(long[] table, int size, long[] symbols, int at, long[] edge) {
        if (Lanes.FEW_REGISTERS) {
            threeColumns(table, size, symbols, at, edge, 0);
            threeColumns(table, size, symbols, at + 2 * HALF * PLANE, edge, HALF * SLOT);
        } else {
            sixColumns(table, size, symbols, at, edge);
        }
    }

    /**
     * One plane is loaded anew for each row. JDK 21 has no register left for it, and would store it and load it back
     * in every turn, which takes half as long again.
     */
    private static void threeColumns(long[] table, int size, long[] symbols, int at, long[] edge, int slot) {
        LongVector a0 = fromArray(LONGS, symbols, at),
                a1 = fromArray(LONGS, symbols, at + PLANE),
                ag = fromArray(LONGS, edge, slot);
        LongVector b0 = fromArray(LONGS, symbols, at + 2 * PLANE),
                b1 = fromArray(LONGS, symbols, at + 3 * PLANE),
                bg = fromArray(LONGS, edge, slot + SLOT);
        LongVector c1 = fromArray(LONGS, symbols, at + 5 * PLANE), cg = fromArray(LONGS, edge, slot + 2 * SLOT);
        for (int i = 0; i != size; i += 3 * COUNT) {
            LongVector x0 = fromArray(LONGS, table, i), x1 = fromArray(LONGS, table, i + COUNT);
            LongVector v = fromArray(LONGS, table, i + 2 * COUNT), w, e;
            e = x0.lanewise(XOR, a0).and(x1.lanewise(XOR, a1));
            w = e.or(v).and(ag);
            ag = v.lanewise(XOR, ag).lanewise(XOR, w);
            e = x0.lanewise(XOR, b0).and(x1.lanewise(XOR, b1));
            v = e.or(w).and(bg);
            bg = w.lanewise(XOR, bg).lanewise(XOR, v);
            e = x0.lanewise(XOR, fromArray(LONGS, symbols, at + 4 * PLANE)).and(x1.lanewise(XOR, c1));
            w = e.or(v).and(cg);
            cg = v.lanewise(XOR, cg).lanewise(XOR, w);
            LONG_VECTOR.cast(w).intoArray(table, i + 2 * COUNT);
        }
        LONG_VECTOR.cast(ag).intoArray(edge, slot + 1);
        LONG_VECTOR.cast(bg).intoArray(edge, slot + SLOT + 1);
        LONG_VECTOR.cast(cg).intoArray(edge, slot + 2 * SLOT + 1);
    }

    private static void sixColumns(long[] table, int size, long[] symbols, int at, long[] edge) {
        LongVector a0 = fromArray(LONGS, symbols, at),
                a1 = fromArray(LONGS, symbols, at + PLANE),
                ag = fromArray(LONGS, edge, 0);
        LongVector b0 = fromArray(LONGS, symbols, at + 2 * PLANE),
                b1 = fromArray(LONGS, symbols, at + 3 * PLANE),
                bg = fromArray(LONGS, edge, SLOT);
        LongVector c0 = fromArray(LONGS, symbols, at + 4 * PLANE),
                c1 = fromArray(LONGS, symbols, at + 5 * PLANE),
                cg = fromArray(LONGS, edge, 2 * SLOT);
        LongVector d0 = fromArray(LONGS, symbols, at + 6 * PLANE),
                d1 = fromArray(LONGS, symbols, at + 7 * PLANE),
                dg = fromArray(LONGS, edge, 3 * SLOT);
        LongVector e0 = fromArray(LONGS, symbols, at + 8 * PLANE),
                e1 = fromArray(LONGS, symbols, at + 9 * PLANE),
                eg = fromArray(LONGS, edge, 4 * SLOT);
        LongVector f0 = fromArray(LONGS, symbols, at + 10 * PLANE),
                f1 = fromArray(LONGS, symbols, at + 11 * PLANE),
                fg = fromArray(LONGS, edge, 5 * SLOT);
        for (int i = 0; i != size; i += 3 * COUNT) {
            LongVector x0 = fromArray(LONGS, table, i), x1 = fromArray(LONGS, table, i + COUNT);
            LongVector v = fromArray(LONGS, table, i + 2 * COUNT), w, e;
            e = x0.lanewise(XOR, a0).and(x1.lanewise(XOR, a1));
            w = e.or(v).and(ag);
            ag = v.lanewise(XOR, ag).lanewise(XOR, w);
            e = x0.lanewise(XOR, b0).and(x1.lanewise(XOR, b1));
            v = e.or(w).and(bg);
            bg = w.lanewise(XOR, bg).lanewise(XOR, v);
            e = x0.lanewise(XOR, c0).and(x1.lanewise(XOR, c1));
            w = e.or(v).and(cg);
            cg = v.lanewise(XOR, cg).lanewise(XOR, w);
            e = x0.lanewise(XOR, d0).and(x1.lanewise(XOR, d1));
            v = e.or(w).and(dg);
            dg = w.lanewise(XOR, dg).lanewise(XOR, v);
            e = x0.lanewise(XOR, e0).and(x1.lanewise(XOR, e1));
            w = e.or(v).and(eg);
            eg = v.lanewise(XOR, eg).lanewise(XOR, w);
            e = x0.lanewise(XOR, f0).and(x1.lanewise(XOR, f1));
            v = e.or(w).and(fg);
            fg = w.lanewise(XOR, fg).lanewise(XOR, v);
            LONG_VECTOR.cast(v).intoArray(table, i + 2 * COUNT);
        }
        LONG_VECTOR.cast(ag).intoArray(edge, 1);
        LONG_VECTOR.cast(bg).intoArray(edge, SLOT + 1);
        LONG_VECTOR.cast(cg).intoArray(edge, 2 * SLOT + 1);
        LONG_VECTOR.cast(dg).intoArray(edge, 3 * SLOT + 1);
        LONG_VECTOR.cast(eg).intoArray(edge, 4 * SLOT + 1);
        LONG_VECTOR.cast(fg).intoArray(edge, 5 * SLOT + 1);
    }
}
