package org.uwram.search.approximate;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.INTS;
import static org.uwram.lanes.Lanes.INT_VECTOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import org.uwram.align.MyersWord;
import org.uwram.lanes.Lanes;
import org.uwram.search.pattern.Masks;
import org.uwram.text.Bytes;

/**
 * {@link MyersWord}'s step for patterns of up to 32 positions, with each int lane reading its own segment of the
 * text, as the paper's parallel automata do. It only finds a lower bound of the cost in each chunk of text.
 *
 * <p>A lane loads four bytes at once. The mask of a byte is the AND of look-ups by a few of its bits each, in tables
 * that fit a vector. So it may have too many ones, never too few.
 */
final class MyersKernel {
    /** Ends that share one least cost. Fewer would be verified more narrowly, but written out more often. */
    static final int CHUNK = 32;

    /** Covers the longest match: 32 positions and 31 insertions. */
    static final int WARM_UP = 2 * CHUNK;

    private static final int WIDTH = INTS.length();
    private static final int INDEX = Lanes.indexMask(WIDTH);

    /** Whether {@link #lookUpByBytes} finds the masks. Its one table needs 32 entries to tell the letters apart. */
    private static final boolean BY_BYTES = !Lanes.FAST_INT_LOOK_UP && WIDTH * Integer.BYTES == 32;

    /** Two vectors of lanes, so that one works while the other waits for its last step. */
    private static final int LANES = 2 * WIDTH;
    /** Longer runs repay each lane's warm-up better, but take more memory. */
    private static final int MAX_CHUNKS_A_LANE = 48;

    /** The work array holds the chunks' costs, then a chunk of text for every lane, then the lanes' state. */
    private static final int TEXT = LANES * MAX_CHUNKS_A_LANE;

    private static final int PV = TEXT + LANES * CHUNK / Integer.BYTES,
            MV = PV + LANES,
            COST = MV + LANES,
            LEAST = COST + LANES;

    /** If masks are found by bytes, those of the chunk follow. */
    private static final int MASKS = LEAST + LANES;

    static final int WORK_SIZE = MASKS + (BY_BYTES ? LANES * CHUNK : 0);

    /** The bits of a byte that one table tells apart. There are two tables, or three if they are very small. */
    private static final int BITS = Integer.numberOfTrailingZeros(WIDTH), TABLES = WIDTH <= 4 ? 3 : 2;

    private MyersKernel() {}

    /** Moves the pattern to the top of the int, so that the last row is the sign bit. The rows below match anything. */
    static int[] masks(Masks masks, int length) {
        int[] tables = new int[(BY_BYTES ? Integer.BYTES : TABLES) * WIDTH];
        for (int b = 0; b < 256; b++) {
            int mask = (int)
                    ((masks.bits[masks.row(b)] << (Integer.SIZE - length)) | ((1L << (Integer.SIZE - length)) - 1));
            if (BY_BYTES) {
                addToByteTables(tables, b, mask);
            } else {
                addToIntTables(tables, b, mask);
            }
        }
        return tables;
    }

    private static void addToIntTables(int[] tables, int b, int mask) {
        for (int table = 0; table < TABLES; table++) {
            // The bits above a byte belong to the next one, so they must make no difference.
            for (int above = 0; above < Math.max(1, (1 << ((table + 1) * BITS)) >> Byte.SIZE); above++) {
                tables[table * WIDTH + (((above << Byte.SIZE) | b) >> (table * BITS)) % WIDTH] |= mask;
            }
        }
    }

    /** Table t holds byte t of each mask, four entries to an int. */
    private static void addToByteTables(int[] tables, int b, int mask) {
        int entry = b % (WIDTH * Integer.BYTES);
        for (int table = 0; table < Integer.BYTES; table++) {
            int part = (mask >>> (table * Byte.SIZE)) & 0xFF;
            tables[table * WIDTH + entry / Integer.BYTES] |= part << (entry % Integer.BYTES * Byte.SIZE);
        }
    }

