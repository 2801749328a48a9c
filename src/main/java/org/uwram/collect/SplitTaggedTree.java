package org.uwram.collect;

import java.util.Objects;
import org.uwram.runtime.Memory;
import org.uwram.runtime.OutOfLine;
import org.uwram.runtime.WarmUp;

/**
 * The tuned form of {@code org.uwram.paper.YggdrasilQueue}, which explains the structure. A node is tagged if it
 * separates two neighbouring keys, and then it holds them.
 */
final class SplitTaggedTree implements IntPriorityQueue {
    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS = 30;

    private static final int BYTES_A_LEAF = 12;

    /** Both halves are -1. */
    private static final long NO_PAIR = -1;

    private final int universe;
    final int leaves;
    final int[] tags;

    /** The lower neighbour in the high half, and the higher in the low. Node 0 stands for no node. */
    private final long[] pairs;

    final int[] addresses = new int[Long.SIZE];
    private int size;
    private int min = -1;
    private int max = -1;

    /** What {@link #locate} found. */
    int register;

    private int below;
    private int above;
    private boolean gathered;

    SplitTaggedTree(int universe) {
        this.universe = universe;
        leaves = 1 << Bounds.levels(universe);
        Memory.require("the queue", (long) BYTES_A_LEAF * leaves);
        tags = Memory.ints("the queue", leaves);
        pairs = Memory.longs("the queue", leaves);
        pairs[0] = NO_PAIR;
    }

    @Override
    public int universe() {
        return universe;
    }

    @Override
    public boolean add(int key) {
        if (locate(key)) {
            return false;
        }
        if (below < 0) {
            min = key;
        }
        if (above < 0) {
            max = key;
        }
        write(key, register | link(below, key) | link(key, above));
        size++;
        return true;
    }

    @Override
    public boolean remove(int key) {
        if (!locate(key)) {
            return false;
        }
        if (below < 0) {
            min = above;
        }
        if (above < 0) {
            max = below;
        }
        write(key, (register & ~split(below, key) & ~split(key, above)) | link(below, above));
        size--;
        return true;
    }

    @Override
    public boolean contains(int key) {
        return locate(key);
    }

    @Override
    public int min() {
        return min;
    }

    @Override
    public int max() {
        return max;
    }

    @Override
    public int predecessor(int key) {
        locate(key);
        return below;
    }

    @Override
    public int successor(int key) {
        locate(key);
        return above;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return asSet().toString();
    }

    /** Finds a key's strict neighbours, and returns whether it is there. */
    private boolean locate(int key) {
        register = read(Objects.checkIndex(key, universe));
        if (key < min || key > max) {
            below = key > max ? max : -1;
            above = key < min ? min : -1;
            return false;
        }
        long onLeft = pairs[node(key, register & key)], onRight = pairs[node(key, register & ~key)];
        boolean present = key == min || key == (int) onLeft;
        below = (int) (((present || key < (int) onLeft) ? onLeft : onRight) >> 32);
        above = (int) (key < (int) onLeft ? onLeft : onRight);
        return present;
    }

    /** Returns a key's ancestor at the lowest of some levels. */
    private int node(int key, int levels) {
        return (int) (((long) leaves + key) >> (Integer.numberOfTrailingZeros(levels) + 1));
    }

    private static int split(int lower, int higher) {
        return (lower | higher) < 0 ? 0 : Integer.highestOneBit(lower ^ higher);
    }

    private int link(int lower, int higher) {
        int tag = split(lower, higher);
        if (tag != 0) {
            pairs[node(lower, tag)] = ((long) lower << 32) | higher;
        }
        return tag;
    }

    private int read(int key) {
        gathered = WARM_UP.useVector(SCALAR_NANOS) && Paths.GATHERS;
        if (gathered) {
            return (int) OutOfLine.step(Paths::read, this, key);
        }
        int bits = 0;
        for (int j = 0, node = (leaves + key) >> 1; node != 0; j++, node >>= 1) {
            bits |= tags[node] << j;
        }
        return bits;
    }

    private void write(int key, int bits) {
        if (gathered && Paths.SCATTERS) {
            OutOfLine.step(Paths::write, this, bits);
            return;
        }
        for (int changed = bits ^ register; changed != 0; changed &= changed - 1) {
            tags[node(key, changed)] ^= 1;
        }
    }
}
