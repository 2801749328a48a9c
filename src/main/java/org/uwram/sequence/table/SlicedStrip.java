package org.uwram.sequence.table;

import static org.uwram.lanes.Lanes.COUNT;

import java.util.Arrays;
import org.uwram.runtime.Ticker;
import org.uwram.text.Bytes;

/**
 * A strip of a table at one bit a cell. Only code that may use vectors touches this class.
 *
 * <p>The rows are cut into as many slices as a vector has bits. Each slice runs a few columns behind the one above, so
 * the bits of a vector are cells of one slanted diagonal, and a sweep has no shift and no carry. Slice s is bit
 * {@code s / lanes} of lane {@code s % lanes}. The table has a vector for each plane of each row of a slice: the symbol's
 * bits, complemented so that XOR means "equal", and the vertical difference. The edge has the same for each column in
 * hand, with the horizontal difference.
 */
final class SlicedStrip {
    /** Fewer would notice an interrupt sooner, and slow the sweep. */
    private static final int STEPS_A_TICK = 1024;

    private final Slicing slicing;
    private final boolean edits;
    private final long[] edge;
    private long[] table = {};

    SlicedStrip(Slicing slicing) {
        this.slicing = slicing;
        edits = slicing.metric == Metric.EDITS;
        edge = new long[slicing.columns * slicing.planes * COUNT];
    }

    /** As {@link Strip#sweep}. Only the table's top strip may have rows that are no multiple of a vector's bits. */
    void sweep(Slice rows, Slice columns, int from, int to, byte[] differences, Ticker ticker) {
        int depth = Math.ceilDiv(rows.length, Long.SIZE * COUNT), last = Math.ceilDiv(rows.length, depth) - 1;
        load(rows, depth, depth * (last + 1) - rows.length);
        // A slice that has not started gets columns that fall by one, which leave it as it is whatever their symbols.
        for (int at = 0; at < edge.length; at += COUNT) {
            Arrays.fill(edge, at, at + COUNT, (edits && at / COUNT % slicing.planes == slicing.planes - 1) ? -1 : 0);
        }
        int steps = Math.ceilDiv(to - from, slicing.columns) + last;
        for (int step = 0; step < steps; step += STEPS_A_TICK) {
            int count = Math.min(STEPS_A_TICK, steps - step);
            for (int j = from + step * slicing.columns, end = j + count * slicing.columns; j < end; j += slicing.columns) {
                step(columns, j, from, to, last, differences);
            }
            ticker.advance((double) rows.length * count / steps);
        }
    }

    /** Columns from j on enter the first slice, and earlier ones leave the last. */
    private void step(Slice columns, int j, int from, int to, int last, byte[] differences) {
        int width = slicing.columns, planes = slicing.planes, symbolPlanes = slicing.symbolPlanes;
        long entering = 0;
        for (int c = Math.min(width, to - j) - 1; c >= 0; c--) {
            int difference = differences[j + c], rises = (difference + 1) >> 1, falls = edits ? difference >>> 31 : 0;
            entering = (entering << planes) | columns.at(j + c) | ((rises + 2L * falls) << symbolPlanes);
        }
        SlicedEdgeKernel.moveDown(edge, entering);
        switch (slicing) {
            case BASE_INDELS -> SlicedLcsKernel.sweepBases(table, edge);
            case TEXT_INDELS -> SlicedLcsKernel.sweepText(table, edge);
            case BASE_EDITS -> SlicedEditKernel.sweep(table, edge);
        }
        int left = j - last * width, bit = last / COUNT, at = symbolPlanes * COUNT + last % COUNT;
        for (int k = left, end = left < from ? left : Math.min(to, left + width); k < end; k++, at += planes * COUNT) {
            long rises = (edge[at] >>> bit) & 1;
            differences[k] = (byte) (edits ? rises - ((edge[at + COUNT] >>> bit) & 1) : 2 * rises - 1);
        }
    }

    /** The first slice starts with spare rows, which fall by one, and so pass on the rising row above the table. */
    private void load(Slice rows, int depth, int spare) {
        int planes = slicing.planes, symbolPlanes = slicing.symbolPlanes;
        table = table.length == depth * planes * COUNT ? table : new long[depth * planes * COUNT];
        for (int row = 0; row < depth; row++) {
            for (int lane = 0; lane < COUNT; lane++) {
                int at = row * planes * COUNT + lane;
                for (int plane = 0; plane < planes; plane++) {
                    table[at + plane * COUNT] = (edits && plane == symbolPlanes) ? -1 : 0;
                }
                for (int bit = 0; bit < Long.SIZE; bit += Byte.SIZE) {
                    long bits = ~Bytes.transpose(eightSymbols(rows, (bit * COUNT + lane) * depth + row - spare, COUNT * depth));
                    for (int plane = 0; plane < symbolPlanes; plane++) {
                        table[at + plane * COUNT] |= ((bits >>> (Byte.SIZE * plane)) & 0xFF) << bit;
                    }
                }
            }
            for (int plane = symbolPlanes; row < spare && plane < planes; plane++) {
                table[(row * planes + plane) * COUNT] ^= 1;
            }
        }
    }

    private static long eightSymbols(Slice rows, int first, int stride) {
        long symbols = 0;
        for (int k = 0, i = first; k < Long.BYTES; k++, i += stride) {
            symbols |= (i >= 0 && i < rows.length) ? (long) rows.at(i) << (Byte.SIZE * k) : 0;
        }
        return symbols;
    }
}
