package org.uwram.study.problems;

import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The library's way: a cell to a bit, and each bit of the symbols in a row of its own. Cell f is bit {@code f / length}
 * of word {@code f % length}, so its neighbour is in the next word, and only logic is needed.
 */
final class SlicedLcs extends LcsTable {
    private static final Loop DIAGONAL = Loop.of(loop -> {
        Value hs = loop.argument(0), equal = loop.argument(2).read(0);
        for (int plane = 0; plane < 2; plane++) {
            equal = equal.and(loop.argument(3 + plane)
                    .read(0)
                    .xor(loop.argument(5 + plane).read(0)));
        }
        hs.write(cells(equal, hs.read(1), loop.argument(1)));
    });

    private final int length;
    private final int hs;
    private final int vs;
    private final int inY;
    private final int[] xs;

    /** Complemented, so that xor finds equal bits. */
    private final int[] ys;

    SlicedLcs(int words, int steps) {
        super(steps, 4);
        length = share(words, 7);
        hs = allocate(length);
        vs = allocate(length);
        inY = allocate(length + steps);
        xs = new int[] {allocate(length), allocate(length)};
        ys = new int[] {allocate(length + steps), allocate(length + steps)};
    }

    @Override
    void fill(long[] memory) {
        IntStream.of(xs).forEach(plane -> fillRandomly(memory, plane, length, -1));
        for (int j = 0; j < y.length; j++) {
            for (int bit = 63, word = length - 1 + j; bit >= 0 && word < length + steps; bit--, word += length) {
                memory[inY + word] |= 1L << bit;
                memory[ys[0] + word] |= (~y[j] & 1L) << bit;
                memory[ys[1] + word] |= ((~y[j] >> 1) & 1L) << bit;
            }
        }
    }

    @Override
    public void run(Runner runner) {
        for (int d = 0; d < steps; d++) {
            runner.set(hs + length, runner.get(hs) >>> 1);
            runner.sweep(DIAGONAL, length, hs, vs, inY + d, xs[0], xs[1], ys[0] + d, ys[1] + d);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, vs, length);
    }

    @Override
    int[] x(long[] memory) {
        return IntStream.iterate(length * Long.SIZE - 1, f -> f >= 0, f -> f - 1)
                .map(f -> (int) (((memory[xs[0] + f % length] >>> (f / length)) & 1)
                        + 2 * ((memory[xs[1] + f % length] >>> (f / length)) & 1)))
                .toArray();
    }
}
