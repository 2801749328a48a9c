package org.uwram.sequence.table;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import org.uwram.runtime.Ticker;

/**
 * {@code V = (E | V) & ~H} and {@code H = (E | H) & ~V} at one bit a cell, for up to four symbols: the recurrence of
 * section 4.4 of the paper.
 *
 * <p>The rows are cut into as many slices as a vector has bits. Each slice runs six columns behind the one above, so
 * the bits of a vector are cells of one slanted diagonal, and the inner loop has no shift and no carry. Slice s is bit
 * {@code s / lanes} of lane {@code s % lanes}, so handing columns down a slice is a store one word further on.
 */
final class SlicedLcsKernel {
    static final int MAX_SIGMA = 4;

    /** As many as stay in AVX-512's registers, at three vectors each. */
    private static final int COLUMNS = 6;

    /** A row of the table is the two bits of its symbols, then V. A column of the edge is the same, with H. */
    private static final int PLANES = 3;

    private static final int ROW = PLANES * COUNT;
    private static final int SLOT = COUNT + 1;
    /** Fewer would notice an interrupt sooner, and slow the sweep. */
    private static final int STEPS_A_TICK = 256;

    private SlicedLcsKernel() {}

    /** Writes the differences of the indel distance along the table's last row. */
    static void lastRow(Slice a, Slice b, byte[] differences, Ticker ticker) {
        int rows = Math.ceilDiv(a.length, Long.SIZE * COUNT), slices = Math.ceilDiv(a.length, rows), last = slices - 1;
        long[] table = table(a, rows, rows * slices - a.length), edge = new long[COLUMNS * PLANES * SLOT];
        // A slice that has not started gets columns with H = 1, which leave its V at 0 whatever their symbols.
        Arrays.fill(edge, -1);
        int steps = Math.ceilDiv(b.length, COLUMNS) + last;
        for (int step = 0; step < steps; step++) {
            feed(edge, b, step * COLUMNS);
            sweep(table, edge);
            for (int c = 0, j = (step - last) * COLUMNS; j >= 0 && c < COLUMNS && j < b.length; c++, j++) {
                long h = (edge[(c * PLANES + 2) * SLOT + 1 + last % COUNT] >>> (last / COUNT)) & 1;
                differences[j] = (byte) (1 - 2 * h);
            }
            if (step % STEPS_A_TICK == 0) {
                ticker.advance((double) a.length * STEPS_A_TICK / steps);
            }
        }
    }

    /** The first slice is filled up with rows whose V is 1, which pass on the H of 0 from above. */
    private static long[] table(Slice a, int rows, int padding) {
        long[] table = new long[rows * ROW];
        for (int row = 0; row < padding; row++) {
            table[row * ROW + 2 * COUNT] = 1;
        }
        for (int i = 0, slice = 0, row = padding; i < a.length; i++) {
            int at = row * ROW + slice % COUNT;
            table[at] |= (a.at(i) & 1L) << (slice / COUNT);
            table[at + COUNT] |= ((a.at(i) >> 1) & 1L) << (slice / COUNT);
            row = row + 1 == rows ? 0 : row + 1;
            slice += row == 0 ? 1 : 0;
        }
        return table;
    }

    /** Completes the move down a slice: the last lane wraps to the first, one bit up, and new columns enter. */
    private static void feed(long[] edge, Slice b, int first) {
        for (int c = 0; c < COLUMNS; c++) {
            int symbol = first + c < b.length ? b.at(first + c) : 0;
            for (int plane = 0; plane < PLANES; plane++) {
                int at = (c * PLANES + plane) * SLOT;
                edge[at] = (edge[at + COUNT] << 1) | ((symbol >> plane) & 1);
            }
        }
    }

    private static void sweep(long[] table, long[] edge) {
        LongVector a0 = fromArray(LONGS, edge, 0),
                a1 = fromArray(LONGS, edge, SLOT),
                ha = fromArray(LONGS, edge, 2 * SLOT);
        LongVector b0 = fromArray(LONGS, edge, 3 * SLOT),
                b1 = fromArray(LONGS, edge, 4 * SLOT),
                hb = fromArray(LONGS, edge, 5 * SLOT);
        LongVector c0 = fromArray(LONGS, edge, 6 * SLOT),
                c1 = fromArray(LONGS, edge, 7 * SLOT),
                hc = fromArray(LONGS, edge, 8 * SLOT);
        LongVector d0 = fromArray(LONGS, edge, 9 * SLOT),
                d1 = fromArray(LONGS, edge, 10 * SLOT),
                hd = fromArray(LONGS, edge, 11 * SLOT);
        LongVector e0 = fromArray(LONGS, edge, 12 * SLOT),
                e1 = fromArray(LONGS, edge, 13 * SLOT),
                he = fromArray(LONGS, edge, 14 * SLOT);
        LongVector f0 = fromArray(LONGS, edge, 15 * SLOT),
                f1 = fromArray(LONGS, edge, 16 * SLOT),
                hf = fromArray(LONGS, edge, 17 * SLOT);
        for (int i = 0; i != table.length; i += ROW) {
            LongVector x0 = fromArray(LONGS, table, i), x1 = fromArray(LONGS, table, i + COUNT);
            LongVector v = fromArray(LONGS, table, i + 2 * COUNT), w, ne;
            ne = x0.lanewise(XOR, a0).or(x1.lanewise(XOR, a1));
            w = ne.not().or(v).and(ha.not());
            ha = ne.not().or(ha).and(v.not());
            ne = x0.lanewise(XOR, b0).or(x1.lanewise(XOR, b1));
            v = ne.not().or(w).and(hb.not());
            hb = ne.not().or(hb).and(w.not());
            ne = x0.lanewise(XOR, c0).or(x1.lanewise(XOR, c1));
            w = ne.not().or(v).and(hc.not());
            hc = ne.not().or(hc).and(v.not());
            ne = x0.lanewise(XOR, d0).or(x1.lanewise(XOR, d1));
            v = ne.not().or(w).and(hd.not());
            hd = ne.not().or(hd).and(w.not());
            ne = x0.lanewise(XOR, e0).or(x1.lanewise(XOR, e1));
            w = ne.not().or(v).and(he.not());
            he = ne.not().or(he).and(v.not());
            ne = x0.lanewise(XOR, f0).or(x1.lanewise(XOR, f1));
            v = ne.not().or(w).and(hf.not());
            hf = ne.not().or(hf).and(w.not());
            v.intoArray(table, i + 2 * COUNT);
        }
        ha.intoArray(edge, 2 * SLOT + 1);
        hb.intoArray(edge, 5 * SLOT + 1);
        hc.intoArray(edge, 8 * SLOT + 1);
        hd.intoArray(edge, 11 * SLOT + 1);
        he.intoArray(edge, 14 * SLOT + 1);
        hf.intoArray(edge, 17 * SLOT + 1);
        for (int at = 0; at != edge.length; at += PLANES * SLOT) {
            fromArray(LONGS, edge, at).intoArray(edge, at + 1);
            fromArray(LONGS, edge, at + SLOT).intoArray(edge, at + SLOT + 1);
        }
    }
}