    /** Returns how many of these bytes to take in one run, or 0 if they are too few to pay for warming up. */
    static int batch(int bytes) {
        int chunks = Math.min(bytes / (LANES * CHUNK), MAX_CHUNKS_A_LANE);
        return chunks * LANES * CHUNK;
    }

    /** Sets {@code work[c]} to at most the least cost of an end in chunk c of a batch. */
    static void run(int[] masks, int length, byte[] text, int from, int to, int[] work) {
        int segment = (to - from) / LANES, chunks = segment / CHUNK;
        for (int lane = 0; lane < LANES; lane++) {
            work[PV + lane] = -1 << (Integer.SIZE - length);
            work[MV + lane] = 0;
            work[COST + lane] = length;
        }
        for (int chunk = -WARM_UP / CHUNK; chunk < chunks; chunk++) {
            for (int lane = 0; lane < LANES; lane++) {
                transpose(text, from + lane * segment + chunk * CHUNK, work, TEXT + lane);
            }
            if (BY_BYTES) {
                lookUpByBytes(masks, work);
            }
            steps(masks, work);
            for (int lane = 0; chunk >= 0 && lane < LANES; lane++) {
                work[lane * chunks + chunk] = work[LEAST + lane];
            }
        }
    }

    /** Scalar loads do this as fast as a gather would, and on every instruction set. */
    private static void transpose(byte[] text, int from, int[] work, int to) {
        for (int i = 0; i < CHUNK / Long.BYTES; i++) {
            long word = Bytes.word(text, from + i * Long.BYTES);
            work[to + 2 * i * LANES] = (int) word;
            work[to + (2 * i + 1) * LANES] = (int) (word >>> Integer.SIZE);
        }
    }

    /**
     * Finds the masks of four steps at once. Look-up t gives byte t of all four, so each lane then has four ints of
     * four bytes to transpose: first by swapping single bytes, then by swapping pairs.
     */
    private static void lookUpByBytes(int[] tables, int[] work) {
        ByteVector table0 = fromArray(INTS, tables, 0).reinterpretAsBytes(),
                table1 = fromArray(INTS, tables, WIDTH).reinterpretAsBytes(),
                table2 = fromArray(INTS, tables, 2 * WIDTH).reinterpretAsBytes(),
                table3 = fromArray(INTS, tables, 3 * WIDTH).reinterpretAsBytes();
        for (int i = 0; i != LANES * CHUNK / Integer.BYTES; i += WIDTH) {
            ByteVector entries = fromArray(INTS, work, TEXT + i).and(0x1F1F1F1F).reinterpretAsBytes();
            IntVector a = entries.selectFrom(table0).reinterpretAsInts(),
                    b = entries.selectFrom(table1).reinterpretAsInts(),
                    c = entries.selectFrom(table2).reinterpretAsInts(),
                    d = entries.selectFrom(table3).reinterpretAsInts();
            IntVector swap = a.lanewise(LSHR, 8).lanewise(XOR, b).and(0x00FF00FF);
            a = a.lanewise(XOR, swap.lanewise(LSHL, 8));
            b = b.lanewise(XOR, swap);
            swap = c.lanewise(LSHR, 8).lanewise(XOR, d).and(0x00FF00FF);
            c = c.lanewise(XOR, swap.lanewise(LSHL, 8));
            d = d.lanewise(XOR, swap);

            int lane = i & (LANES - 1), to = MASKS + (i - lane) * Integer.BYTES + lane;
            swap = a.lanewise(LSHR, 16).lanewise(XOR, c).and(0xFFFF);
            INT_VECTOR.cast(a.lanewise(XOR, swap.lanewise(LSHL, 16))).intoArray(work, to);
            INT_VECTOR.cast(c.lanewise(XOR, swap)).intoArray(work, to + 2 * LANES);
            swap = b.lanewise(LSHR, 16).lanewise(XOR, d).and(0xFFFF);
            INT_VECTOR.cast(b.lanewise(XOR, swap.lanewise(LSHL, 16))).intoArray(work, to + LANES);
            INT_VECTOR.cast(d.lanewise(XOR, swap)).intoArray(work, to + 3 * LANES);
        }
    }

