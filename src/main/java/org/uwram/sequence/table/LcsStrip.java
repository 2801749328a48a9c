package org.uwram.sequence.table;

import java.util.Arrays;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.Ticker;
import org.uwram.runtime.WarmUp;

/**
 * A strip of the LCS table, with a bit for each row and a spare bit in each word for the carry.
 *
 * <p>Each lane has a long run of rows of its own, and steps as if no carry came in. All that such a carry would have
 * changed is to set the lowest zero of the result, so it is added afterwards, and no carry crosses a lane in the inner
 * loop.
 */
final class LcsStrip implements Strip {
    static final int BITS = Long.SIZE - 1;
    static final long ONES = Long.MAX_VALUE;

    private static final WarmUp WARM_UP = new WarmUp();

    /** Roughly, from the "lcs" benchmark. */
    private static final double NANOS_A_STEP = 0.82, NANOS_A_LANE = 1.6;

    /** With fewer, joining the lanes would cost more than they save. */
    private static final int MIN_VECTOR_ROWS = 500;

    /** So that the masks stay in the second-level cache. */
    private static final int MAX_MASK_BITS = 1 << 22;

    private static final int MAX_ROWS = 1 << 15, MIN_ROWS = 512;

    final StripMasks masks;
    long[] v = {};
    int words;

    /** From the kernel: bit l is the carry into lane l. */
    long carries;

    private final int[] maskStarts;
    private final Scratch scratch;
    private final int maxRows;

    private int lanes = 1;

    LcsStrip(int sigma, Scratch scratch) {
        this.scratch = scratch;
        maskStarts = scratch.ints(COLUMNS_A_CALL);
        masks = new StripMasks(sigma, scratch);
        maxRows = Math.clamp(MAX_MASK_BITS / Math.max(1, sigma), (int) Math.sqrt(MAX_MASK_BITS), MAX_ROWS);
    }

    /** Higher strips share the cost of joining the lanes, but widen the band. */
    @Override
    public int rows(int n, int m, double limit) {
        double joining = NANOS_A_LANE / NANOS_A_STEP * BITS * lanes() * lanes();
        int best = (int) Math.clamp(Math.sqrt(2 * joining * limit), MIN_ROWS, maxRows);
        return Math.ceilDiv(Math.max(1, n), Math.max(1, Math.max(Math.ceilDiv(n, maxRows), (n + best / 2) / best)));
    }

    @Override
    public double nanos(int n, int m, double limit) {
        int rows = rows(n, m, limit);
        return Band.width(m, limit, rows)
                * (NANOS_A_STEP * n / (BITS * lanes()) + NANOS_A_LANE * lanes() * Math.ceilDiv(n, rows));
    }

    private static int lanes() {
        return (WARM_UP.useVector(0) && Lanes.FAST_ACROSS_LANES) ? Lanes.COUNT : 1;
    }

    @Override
    public void sweep(Slice rows, boolean top, Slice columns, int from, int to, byte[] differences, Ticker ticker) {
        WARM_UP.note((long) rows.length * (to - from) / BITS);
        load(rows);
        for (int j = from, end; j < to; j = end) {
            end = Math.min(to, j + COLUMNS_A_CALL);
            sweep(columns, j, end, differences);
            ticker.advance((double) rows.length * (end - j) / (to - from));
        }
    }

    private void load(Slice rows) {
        lanes = rows.length >= MIN_VECTOR_ROWS ? lanes() : 1;
        int depth = Math.ceilDiv(rows.length, BITS * lanes);
        words = depth * lanes;
        if (v.length < words) {
            v = scratch.longs(words);
        }
        Arrays.fill(v, 0, words, ONES);
        masks.clear(rows.length, words);
        for (int word = 0; word < words; word++) {
            masks.add(
                    rows,
                    word * BITS,
                    Math.min(rows.length, (word + 1) * BITS),
                    word % depth * lanes + word / depth,
                    0);
        }
    }

    private void sweep(Slice columns, int from, int to, byte[] differences) {
        int count = to - from;
        for (int j = 0; j < count; j++) {
            maskStarts[j] = masks.startOf[columns.at(from + j)];
        }
        for (int j = 0; j < count; j++) {
            if (lanes == 1) {
                differences[from + j] =
                        (byte) (1 - 2 * scalarColumn(maskStarts[j], (long) differences[from + j] >>> 63));
            } else if ((j = LcsRowKernel.sweep(this, maskStarts, j, count, differences, from)) < count) {
                differences[from + j] = (byte) (1 - 2 * addCarries());
            }
        }
    }

    /** Returns the carry out, which is the paper's H in the last row. */
    private long addCarries() {
        for (int lane = 0; lane < lanes; lane++) {
            if (((carries >>> lane) & 1) != 0) {
                carries |= setLowestZero(lane) << (lane + 1);
            }
        }
        return carries >>> lanes;
    }

    private long scalarColumn(int mask, long carry) {
        if (mask == StripMasks.NONE) {
            return carry == 0 ? 0 : setLowestZero(0);
        }
        for (int w = 0; w < words; w++) {
            long matched = v[w] & masks.bits[mask + w], sum = v[w] + matched + carry;
            carry = sum >>> BITS;
            v[w] = (sum & ONES) | (v[w] ^ matched);
        }
        return carry;
    }

    /** Returns 1 if the lane has none. */
    private long setLowestZero(int lane) {
        for (int w = lane; w < words; w += lanes) {
            if (v[w] != ONES) {
                v[w] |= v[w] + 1;
                return 0;
            }
        }
        return 1;
    }

    @Override
    public void expect(double nanos) {
        WARM_UP.useVector((long) nanos);
    }
}
