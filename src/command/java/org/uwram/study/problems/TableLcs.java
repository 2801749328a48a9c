package org.uwram.study.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * Theorem 3, the Four Russians: a square of two by two cells to a block, and to a look-up. Binary strings keep the
 * table small.
 */
final class TableLcs extends LcsTable {
    /** From its lowest bit, an index has X in two bits, Y in four, H in two and V in two. */
    private static final int Y = 2, H = 6, V = 8, TABLE = 1 << 10, NO_SYMBOLS = 0b1010;

    private static final Loop DIAGONAL = Loop.of(loop -> {
        Value hs = loop.argument(0), vs = loop.argument(1);
        Value entry = loop.argument(4)
                .gather(vs.read(0)
                        .up(V)
                        .or(hs.read(1).up(H))
                        .or(loop.argument(3).read(0).up(Y).or(loop.argument(2).read(0))));
        hs.write(entry.and(3));
        vs.write(entry.down(2));
    });

    private final int length;
    private final int table;
    private final int hs;
    private final int vs;
    private final int xs;
    private final int ys;

    TableLcs(int words, int steps) {
        super(steps, 2);
        length = share(Math.max(words - TABLE, words / 4), 4);
        table = allocate(TABLE);
        hs = allocate(length);
        vs = allocate(length);
        xs = allocate(length);
        ys = allocate(length + steps + y.length / 2);
    }

    @Override
    void fill(long[] memory) {
        for (int index = 0; index < TABLE; index++) {
            memory[table + index] = square(index);
        }
        fillRandomly(memory, xs, length, 3);
        Arrays.fill(memory, ys, memory.length, NO_SYMBOLS);
        for (int j = 0; j < y.length; j += 2) {
            memory[ys + length - 1 + j / 2] = y[j] | (y[j + 1] << 2);
        }
    }

    @Override
    public void run(Runner runner) {
        for (int d = 0; d < steps; d++) {
            runner.sweep(DIAGONAL, length, hs, vs, xs, ys + d, table);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, vs, length);
    }

    @Override
    int[] x(long[] memory) {
        return IntStream.range(0, 2 * length)
                .map(i -> (int) (memory[xs + length - 1 - i / 2] >> (i % 2)) & 1)
                .toArray();
    }

    private static int square(int index) {
        int h = (index >> H) & 3, v = index >> V;
        for (int cell = 0; cell < 4; cell++) {
            int i = cell / 2,
                    j = cell % 2,
                    equal = ((index >> i) & 1) == ((index >> (Y + 2 * j)) & 3) ? 1 : 0,
                    above = (h >> j) & 1,
                    left = (v >> i) & 1;
            h ^= (above ^ ((equal | above) & ~left)) << j;
            v ^= (left ^ ((equal | left) & ~above)) << i;
        }
        return h | (v << 2);
    }
}
