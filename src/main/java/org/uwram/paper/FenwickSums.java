package org.uwram.paper;

import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * An array of n longs whose update and prefix sum take O(1 + log n / k) instructions, in n + O(k) words: the partial
 * sums of Bille, Gørtz and Skjoldjensen (arXiv 1908.10159). Sums wrap, as Java's do.
 *
 * <p>Node i of a Fenwick tree holds the sum of the 2^l entries before entry i, where l is the lowest set bit of i. A
 * walk visits at most one node for each l, so block l works out that address by itself, and one gather reads them all.
 * An update scatters them back, and a prefix sum adds them up by multiplying. Like its machine, it is for one thread.
 */
public final class FenwickSums {
    private final Machine machine;
    private final int size;

    /** Word 0 stays zero, the nodes follow, and then each block has a spare word. */
    private final Ram tree;

    private final WideWord[] levels;
    private final WideWord ones;
    private final WideWord lowHalves;
    private final WideWord halfBlock;
    private final WideWord spares;
    private final WideWord pastLastNode;
    private final WideWord addresses;
    private final WideWord onWalk;
    private final WideWord values;
    private final WideWord work;

    private FenwickSums(Machine machine, int size) {
        this.machine = machine;
        this.size = size;
        tree = machine.ram(size + 1L + machine.blocks());
        levels = Levels.inRounds(machine, Integer.SIZE - Integer.numberOfLeadingZeros(size));
        ones = machine.word().repeat(1);
        lowHalves = machine.word().repeat(0xFFFF_FFFFL);
        halfBlock = machine.word().repeat(Integer.SIZE);
        pastLastNode = machine.word().repeat(size + 1L);
        spares = machine.word().set(pastLastNode).addBlocks(levels[0]);
        addresses = machine.word();
        onWalk = machine.word();
        values = machine.word();
        work = machine.word();
    }

    /**
     * {@return an array of zeros}
     *
     * @throws LimitExceededException if it would not fit in the heap
     */
    public static FenwickSums of(Machine machine, int size) {
        if (size < 1) {
            throw new IllegalArgumentException("the size is " + size + ", but must be at least 1");
        }
        return new FenwickSums(machine, size);
    }

    /** Adds d to entry j. */
    public void add(int j, long d) {
        Objects.checkIndex(j, size);
        for (WideWord level : levels) {
            machine.countScalar(1);
            // Level l has a node that covers j if bit l of j is clear, and the tree reaches that far.
            addresses.repeat(j).shiftBlocksRight(level);
            onWalk.set(addresses).not().and(ones);
            addresses.or(ones).shiftBlocksLeft(level);
            onWalk.and(work.set(addresses).lessBlocks(pastLastNode));
            // The other blocks go to their spare words, since no two blocks may write one address.
            addresses.subtractBlocks(spares).multiplyBlocks(onWalk).addBlocks(spares);
            values.set(addresses).readContent(tree, 0).addBlocks(work.repeat(d));
            values.writeContent(addresses, tree, 0);
        }
    }

    /** {@return the sum of the entries from 0 through j} */
    public long sumThrough(int j) {
        long count = Objects.checkIndex(j, size) + 1L, sum = 0;
        for (WideWord level : levels) {
            machine.countScalar(4);
            // Level l has a node on the walk if bit l of the count is set. The other blocks read word 0.
            values.repeat(count).shiftBlocksRight(level);
            onWalk.set(values).and(ones);
            values.shiftBlocksLeft(level).multiplyBlocks(onWalk).readContent(tree, 0);
            sum += sumOfBlocks(work.set(values).and(lowHalves));
            sum += sumOfBlocks(values.shiftBlocksRight(halfBlock)) << Integer.SIZE;
        }
        return sum;
    }

    /** Returns the words of memory that it holds. */
    int words() {
        return tree.size();
    }

    /** The product's top block is the sum. Each block must hold only 32 bits, so that none carries into the next. */
    private long sumOfBlocks(WideWord halves) {
        return halves.multiply(ones).block(machine.blocks() - 1);
    }
}
