package org.uwram.bench.baseline;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A bare loop for the LCS and edit distance of DNA at one bit a cell, with no carry and no shift in the inner loop, in
 * the layout of the product's sliced LCS. The rows' symbol planes are stored complemented, so equality needs no NOT.
 * The LCS keeps H complemented too: V' = ~H & (E | V), and ~H' = V ^ ~H ^ V'. The edit distance has no band.
 */
public final class Sliced {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int LANES = LONGS.length(), SLOT = LANES + 1;

    private Sliced() {}

    public static long lcs(byte[] a, byte[] b) {
        return b.length - lastRow(a, b, false);
    }

    public static long distance(byte[] a, byte[] b) {
        return a.length + lastRow(a, b, true);
    }

    /** Sums the last row's horizontal differences. Padding rows and idle columns leave what crosses them unchanged. */
    private static long lastRow(byte[] a, byte[] b, boolean edits) {
        int planes = edits ? 4 : 3, columns = edits ? 3 : 6, rows = Math.ceilDiv(a.length, 64 * LANES);
        int slices = Math.ceilDiv(a.length, rows), padding = rows * slices - a.length, last = slices - 1;
        int paddingBits = edits ? 8 : 4, startBits = edits ? 4 : 0;
        long[] table = new long[rows * planes * LANES], edge = new long[columns * planes * SLOT];
        for (int i = 0; i < rows * slices; i++) {
            int slice = i / rows, at = i % rows * planes * LANES + slice % LANES;
            int bits = i < padding ? paddingBits : ((~a[i - padding] >> 1) & 3) | startBits;
            for (int p = 0; p < planes; p++) {
                table[at + p * LANES] |= ((bits >> p) & 1L) << (slice / LANES);
            }
        }
        for (int c = 0; edits && c < columns; c++) {
            Arrays.fill(edge, (c * 4 + 3) * SLOT, (c * 4 + 4) * SLOT, -1);
        }
        long sum = 0;
        for (int step = 0; step < Math.ceilDiv(b.length, columns) + last; step++) {
            for (int c = 0, j = step * columns; c < columns; c++, j++) {
                int bits = (j < b.length ? (b[j] >> 1) & 3 : 0) | 4;
                for (int p = 0; p < planes; p++) {
                    int at = (c * planes + p) * SLOT;
                    edge[at] = (edge[at + LANES] << 1) | ((bits >> p) & 1);
                }
            }
            if (edits) {
                editSweep(table, edge);
            } else {
                lcsSweep(table, edge);
            }
            for (int c = 0, j = (step - last) * columns; c < columns; c++, j++) {
                int at = c * planes * SLOT, out = at + 2 * SLOT + 1 + last % LANES;
                fromArray(LONGS, edge, at).intoArray(edge, at + 1);
                fromArray(LONGS, edge, at + SLOT).intoArray(edge, at + SLOT + 1);
                if (j >= 0 && j < b.length) {
                    sum += (edge[out] >>> (last / LANES)) & 1;
                    if (edits) {
                        sum -= (edge[out + SLOT] >>> (last / LANES)) & 1;
                    }
                }
            }
        }
        return sum;
    }