    private static void steps(int[] tables, int[] work) {
        IntVector low = fromArray(INTS, tables, 0),
                middle = fromArray(INTS, tables, WIDTH),
                high = fromArray(INTS, tables, (TABLES - 1) * WIDTH);
        IntVector pv0 = fromArray(INTS, work, PV), mv0 = fromArray(INTS, work, MV), cost0 = fromArray(INTS, work, COST);
        IntVector pv1 = fromArray(INTS, work, PV + WIDTH),
                mv1 = fromArray(INTS, work, MV + WIDTH),
                cost1 = fromArray(INTS, work, COST + WIDTH);
        IntVector least0 = IntVector.broadcast(INTS, Integer.MAX_VALUE), least1 = least0, bytes, eq, xv, xh, ph, mh;
        for (int i = 0; i != CHUNK; i++) {
            int at = TEXT + (i >> 2) * LANES, shift = (i & 3) * Byte.SIZE;
            if (BY_BYTES) {
                eq = fromArray(INTS, work, MASKS + i * LANES);
            } else {
                bytes = fromArray(INTS, work, at).lanewise(LSHR, shift);
                eq = bytes.and(INDEX)
                        .selectFrom(low)
                        .and(bytes.lanewise(LSHR, BITS).and(INDEX).selectFrom(middle));
                if (TABLES == 3) {
                    eq = bytes.lanewise(LSHR, 2 * BITS)
                            .and(INDEX)
                            .selectFrom(high)
                            .and(eq);
                }
            }
            xv = eq.or(mv0);
            xh = eq.and(pv0).add(pv0).lanewise(XOR, pv0).or(eq);
            ph = xh.or(pv0).not().or(mv0);
            mh = xh.and(pv0);
            cost0 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(cost0);
            least0 = cost0.min(least0);
            ph = ph.add(ph);
            pv0 = mh.add(mh).or(xv.or(ph).not());
            mv0 = ph.and(xv);

            if (BY_BYTES) {
                eq = fromArray(INTS, work, MASKS + i * LANES + WIDTH);
            } else {
                bytes = fromArray(INTS, work, at + WIDTH).lanewise(LSHR, shift);
                eq = bytes.and(INDEX)
                        .selectFrom(low)
                        .and(bytes.lanewise(LSHR, BITS).and(INDEX).selectFrom(middle));
                if (TABLES == 3) {
                    eq = bytes.lanewise(LSHR, 2 * BITS)
                            .and(INDEX)
                            .selectFrom(high)
                            .and(eq);
                }
            }
            xv = eq.or(mv1);
            xh = eq.and(pv1).add(pv1).lanewise(XOR, pv1).or(eq);
            ph = xh.or(pv1).not().or(mv1);
            mh = xh.and(pv1);
            cost1 = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(cost1);
            least1 = cost1.min(least1);
            ph = ph.add(ph);
            pv1 = mh.add(mh).or(xv.or(ph).not());
            mv1 = ph.and(xv);
        }
        INT_VECTOR.cast(pv0).intoArray(work, PV);
        INT_VECTOR.cast(mv0).intoArray(work, MV);
        INT_VECTOR.cast(cost0).intoArray(work, COST);
        INT_VECTOR.cast(least0).intoArray(work, LEAST);
        INT_VECTOR.cast(pv1).intoArray(work, PV + WIDTH);
        INT_VECTOR.cast(mv1).intoArray(work, MV + WIDTH);
        INT_VECTOR.cast(cost1).intoArray(work, COST + WIDTH);
        INT_VECTOR.cast(least1).intoArray(work, LEAST + WIDTH);
    }
}
