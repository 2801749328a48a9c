package org.uwram.search.sieve;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.lanes.Lanes;
import org.uwram.search.scan.Candidates;

/** The vector of bytes that search kernels use. Only they may touch this class. */
public final class ByteLanes {
    /** No wider than 64 lanes, so that a mask fits in a long. */
    public static final VectorSpecies<Byte> BYTES =
            ByteVector.SPECIES_PREFERRED.length() > Long.SIZE ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;

    public static final int WIDTH = BYTES.length();

    private ByteLanes() {}

    /** Returns how many whole blocks fit between two positions and in {@code out}. */
    static int blocks(int from, int to, Candidates out) {
        return Math.min((to - from) / WIDTH, out.at.length);
    }

    /**
     * Turns one mask a block, as a first pass leaves them in {@code out.bits}, into a list of the blocks that passed.
     * Keeping that list in the first pass itself would slow it by a third.
     */
    static void collect(long union, int from, int blocks, Candidates out) {
        out.size = 0;
        for (int group = 0; union != 0 && group < blocks; group += Long.SIZE) {
            long live = nonZero(out.bits, group, Math.min(Long.SIZE, blocks - group));
            for (; live != 0; live &= live - 1) {
                int block = group + Long.numberOfTrailingZeros(live);
                out.add(from + block * WIDTH, out.bits[block]);
            }
        }
    }

    private static long nonZero(long[] masks, int from, int count) {
        int whole = Lanes.FAST_ACROSS_LANES ? Lanes.LONGS.loopBound(count) : 0;
        long live = 0;
        for (int j = 0; j != whole; j += Lanes.COUNT) {
            live |= LongVector.fromArray(Lanes.LONGS, masks, from + j)
                            .compare(VectorOperators.NE, 0L)
                            .toLong()
                    << j;
        }
        for (int j = whole; j < count; j++) {
            live |= ((masks[from + j] | -masks[from + j]) >>> 63) << j;
        }
        return live;
    }
}