    private static void lcsSweep(long[] table, long[] edge) {
        LongVector a0 = fromArray(LONGS, edge, 0),
                b0 = fromArray(LONGS, edge, SLOT),
                h0 = fromArray(LONGS, edge, 2 * SLOT);
        LongVector a1 = fromArray(LONGS, edge, 3 * SLOT),
                b1 = fromArray(LONGS, edge, 4 * SLOT),
                h1 = fromArray(LONGS, edge, 5 * SLOT);
        LongVector a2 = fromArray(LONGS, edge, 6 * SLOT),
                b2 = fromArray(LONGS, edge, 7 * SLOT),
                h2 = fromArray(LONGS, edge, 8 * SLOT);
        LongVector a3 = fromArray(LONGS, edge, 9 * SLOT),
                b3 = fromArray(LONGS, edge, 10 * SLOT),
                h3 = fromArray(LONGS, edge, 11 * SLOT);
        LongVector a4 = fromArray(LONGS, edge, 12 * SLOT),
                b4 = fromArray(LONGS, edge, 13 * SLOT),
                h4 = fromArray(LONGS, edge, 14 * SLOT);
        LongVector a5 = fromArray(LONGS, edge, 15 * SLOT),
                b5 = fromArray(LONGS, edge, 16 * SLOT),
                h5 = fromArray(LONGS, edge, 17 * SLOT);
        for (int i = 0; i != table.length; i += 3 * LANES) {
            LongVector x = fromArray(LONGS, table, i),
                    y = fromArray(LONGS, table, i + LANES),
                    v = fromArray(LONGS, table, i + 2 * LANES);
            LongVector e, t;
            e = x.lanewise(XOR, a0).and(y.lanewise(XOR, b0));
            t = e.or(v).and(h0);
            h0 = v.lanewise(XOR, h0).lanewise(XOR, t);
            v = t;
            e = x.lanewise(XOR, a1).and(y.lanewise(XOR, b1));
            t = e.or(v).and(h1);
            h1 = v.lanewise(XOR, h1).lanewise(XOR, t);
            v = t;
            e = x.lanewise(XOR, a2).and(y.lanewise(XOR, b2));
            t = e.or(v).and(h2);
            h2 = v.lanewise(XOR, h2).lanewise(XOR, t);
            v = t;
            e = x.lanewise(XOR, a3).and(y.lanewise(XOR, b3));
            t = e.or(v).and(h3);
            h3 = v.lanewise(XOR, h3).lanewise(XOR, t);
            v = t;
            e = x.lanewise(XOR, a4).and(y.lanewise(XOR, b4));
            t = e.or(v).and(h4);
            h4 = v.lanewise(XOR, h4).lanewise(XOR, t);
            v = t;
            e = x.lanewise(XOR, a5).and(y.lanewise(XOR, b5));
            t = e.or(v).and(h5);
            h5 = v.lanewise(XOR, h5).lanewise(XOR, t);
            v = t;
            v.intoArray(table, i + 2 * LANES);
        }
        h0.intoArray(edge, 2 * SLOT + 1);
        h1.intoArray(edge, 5 * SLOT + 1);
        h2.intoArray(edge, 8 * SLOT + 1);
        h3.intoArray(edge, 11 * SLOT + 1);
        h4.intoArray(edge, 14 * SLOT + 1);
        h5.intoArray(edge, 17 * SLOT + 1);
    }

    private static void editSweep(long[] table, long[] edge) {
        LongVector a0 = fromArray(LONGS, edge, 0),
                b0 = fromArray(LONGS, edge, SLOT),
                ph0 = fromArray(LONGS, edge, 2 * SLOT),
                mh0 = fromArray(LONGS, edge, 3 * SLOT);
        LongVector a1 = fromArray(LONGS, edge, 4 * SLOT),
                b1 = fromArray(LONGS, edge, 5 * SLOT),
                ph1 = fromArray(LONGS, edge, 6 * SLOT),
                mh1 = fromArray(LONGS, edge, 7 * SLOT);
        LongVector a2 = fromArray(LONGS, edge, 8 * SLOT),
                b2 = fromArray(LONGS, edge, 9 * SLOT),
                ph2 = fromArray(LONGS, edge, 10 * SLOT),
                mh2 = fromArray(LONGS, edge, 11 * SLOT);
        for (int i = 0; i != table.length; i += 4 * LANES) {
            LongVector x = fromArray(LONGS, table, i),
                    y = fromArray(LONGS, table, i + LANES),
                    pv = fromArray(LONGS, table, i + 2 * LANES),
                    mv = fromArray(LONGS, table, i + 3 * LANES);
            LongVector e, s, t;
            e = x.lanewise(XOR, a0).and(y.lanewise(XOR, b0)).or(mv).or(mh0);
            s = e.or(ph0).not().or(mh0);
            t = e.and(ph0);
            ph0 = e.or(pv).not().or(mv);
            mh0 = e.and(pv);
            pv = s;
            mv = t;
            e = x.lanewise(XOR, a1).and(y.lanewise(XOR, b1)).or(mv).or(mh1);
            s = e.or(ph1).not().or(mh1);
            t = e.and(ph1);
            ph1 = e.or(pv).not().or(mv);
            mh1 = e.and(pv);
            pv = s;
            mv = t;
            e = x.lanewise(XOR, a2).and(y.lanewise(XOR, b2)).or(mv).or(mh2);
            s = e.or(ph2).not().or(mh2);
            t = e.and(ph2);
            ph2 = e.or(pv).not().or(mv);
            mh2 = e.and(pv);
            pv = s;
            mv = t;
            pv.intoArray(table, i + 2 * LANES);
            mv.intoArray(table, i + 3 * LANES);
        }
        ph0.intoArray(edge, 2 * SLOT + 1);
        mh0.intoArray(edge, 3 * SLOT + 1);
        ph1.intoArray(edge, 6 * SLOT + 1);
        mh1.intoArray(edge, 7 * SLOT + 1);
        ph2.intoArray(edge, 10 * SLOT + 1);
        mh2.intoArray(edge, 11 * SLOT + 1);
    }
}
