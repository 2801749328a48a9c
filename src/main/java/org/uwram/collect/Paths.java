package org.uwram.collect;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.INTS;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.OutOfLine;

/**
 * Yggdrasil registers on the vector unit: section 3.1 of the paper, with lane j holding node {@code parent >> j}. The
 * addresses take one shift, where the paper loads them from a table. Lanes above the root land on the unused node 0.
 *
 * <p>C2 compiles a gather or a scatter well only if it inlines a plain method of the JDK. It does not before that
 * method has a profile, nor once a caller has grown large, and the code then allocates for good. So this class is not
 * named a kernel, which jvm.config would have compiled early, and the trees call it through {@link OutOfLine}.
 */
final class Paths {
    static final boolean GATHERS = Lanes.FAST_GATHER;
    static final boolean SCATTERS = Lanes.FAST_SCATTER;

    private static final int LANES = INTS.length();
    private static final IntVector NUMBERS = IntVector.zero(INTS).addIndex(1);

    private Paths() {}

    /** Gathers and compresses the register of a key, whose nodes are one bit each. */
    static long read(SplitTaggedTree tree, long key) {
        int[] tags = tree.tags, addresses = tree.addresses;
        int parent = (tree.leaves + (int) key) >> 1;
        long bits = 0;
        for (int j = 0; j < Integer.SIZE && parent >> j != 0; j += LANES) {
            IntVector.broadcast(INTS, parent >> j).lanewise(LSHR, NUMBERS).intoArray(addresses, j);
            bits |= IntVector.fromArray(INTS, tags, 0, addresses, j)
                            .compare(NE, 0)
                            .toLong()
                    << j;
        }
        return bits;
    }

    /** Spreads and scatters the vectors of the register last read that differ from a new value. Returns 0. */
    static long write(SplitTaggedTree tree, long register) {
        int bits = (int) register, changed = bits ^ tree.register;
        for (int j = 0; j < Integer.SIZE && changed >> j != 0; j += LANES) {
            if (((changed >> j) & (-1L >>> -LANES)) != 0) {
                IntVector.broadcast(INTS, bits >> j)
                        .lanewise(LSHR, NUMBERS)
                        .and(1)
                        .intoArray(tree.tags, 0, tree.addresses, j);
            }
        }
        return 0;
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

    /** Gathers the chosen nodes, combines each with a value, and scatters them. Returns 0. */
    static long combine(PathTree tree, long value) {
        long[] nodes = tree.nodes;
        int[] addresses = tree.addresses;
        for (int j = 0; j < tree.levels; j += COUNT) {
            LongVector old = LongVector.fromArray(LONGS, nodes, 0, addresses, j);
            switch (tree.fold) {
                case SUM -> old.add(value).intoArray(nodes, 0, addresses, j);
                case XOR -> old.lanewise(XOR, value).intoArray(nodes, 0, addresses, j);
                case MIN -> old.min(value).intoArray(nodes, 0, addresses, j);
                case MAX -> old.max(value).intoArray(nodes, 0, addresses, j);
            }
        }
        return 0;
    }

    /**
     * Gathers the chosen nodes and folds them into a value. AVX2 has no reduction for min and max, so all but sums go
     * through an array.
     */
    static long fold(PathTree tree, long value) {
        Fold fold = tree.fold;
        long result = value;
        for (int j = 0; j < tree.levels; j += COUNT) {
            LongVector gathered = LongVector.fromArray(LONGS, tree.nodes, 0, tree.addresses, j);
            if (fold == Fold.SUM) {
                result += gathered.reduceLanes(ADD);
            } else {
                gathered.intoArray(tree.spare, j);
            }
        }
        for (int j = 0; fold != Fold.SUM && j < tree.levels; j++) {
            result = fold.apply(result, tree.spare[j]);
        }
        return result;
    }
}
