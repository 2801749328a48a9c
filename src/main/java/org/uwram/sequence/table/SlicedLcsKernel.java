package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.LongVector;

/**
 * {@code V' = (E | V) & ~H} and {@code H' = (E | H) & ~V} at one bit a cell: the recurrence of section 4.4 of the
 * paper, in the layout of {@link SlicedStrip}. The edge holds {@code G = ~H}, so that {@code V' = (E | V) & G} and
 * {@code G' = V ^ G ^ V'} need no NOT, which is an instruction of its own on AVX2.
 */
final class SlicedLcsKernel {
    private SlicedLcsKernel() {}

    /** Six columns, with two planes for a symbol: as many as stay in the registers of AVX-512. */
    static void sweep(long[] table, int size, long[] edge) {
        LongVector a0 = fromArray(LONGS, edge, 0),
                a1 = fromArray(LONGS, edge, COUNT),
                ag = fromArray(LONGS, edge, 2 * COUNT);
        LongVector b0 = fromArray(LONGS, edge, 3 * COUNT),
                b1 = fromArray(LONGS, edge, 4 * COUNT),
                bg = fromArray(LONGS, edge, 5 * COUNT);
        LongVector c0 = fromArray(LONGS, edge, 6 * COUNT),
                c1 = fromArray(LONGS, edge, 7 * COUNT),
                cg = fromArray(LONGS, edge, 8 * COUNT);
        LongVector d0 = fromArray(LONGS, edge, 9 * COUNT),
                d1 = fromArray(LONGS, edge, 10 * COUNT),
                dg = fromArray(LONGS, edge, 11 * COUNT);
        LongVector e0 = fromArray(LONGS, edge, 12 * COUNT),
                e1 = fromArray(LONGS, edge, 13 * COUNT),
                eg = fromArray(LONGS, edge, 14 * COUNT);
        LongVector f0 = fromArray(LONGS, edge, 15 * COUNT),
                f1 = fromArray(LONGS, edge, 16 * COUNT),
                fg = fromArray(LONGS, edge, 17 * COUNT);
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
            v.intoArray(table, i + 2 * COUNT);
        }
        ag.intoArray(edge, 2 * COUNT);
        bg.intoArray(edge, 5 * COUNT);
        cg.intoArray(edge, 8 * COUNT);
        dg.intoArray(edge, 11 * COUNT);
        eg.intoArray(edge, 14 * COUNT);
        fg.intoArray(edge, 17 * COUNT);
    }

    /** The same, with the symbols read where they are used. In variables, they would be spilt at every step. */
    static void sweepWithFewRegisters(long[] table, int size, long[] edge) {
        LongVector ag = fromArray(LONGS, edge, 2 * COUNT);
        LongVector bg = fromArray(LONGS, edge, 5 * COUNT);
        LongVector cg = fromArray(LONGS, edge, 8 * COUNT);
        LongVector dg = fromArray(LONGS, edge, 11 * COUNT);
        LongVector eg = fromArray(LONGS, edge, 14 * COUNT);
        LongVector fg = fromArray(LONGS, edge, 17 * COUNT);
        for (int i = 0; i != size; i += 3 * COUNT) {
            LongVector x0 = fromArray(LONGS, table, i), x1 = fromArray(LONGS, table, i + COUNT);
            LongVector v = fromArray(LONGS, table, i + 2 * COUNT), w, e;
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 0)).and(x1.lanewise(XOR, fromArray(LONGS, edge, COUNT)));
            w = e.or(v).and(ag);
            ag = v.lanewise(XOR, ag).lanewise(XOR, w);
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 3 * COUNT))
                    .and(x1.lanewise(XOR, fromArray(LONGS, edge, 4 * COUNT)));
            v = e.or(w).and(bg);
            bg = w.lanewise(XOR, bg).lanewise(XOR, v);
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 6 * COUNT))
                    .and(x1.lanewise(XOR, fromArray(LONGS, edge, 7 * COUNT)));
            w = e.or(v).and(cg);
            cg = v.lanewise(XOR, cg).lanewise(XOR, w);
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 9 * COUNT))
                    .and(x1.lanewise(XOR, fromArray(LONGS, edge, 10 * COUNT)));
            v = e.or(w).and(dg);
            dg = w.lanewise(XOR, dg).lanewise(XOR, v);
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 12 * COUNT))
                    .and(x1.lanewise(XOR, fromArray(LONGS, edge, 13 * COUNT)));
            w = e.or(v).and(eg);
            eg = v.lanewise(XOR, eg).lanewise(XOR, w);
            e = x0.lanewise(XOR, fromArray(LONGS, edge, 15 * COUNT))
                    .and(x1.lanewise(XOR, fromArray(LONGS, edge, 16 * COUNT)));
            v = e.or(w).and(fg);
            fg = w.lanewise(XOR, fg).lanewise(XOR, v);
            v.intoArray(table, i + 2 * COUNT);
        }
        ag.intoArray(edge, 2 * COUNT);
        bg.intoArray(edge, 5 * COUNT);
        cg.intoArray(edge, 8 * COUNT);
        dg.intoArray(edge, 11 * COUNT);
        eg.intoArray(edge, 14 * COUNT);
        fg.intoArray(edge, 17 * COUNT);
    }
}
