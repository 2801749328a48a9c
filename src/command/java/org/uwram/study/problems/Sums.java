package org.uwram.study.problems;

import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * {@code R[to] |= R[from] << weight} for each edge: subset sum if there is one row (section 4.1), and else a path in a
 * layered network (4.3). Rows are mirrored, so that a pass can go upwards in place. The answer is how many sums the
 * last row reaches.
 */
final class Sums extends Problem {
    private static final int MAX_WEIGHT = 500, EDGES_A_LAYER = 3;

    private static final Loop EDGE = Loop.of(loop -> {
        Value to = loop.argument(0);
        to.write(to.read(0).or(loop.argument(1).readShifted(loop.argument(2))));
    });

    final int length;
    final int[] weights;
    private final int[] rows;

    Sums(int words, int steps, int vertices) {
        super(steps);
        length = share(words, vertices);
        weights = random.ints(steps, 0, MAX_WEIGHT).toArray();
        rows = IntStream.generate(() -> allocate(length + MAX_WEIGHT / Long.SIZE))
                .limit(vertices)
                .toArray();
    }

    /** The rows are reused in turn. */
    int from(int edge) {
        return edge / EDGES_A_LAYER % rows.length;
    }

    @Override
    void fill(long[] memory) {
        memory[rows[0] + length - 1] = Long.MIN_VALUE;
    }

    @Override
    public void run(Runner runner) {
        for (int edge = 0; edge < steps; edge++) {
            runner.sweep(
                    EDGE,
                    length,
                    rows[from(edge + EDGES_A_LAYER)],
                    rows[from(edge)] + weights[edge] / Long.SIZE,
                    weights[edge] % Long.SIZE);
        }
    }

    @Override
    public long answer(long[] memory) {
        return bitCount(memory, rows[rows.length - 1], length);
    }
}
