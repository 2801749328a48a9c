package org.uwram.knapsack.values;

import java.util.function.IntConsumer;
import org.uwram.runtime.Memory;

/**
 * Remembers which items the states of a {@link Frontier} took. A state's tag has a bit for each step of the current
 * block, and above them the number of a node. A node is the tag that the state's ancestor had at the end of an earlier
 * block.
 */
final class Trail {
    static final int BLOCK = Integer.SIZE;

    private static final String NAME = "the record of the items taken";

    /** Node 0 stands for no item at all. */
    private long[] tags = new long[64];

    private int[] blocks = new int[tags.length];
    private int size = 1;

    /** Moves the bits of each tag, which is the last number of a state, into a node. */
    void endBlock(int block, long[] states, int end) {
        int count = end / Frontier.STRIDE;
        if (size + count > tags.length) {
            dropUnused(states, end);
            grow(3L * size / 2 + count);
        }
        for (int at = Frontier.STRIDE - 1; at < end; at += Frontier.STRIDE) {
            if ((int) states[at] != 0) {
                tags[size] = states[at];
                blocks[size] = block;
                states[at] = (long) size++ << BLOCK;
            }
        }
    }

    void forEachStep(long tag, int currentBlock, IntConsumer action) {
        for (int block = currentBlock; tag != 0; block = blocks[node(tag)], tag = tags[node(tag)]) {
            for (int bits = (int) tag; bits != 0; bits &= bits - 1) {
                action.accept(block * BLOCK + Integer.numberOfTrailingZeros(bits));
            }
        }
    }

    /** A node comes after its ancestors, so one pass down marks those in use, and one pass up moves them. */
    private void dropUnused(long[] states, int end) {
        int[] moved = Memory.ints(NAME, size);
        for (int at = Frontier.STRIDE - 1; at < end; at += Frontier.STRIDE) {
            moved[node(states[at])] = 1;
        }
        for (int node = size - 1; node > 0; node--) {
            moved[node(tags[node])] |= moved[node];
        }
        moved[0] = 0;
        int kept = 1;
        for (int node = 1; node < size; node++) {
            if (moved[node] != 0) {
                tags[kept] = renumbered(tags[node], moved);
                blocks[kept] = blocks[node];
                moved[node] = kept++;
            }
        }
        size = kept;
        for (int at = Frontier.STRIDE - 1; at < end; at += Frontier.STRIDE) {
            states[at] = renumbered(states[at], moved);
        }
    }

    private void grow(long length) {
        if (length > tags.length) {
            long[] moreTags = Memory.longs(NAME, length);
            int[] moreBlocks = Memory.ints(NAME, length);
            System.arraycopy(tags, 0, moreTags, 0, size);
            System.arraycopy(blocks, 0, moreBlocks, 0, size);
            tags = moreTags;
            blocks = moreBlocks;
        }
    }

    private static long renumbered(long tag, int[] moved) {
        return ((long) moved[node(tag)] << BLOCK) | Integer.toUnsignedLong((int) tag);
    }

    private static int node(long tag) {
        return (int) (tag >>> BLOCK);
    }
}
