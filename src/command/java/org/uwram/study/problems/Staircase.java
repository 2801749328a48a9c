package org.uwram.study.problems;

import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The knapsack of section 4.2, as {@code paper.BitTableKnapsack} describes it: the staircase S becomes the upper of
 * itself and its moved copy B, four bits to a look-up. The answer is the height that S reaches.
 */
final class Staircase extends Problem {
    private static final int ALPHA = 4,
            CHUNK = (1 << ALPHA) - 1,
            TABLE = (2 * ALPHA + 1) << (2 * ALPHA),
            MAX_NUMBER = 300;

    /** Room for the zeros before a row: as many as an item moves it by, or as a wide word has blocks. */
    private static final int FRONT = 64;

    private static final Loop MOVE =
            Loop.of(loop -> loop.argument(0).write(loop.argument(1).readShifted(loop.argument(2))));

    private static final Loop RISES = Loop.of(loop -> loop.argument(0)
            .write(ones(loop.argument(1).read(0)).minus(ones(loop.argument(2).read(0)))));

    private static final Loop WIDEN = Loop.of(loop -> {
        Value sums = loop.argument(0);
        sums.write(sums.read(0).plus(loop.argument(1).read(0)));
    });

    private static final Loop MERGE = Loop.of(loop -> {
        Value row = loop.argument(0),
                table = loop.argument(3),
                top = loop.constant(2 * ALPHA),
                before = loop.constant(ALPHA).broadcast().carried();
        Value s = row.read(0),
                b = loop.argument(1).read(0),
                height = before.plus(loop.argument(2).read(0)),
                upper = loop.constant(0);
        before.becomes(height);
        for (int t = 0; t < Long.SIZE; t += ALPHA) {
            Value clamped = top.minus(atLeastZero(top.minus(atLeastZero(height))));
            Value entry = table.gather(clamped.up(2 * ALPHA)
                    .or(s.down(t).and(CHUNK).up(ALPHA).or(b.down(t).and(CHUNK))));
            upper = upper.or(entry.and(CHUNK).up(t));
            height = height.plus(-ALPHA).plus(entry.down(ALPHA));
        }
        row.write(upper);
    });

    final int length;
    final int[] weights;
    final int[] values;
    private final int table;
    private final int s;
    private final int b;
    private final int rises;

    Staircase(int words, int steps) {
        super(steps);
        length = share(Math.max(words - TABLE, words / 4), 3);
        weights = random.ints(steps, 1, MAX_NUMBER).toArray();
        values = random.ints(steps, 1, MAX_NUMBER).toArray();
        table = allocate(TABLE);
        s = allocate(FRONT + length) + FRONT;
        b = allocate(length);
        rises = allocate(FRONT + length) + FRONT;
    }

    @Override
    void fill(long[] memory) {
        for (int index = 0; index < TABLE; index++) {
            int start = (index >> (2 * ALPHA)) - ALPHA, height = start;
            for (int t = 0; t < ALPHA; t++) {
                int own = (index >> (ALPHA + t)) & 1, moved = (index >> t) & 1;
                int higher = (height >= 0 ? own : 0) | (height <= 0 ? moved : 0);
                memory[table + index] |= (long) higher << t;
                height += own - moved;
            }
            memory[table + index] |= (long) (height - start + ALPHA) << ALPHA;
        }
    }

    @Override
    public void run(Runner runner) {
        int k = runner.blocks();
        for (int i = 0; i < steps; i++) {
            int back = -(weights[i] + values[i]);
            runner.sweep(MOVE, length, b, s + (back >> 6), back & 63);
            for (int bit = weights[i], end = -back; bit < end; bit = (bit | 63) + 1) {
                runner.set(
                        b + (bit >> 6),
                        runner.get(b + (bit >> 6)) | ((-1L >>> (Long.SIZE - Math.min(Long.SIZE, end - bit))) << bit));
            }
            runner.sweep(RISES, length, rises, s, b);
            // Each entry becomes the sum of k rises, so that adding whole words gives the prefix sums.
            for (int j = 1; j <= k; j++) {
                runner.set(rises - j, 0);
            }
            for (int reach = 1; reach < k; reach *= 2) {
                runner.sweep(WIDEN, length + k, rises - k, rises - k + reach);
            }
            runner.sweep(MERGE, length, s, b, rises - k, table);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, s, length);
    }

    private static Value atLeastZero(Value number) {
        return number.and(number.down(63).plus(-1));
    }

    private static Value ones(Value word) {
        for (int width = 1; width < Long.SIZE; width *= 2) {
            long halves = Long.divideUnsigned(-1, (1L << width) + 1);
            word = word.and(halves).plus(word.down(width).and(halves));
        }
        return word;
    }
}
