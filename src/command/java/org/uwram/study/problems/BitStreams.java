package org.uwram.study.problems;

import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The library's way with {@code [a-z]+ing}, after Cameron and others: a bit for each position, where a star is one
 * addition. The rows of the four classes are given. The answer is the number of positions at which a match ends.
 */
final class BitStreams extends Problem {
    private static final Loop MATCH = Loop.of(loop -> {
        Value letters = loop.argument(1).read(0), marks = letters.advance();
        marks = marks.and(letters).chainedAdd(letters).xor(letters).or(marks);
        marks = marks.and(loop.argument(2).read(0))
                .advance()
                .and(loop.argument(3).read(0))
                .advance();
        loop.argument(0).write(marks.and(loop.argument(4).read(0)));
    });

    final int length;

    /** The letters, and those that are i, n and g. */
    final int[] classes;

    private final int ends;

    BitStreams(int words, int steps) {
        super(steps);
        length = share(words, 5);
        ends = allocate(length);
        classes = IntStream.generate(() -> allocate(length)).limit(4).toArray();
    }

    @Override
    void fill(long[] memory) {
        for (int j = 0; j < length; j++) {
            long others = random.nextLong(),
                    letters = others | random.nextLong(),
                    low = random.nextLong(),
                    high = random.nextLong();
            memory[classes[0] + j] = letters;
            memory[classes[1] + j] = letters & low & high;
            memory[classes[2] + j] = letters & low & ~high;
            memory[classes[3] + j] = letters & ~low & high;
        }
    }

    @Override
    public void run(Runner runner) {
        for (int i = 0; i < steps; i++) {
            runner.sweep(MATCH, length, ends, classes[0], classes[1], classes[2], classes[3]);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, ends, length);
    }
}
