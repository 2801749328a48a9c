package org.uwram.study.problems;

import java.util.Arrays;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * Shift-And or Shift-Or with an automaton in each block, each on its own segment of the text (Theorem 4). As in the
 * paper, a symbol takes a word. The answer is the number of matches.
 */
final class ParallelAutomata extends Problem {
    static final int[] PATTERN = {0, 1, 3};

    private static final int SIGMA = 4, MAX_BLOCKS = 64;
    private static final Loop AND = search(false), OR = search(true);

    final int length;
    final int text;
    private final boolean or;
    private final int masks;
    private final int starts;
    private long matches;

    ParallelAutomata(int words, int steps, boolean or) {
        super(steps);
        this.or = or;
        length = share(words - MAX_BLOCKS, 1);
        masks = allocate(SIGMA + 1);
        starts = allocate(MAX_BLOCKS);
        text = allocate(length + PATTERN.length);
    }

    private static Loop search(boolean or) {
        return Loop.of(loop -> {
            Value positions = loop.argument(0).readAt().carried(),
                    states = loop.constant(or ? -1 : 0).broadcast().carried();
            Value mask = loop.argument(2).gather(loop.argument(1).gatherOnwards(positions));
            Value next = or ? states.up(1).or(mask) : states.up(1).plus(1).and(mask);
            states.becomes(next);
            positions.becomes(positions.plus(1));
            loop.returnsTotalOf(next.down(PATTERN.length - 1).compress().bitCount());
        });
    }

    @Override
    void fill(long[] memory) {
        fillRandomly(memory, text, length, SIGMA - 1);
        Arrays.fill(memory, text + length, memory.length, SIGMA);
        Arrays.fill(memory, masks, masks + SIGMA + 1, or ? -1 : 0);
        for (int j = 0; j < PATTERN.length; j++) {
            memory[masks + PATTERN[j]] ^= 1L << j;
        }
    }

    @Override
    public void run(Runner runner) {
        int k = runner.blocks(), segment = Math.ceilDiv(length, k), turns = segment + PATTERN.length - 1;
        for (int j = 0; j < k; j++) {
            runner.set(starts + j, (long) j * segment);
        }
        for (int i = 0; i < steps; i++) {
            long ones = runner.run(or ? OR : AND, turns, starts, text, masks);
            matches = or ? (long) turns * k - ones : ones;
        }
    }

    @Override
    public long answer(long[] memory) {
        return matches;
    }
}
