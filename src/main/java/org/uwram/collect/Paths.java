package org.uwram.collect;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.lanes.Lanes;

/**
 * Yggdrasil registers on the vector unit: section 3.1 of the paper, with lane j holding node {@code parent >> j}. The
 * addresses take one shift, where the paper loads them from a table. Lanes above the root land on the unused node 0.
 *
 * <p>This is not named a kernel, so that jvm.config does not have it compiled early: see {@code VectorOps.MIN_BLOCKS}.
 */
final class Paths {
    static final boolean GATHERS = Lanes.FAST_GATHER;
    static final boolean SCATTERS = Lanes.FAST_SCATTER;

    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    private static final IntVector NUMBERS = IntVector.zero(INTS).addIndex(1).min(Integer.SIZE - 1);

    private Paths() {}

    /** Gathers and compresses a register of one-bit nodes. */
    static int read(int[] tags, int parent, int[] addresses) {
        long bits = 0;
        for (int j = 0; j < Integer.SIZE && parent >> j != 0; j += LANES) {
            IntVector.broadcast(INTS, parent >> j).lanewise(LSHR, NUMBERS).intoArray(addresses, j);
            bits |= IntVector.fromArray(INTS, tags, 0, addresses, j)
                            .compare(NE, 0)
                            .toLong()
                    << j;
        }
        return (int) bits;
    }

    /** Spreads and scatters the vectors of a register that have changed. The addresses are those of its read. */
    static void write(int[] tags, int bits, int changed, int[] addresses) {
        for (int j = 0; j < Integer.SIZE && changed >> j != 0; j += LANES) {
            if (((changed >> j) & (-1L >>> -LANES)) != 0) {
                IntVector.broadcast(INTS, bits >> j)
                        .lanewise(LSHR, NUMBERS)
                        .and(1)
                        .intoArray(tags, 0, addresses, j);
            }
        }
    }

    /**
     * Writes the addresses of the nodes on a path whose bit is set in {@code chosen}, and {@code other} for the rest.
     */
    static void choose(int parent, int chosen, int other, int[] addresses) {
        for (int j = 0; j < Integer.SIZE; j += LANES) {
            IntVector nodes = IntVector.broadcast(INTS, parent >> j).lanewise(LSHR, NUMBERS);
            IntVector keep = IntVector.broadcast(INTS, chosen >> j)
                    .lanewise(LSHR, NUMBERS)
                    .and(1)
                    .neg();
            IntVector.broadcast(INTS, other).bitwiseBlend(nodes, keep).intoArray(addresses, j);
        }
    }

    /** Gathers the nodes, combines each with a value, and scatters them. */
    static void combine(Fold fold, long[] nodes, int[] addresses, int levels, long value) {
        for (int j = 0; j < levels; j += COUNT) {
            LongVector old = LongVector.fromArray(LONGS, nodes, 0, addresses, j);
            switch (fold) {
                case SUM -> old.add(value).intoArray(nodes, 0, addresses, j);
                case XOR -> old.lanewise(XOR, value).intoArray(nodes, 0, addresses, j);
                case MIN -> old.min(value).intoArray(nodes, 0, addresses, j);
                case MAX -> old.max(value).intoArray(nodes, 0, addresses, j);
            }
        }
    }

    /**
     * Gathers the nodes and folds them. AVX2 has no reduction for min and max, so all but sums go through
     * {@code spare}.
     */
    static long fold(Fold fold, long[] nodes, int[] addresses, int levels, long[] spare) {
        long result = fold.identity;
        for (int j = 0; j < levels; j += COUNT) {
            LongVector gathered = LongVector.fromArray(LONGS, nodes, 0, addresses, j);
            if (fold == Fold.SUM) {
                result += gathered.reduceLanes(ADD);
            } else {
                gathered.intoArray(spare, j);
            }
        }
        for (int j = 0; fold != Fold.SUM && j < levels; j++) {
            result = fold.apply(result, spare[j]);
        }
        return result;
    }
}
