package org.uwram.study.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uwram.study.loops.RealLanes;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The partial sums that {@code paper.FenwickSums} describes. No CPU multiplies whole wide words, so a sum folds its
 * blocks in half until one is left. A run adds 1 at each key, and then asks for the sum below each.
 */
final class FenwickWalks extends Problem {
    private static final int KEYS_A_PASS = 32, MAX_KEYS = 1 << 15;

    /** What the loops' arguments stand for. */
    private static final int KEYS = 0, LEVELS = 1, TREE = 2, FOLDED = 3;

    final int[] keys;
    private final int levels;
    private final int keyRow;
    private final int levelRow;
    private final int tree;
    private final int folded;
    private final Map<Integer, List<Loop>> loops = new HashMap<>();
    private long total;

    FenwickWalks(int words) {
        super(1);
        levels = Integer.numberOfTrailingZeros(Integer.highestOneBit(words));
        keys = random.ints(Math.min(MAX_KEYS, words / 16), 0, (1 << levels) - 1).toArray();
        keyRow = allocate(keys.length);
        levelRow = allocate(Long.SIZE);
        tree = allocate((1 << levels) + Long.SIZE);
        folded = allocate(KEYS_A_PASS * RealLanes.MAX_BLOCKS);
    }

    @Override
    void fill(long[] memory) {
        for (int i = 0; i < keys.length; i++) {
            memory[keyRow + i] = keys[i];
        }
        for (int level = 0; level < Long.SIZE; level++) {
            memory[levelRow + level] = level;
        }
    }

    @Override
    public void run(Runner runner) {
        total = 0;
        for (Loop loop : loops.computeIfAbsent(runner.blocks(), this::loops)) {
            for (int i = 0; i < keys.length; i += KEYS_A_PASS) {
                total += runner.run(loop, Math.min(KEYS_A_PASS, keys.length - i), keyRow + i, levelRow, tree, folded);
            }
        }
    }

    @Override
    public long answer(long[] memory) {
        return total;
    }

    private List<Loop> loops(int blocks) {
        return List.of(Loop.of(loop -> update(loop, blocks)), Loop.of(loop -> sum(loop, blocks)));
    }

    private void update(Loop loop, int blocks) {
        Value key = loop.argument(KEYS).readOne().broadcast(), nodes = loop.argument(TREE);
        for (int first = 0; first < levels; first += blocks) {
            Value level = loop.argument(LEVELS).plus(first).readAt(), prefix = key.down(level);
            Value node = prefix.or(loop.constant(1)).up(level), spare = level.plus(1L << levels);
            Value inTree = loop.constant(0).minus(level.plus(-levels).down(Long.SIZE - 1));
            Value onWalk = prefix.and(1).plus(-1).and(inTree);
            Value address = spare.xor(spare.xor(node).and(onWalk));
            nodes.scatter(address, nodes.gather(address).plus(1));
        }
    }

    private void sum(Loop loop, int blocks) {
        Value key = loop.argument(KEYS).readOne().broadcast(),
                zero = loop.constant(0).broadcast(),
                sum = zero;
        for (int first = 0; first < levels; first += blocks) {
            Value level = loop.argument(LEVELS).plus(first).readAt(), prefix = key.down(level);
            sum = sum.plus(loop.argument(TREE).gather(prefix.up(level).and(zero.minus(prefix.and(1)))));
        }
        // Each fold goes through memory, and leaves the lower half of its blocks right.
        for (int half = Math.min(blocks / 2, Integer.highestOneBit(levels - 1)); half > 0; half /= 2) {
            loop.argument(FOLDED).write(sum);
            sum = sum.plus(loop.argument(FOLDED).read(half));
        }
        Value all = zero.carried();
        all.becomes(sum.plus(all));
        loop.keepsAlive(List.of(all));
    }
}
