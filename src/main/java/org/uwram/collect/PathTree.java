package org.uwram.collect;

import java.util.Arrays;
import java.util.Objects;
import org.uwram.runtime.Memory;
import org.uwram.runtime.OutOfLine;
import org.uwram.runtime.WarmUp;

/**
 * The m-Yggdrasil tree of section 3.3 of the paper, with a whole word for each node, which lifts the paper's limit of
 * 64 bits a path. A node holds the fold of its left subtree.
 */
final class PathTree {
    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS = 20;

    final int size;
    final int leaves;

    /** Lanes that are switched off read node 0, which holds the identity, and write to the last node, a spare. */
    final long[] nodes;

    long total;

    final Fold fold;
    final int levels;
    final int[] addresses = new int[Long.SIZE];
    final long[] spare = new long[Long.SIZE];

    PathTree(Fold fold, int size) {
        this.fold = fold;
        this.size = Bounds.requireSize("size", size, PrefixSums.MAX_SIZE);
        levels = Bounds.levels(size);
        leaves = 1 << levels;
        nodes = Memory.longs("the tree", leaves + 1L);
        Arrays.fill(nodes, fold.identity);
        total = fold.identity;
    }

    void update(int index, long value) {
        int parent = (leaves + Objects.checkIndex(index, size)) >>> 1, onLeft = ~index & (leaves - 1);
        total = fold.apply(total, value);
        if (WARM_UP.useVector(SCALAR_NANOS) && Paths.SCATTERS) {
            Paths.choose(parent, onLeft, leaves, addresses);
            OutOfLine.step(Paths::combine, this, value);
            return;
        }
        for (; onLeft != 0; onLeft &= onLeft - 1) {
            int node = parent >> Integer.numberOfTrailingZeros(onLeft);
            nodes[node] = fold.apply(nodes[node], value);
        }
    }

    long through(int index) {
        int next = Objects.checkIndex(index, size) + 1, parent = (leaves + next) >>> 1;
        if (next == leaves) {
            return total;
        }
        if (WARM_UP.useVector(SCALAR_NANOS) && Paths.GATHERS) {
            Paths.choose(parent, next, 0, addresses);
            return OutOfLine.step(Paths::fold, this, fold.identity);
        }
        long result = fold.identity;
        for (int onRight = next; onRight != 0; onRight &= onRight - 1) {
            result = fold.apply(result, nodes[parent >> Integer.numberOfTrailingZeros(onRight)]);
        }
        return result;
    }
}
