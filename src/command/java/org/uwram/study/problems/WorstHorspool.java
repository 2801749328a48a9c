package org.uwram.study.problems;

import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;

/**
 * Horspool's search at its worst, which is what Theorem 5 bounds: a bit to a symbol, and in the text and the pattern a
 * single one, near the end. So nearly every window is compared in full. The answer is where the pattern is.
 */
final class WorstHorspool extends Problem {
    private static final Loop COMPARE = Loop.of(loop -> loop.argument(0)
            .readShifted(loop.argument(1))
            .xor(loop.argument(2).read(0))
            .stopUnlessZero());

    /** The pattern ends in 100, so a window that ends in 0 moves by one, and one that ends in 1 by two. */
    private static final int AFTER_THE_ONE = 2;

    private final int length;
    private final int text;
    private final int pattern;
    private long found = -1;

    WorstHorspool(int words, int steps) {
        super(steps);
        length = share(words, 2);
        pattern = allocate(length);
        text = allocate(length + steps / Long.SIZE + 1);
    }

    @Override
    void fill(long[] memory) {
        long one = (long) length * Long.SIZE - 1 - AFTER_THE_ONE;
        memory[pattern + (int) (one >> 6)] = 1L << one;
        memory[text + (int) ((one + steps - 1) >> 6)] = 1L << (one + steps - 1);
    }

    @Override
    public void run(Runner runner) {
        for (int start = 0; start < steps; ) {
            if (runner.sweep(COMPARE, length, text + (start >> 6), start & 63, pattern) == 0) {
                found = start;
            }
            start += ((runner.get(text + length + ((start - 1) >> 6)) >>> (start - 1)) & 1) == 0 ? 1 : AFTER_THE_ONE;
        }
    }

    @Override
    public long answer(long[] memory) {
        return found;
    }
}
