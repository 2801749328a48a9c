package org.uwram.search.approximate;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.align.MyersColumn;
import org.uwram.search.pattern.Masks;

/**
 * {@link MyersColumn}'s step for patterns of up to 32 positions, with each int lane reading its own segment of the
 * text, as the paper's parallel automata do. It only finds a lower bound of the cost in each chunk of text.
 *
 * <p>A lane loads four bytes at once. The mask of a byte is the AND of look-ups by a few of its bits each, in tables that fit
 * a vector. So it may have too many ones, never too few.
 */
final class MyersKernel {
    /** Ends that share one least cost. Fewer would be verified more narrowly, but written out more often. */
    static final int CHUNK = 32;

    /** Covers the longest match: 32 positions and 31 insertions. */
    static final int WARM_UP = 2 * CHUNK;

    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    /** Longer runs repay each lane's warm-up better, but take more memory. */
    private static final int MAX_CHUNKS_A_LANE = 64;

    /** The work array holds the chunks' costs, then a chunk of text for every lane, then the lanes' state. */
    private static final int TEXT = LANES * MAX_CHUNKS_A_LANE;

    private static final int PV = TEXT + LANES * CHUNK / Integer.BYTES, MV = PV + LANES, COST = MV + LANES, LEAST = COST + LANES;

    static final int WORK_SIZE = LEAST + LANES;

    /** The bits of a byte that one table tells apart. There are two tables, or three if they are very small. */
private static final int BITS = Integer.numberOfTrailingZeros(LANES), TABLES = LANES <= 4 ? 3 : 2;

private static final VarHandle INT_OF_BYTES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

private MyersKernel() {}

    /** Moves the pattern to the top of the int, so that the last row is the sign bit. The rows below match anything. */
    static int[] masks(Masks masks, int length) {
        int[] tables = new int[TABLES * LANES];
for (int b = 0; b < 256; b++) {
int mask = (int) ((masks.bits[masks.row(b)] << (Integer.SIZE - length)) | ((1L << (Integer.SIZE - length)) - 1));
for (int table = 0; table < TABLES; table++) {
// The bits above a byte belong to the next one, so they must make no difference.
for (int above = 0; above < Math.max(1, (1 << ((table + 1) * BITS)) >> Byte.SIZE) ; above++) {
tables[table * LANES + (((above << Byte.SIZE) | b) >> (table * BITS)) % LANES] |= mask;
}
}
}
return tables;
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
            steps(masks, work);
            for (int lane = 0; chunk >= 0 && lane < LANES; lane++) {
                work[lane * chunks + chunk] = work[LEAST + lane];
            }
        }
    }

    /** Scalar loads do this as fast as a gather would, and on every instruction set. */
    private static void transpose(byte[] text, int from, int[] work, int to) {
for (int i = 0; i < CHUNK / Integer.BYTES; i++) { work[to + i * LANES] = (int) INT_OF_BYTES.get(text, from + i * Integer.BYTES); } }

    private static void steps(int[] tables, int[] work) {
        IntVector pv = fromArray(INTS, work, PV), mv = fromArray(INTS, work, MV), cost = fromArray(INTS, work, COST);
        IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int i = 0; i != CHUNK; i++) {
            IntVector bytes = fromArray(INTS, work, TEXT + (i >> 2) * LANES).lanewise(LSHR, (i & 3) * Byte.SIZE);
IntVector eq = bytes.selectFrom(fromArray(INTS, tables, 0)).and(bytes.lanewise(LSHR, BITS).selectFrom(fromArray(INTS, tables, LANES)));
eq = TABLES == 2 ? eq : bytes.lanewise(LSHR, 2 * BITS).selectFrom(fromArray(INTS, tables, 2 * LANES)).and(eq);
IntVector xv = eq.or(mv);
            IntVector xh = eq.and(pv).add(pv).lanewise(XOR, pv).or(eq);
            IntVector ph = xh.or(pv).not().or(mv), mh = xh.and(pv);
            cost = ph.lanewise(LSHR, 31).sub(mh.lanewise(LSHR, 31)).add(cost);
            least = cost.min(least);
            ph = ph.add(ph);
            pv = mh.add(mh).or(xv.or(ph).not());
            mv = ph.and(xv);
        }
        pv.intoArray(work, PV);
        mv.intoArray(work, MV);
        cost.intoArray(work, COST);
        least.intoArray(work, LEAST);
    }
}
