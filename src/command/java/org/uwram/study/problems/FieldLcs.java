package org.uwram.study.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/** Theorem 2: a cell to a field of four bits, with the paper's comparison by a full-width addition. */
final class FieldLcs extends LcsTable {
    private static final int BITS = 4, FIELDS = Long.SIZE / BITS;
    private static final long ONES = 0x1111_1111_1111_1111L, SYMBOLS = 3 * ONES, NO_SYMBOL = 4 * ONES;

    private static final Loop DIAGONAL = Loop.of(loop -> {
        Value hs = loop.argument(0),
                differences = loop.argument(2).read(0).xor(loop.argument(3).readShifted(loop.argument(4)));
        Value equal =
                differences.add(loop.constant(7 * ONES)).not().down(BITS - 1).and(ONES);
        hs.write(cells(equal, hs.read(0).down(BITS).or(hs.read(1).up(Long.SIZE - BITS)), loop.argument(1)));
    });

    private final int length;
    private final int hs;
    private final int vs;
    private final int xs;
    private final int ys;

    FieldLcs(int words, int steps) {
        super(steps, 4);
        length = share(words, 4);
        hs = allocate(length);
        vs = allocate(length);
        xs = allocate(length);
        ys = allocate(length + (steps + y.length) / FIELDS + 1);
    }

    @Override
    void fill(long[] memory) {
        fillRandomly(memory, xs, length, SYMBOLS);
        Arrays.fill(memory, ys, memory.length, NO_SYMBOL);
        for (int j = 0; j < y.length; j++) {
            int field = length * FIELDS - 1 + j;
            memory[ys + field / FIELDS] ^= (y[j] ^ 4L) << (field % FIELDS * BITS);
        }
    }

    @Override
    public void run(Runner runner) {
        for (int d = 0; d < steps; d++) {
            runner.sweep(DIAGONAL, length, hs, vs, xs, ys + d / FIELDS, d % FIELDS * BITS);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, vs, length);
    }

    @Override
    int[] x(long[] memory) {
        return IntStream.iterate(length * FIELDS - 1, f -> f >= 0, f -> f - 1)
                .map(f -> (int) (memory[xs + f / FIELDS] >>> (f % FIELDS * BITS)) & 3)
                .toArray();
    }
}
