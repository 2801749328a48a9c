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
 * {@code s / lanes} of lane {@code s % lanes}. The table has a vector for each plane of each row of a slice: the
 * symbol's bits, complemented so that XOR means "equal", and the vertical difference. Each column in hand has
 * the planes of its symbol too, and those of its horizontal difference in the edge.
 */
final class SlicedStrip implements Strip {
    /** The steps whose columns are packed and unpacked together, in loops long enough to be fast. */
    static final int BATCH = 256;

    /** The words for one plane of a column's symbols: those of a batch, then the last of the batch before. */
    static final int PLANE = BATCH + COUNT;

    /** A vector of the edge is written one word further than it is read, which moves each slice down a lane. */
    static final int SLOT = COUNT + 1;

    private final Slicing slicing;
    private final boolean edits;
    private final Scratch scratch;
    private final long[] symbols;
    private final long[] edge;
    private long[] table = {};
    private int size;

    /** What enters the first slice, last step first: a bit for each vector of the edge, and from bit 32 the symbols. */
    private final long[] entering;

    /** For each column of a batch, the words that hold its difference in the last slice. */
    private final long[] rises;

    private final long[] falls;

    SlicedStrip(Slicing slicing, Scratch scratch) {
        this.scratch = scratch;
        entering = scratch.longs(BATCH);
        this.slicing = slicing;
        edits = slicing.metric == Metric.EDITS;
        symbols = scratch.longs(slicing.columns * slicing.symbolPlanes * PLANE);
        edge = new long[slicing.columns * slicing.differencePlanes * SLOT];
        rises = scratch.longs(BATCH * slicing.columns);
        falls = edits ? scratch.longs(BATCH * slicing.columns) : rises;
    }

    @Override
    public int rows(int n, int m, double limit) {
        return slicing.stripRows(n, m, limit, Long.SIZE * COUNT);
    }

    @Override
    public double nanos(int n, int m, double limit) {
        return slicing.bandNanos(n, m, limit, Long.SIZE * COUNT);
    }

    @Override
    public void sweep(Slice rows, boolean top, Slice columns, int from, int to, byte[] differences, Ticker ticker) {
        int depth = Math.ceilDiv(rows.length, Long.SIZE * COUNT), last = Math.ceilDiv(rows.length, depth) - 1;
        load(rows, depth, depth * (last + 1) - rows.length);
        // A slice that has not started gets columns that fall by one, which leave it as it is whatever their symbols.
        for (int at = 0; at < edge.length; at += SLOT) {
            Arrays.fill(edge, at, at + SLOT, (edits && at / SLOT % 2 == 1) ? -1 : 0);
        }
        int steps = Math.ceilDiv(to - from, slicing.columns) + last;
        for (int step = 0; step < steps; step += BATCH) {
            int count = Math.min(BATCH, steps - step),
                    first = from + step * slicing.columns,
                    left = first - last * slicing.columns;
            pack(columns, differences, first, Math.min(to, first + count * slicing.columns));
            for (int plane = 0; plane < slicing.columns * slicing.symbolPlanes; plane++) {
                SlicedSymbolKernel.shiftIn(symbols, plane * PLANE, entering, Integer.SIZE + plane, count);
            }
            run(count, 1 + last % COUNT);
            unpack(differences, left, Math.max(from, left), Math.min(to, left + count * slicing.columns), last / COUNT);
            ticker.advance((double) rows.length * count / steps);
        }
    }

    private void pack(Slice columns, byte[] differences, int from, int to) {
        Arrays.fill(entering, 0, BATCH, 0);
        int width = slicing.columns, fallen = edits ? 2 : 0;
        for (int c = 0; c < width; c++) {
            int differenceBit = c * slicing.differencePlanes, symbolBit = Integer.SIZE + c * slicing.symbolPlanes;
            for (int j = from + c, at = BATCH - 1; j < to; j += width, at--) {
                int difference = ((differences[j] + 1) >> 1) | ((differences[j] >> 1) & fallen);
                entering[at] |= ((long) columns.at(j) << symbolBit) | (difference << differenceBit);
            }
        }
    }

    private void run(int steps, int leaving) {
        int stride = slicing.differencePlanes * SLOT;
        for (int step = BATCH - 1, column = 0; step != BATCH - 1 - steps; step--) {
            long bits = entering[step];
            for (int at = 0; at != edge.length; at += SLOT, bits >>>= 1) {
                edge[at] = (edge[at + COUNT] << 1) | (bits & 1);
            }
            switch (slicing) {
                case BASE_INDELS -> SlicedLcsKernel.sweep(table, size, symbols, step, edge);
                case BASE_EDITS -> SlicedEditKernel.sweep(table, size, symbols, step, edge);
            }
            for (int at = leaving; at < edge.length; at += stride, column++) {
                rises[column] = edge[at];
                if (edits) {
                    falls[column] = edge[at + SLOT];
                }
            }
        }
    }

    private void unpack(byte[] differences, int first, int from, int to, int bit) {
        for (int j = from; j < to; j++) {
            long rise = (rises[j - first] >>> bit) & 1;
            differences[j] = (byte) (rise - (((falls[j - first] >>> bit) & 1) ^ (edits ? 0 : 1)));
        }
    }

    /**
     * The rows seldom fill all the slices, so the first slice starts with spare ones. Each of those is one less than
     * the row above, which makes it hand the differences above the strip down unchanged.
     */
    private void load(Slice rows, int depth, int spare) {
        int planes = slicing.planes, symbolPlanes = slicing.symbolPlanes;
        size = depth * planes * COUNT;
        if (table.length < size) {
            table = scratch.longs(size);
        }
        for (int row = 0; row < depth; row++) {
            for (int lane = 0; lane < COUNT; lane++) {
                int at = row * planes * COUNT + lane;
                for (int plane = 0; plane < planes; plane++) {
                    table[at + plane * COUNT] = (edits && plane == symbolPlanes) ? -1 : 0;
                }
                for (int bit = 0; bit < Long.SIZE; bit += Byte.SIZE) {
                    long bits = ~Bytes.transpose(
                            rows.eightAsBytes((bit * COUNT + lane) * depth + row - spare, COUNT * depth));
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
}
