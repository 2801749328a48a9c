package org.uwram.bench.numbers;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;

/**
 * The paper's bit-table knapsack (see {@code BitTableKnapsack}), tuned. Where one staircase is above the other for a
 * whole vector, or a whole word, that one is copied. Only words in which they may cross go through the table, a byte at
 * a time. A running height replaces the static prefix sums.
 */
final class Staircase {
    private static final int ALPHA = 8;
    private static final byte[] TABLE = new byte[(2 * ALPHA + 1) << (2 * ALPHA)];

    static {
        for (int index = 0; index < TABLE.length; index++) {
            for (int t = 0, d = (index >> (2 * ALPHA)) - ALPHA; t < ALPHA; t++) {
                int s = (index >> (ALPHA + t)) & 1, b = (index >> t) & 1;
                int higher = (d >= 0 ? s : 0) | (d <= 0 ? b : 0);
                TABLE[index] |= (byte) (higher << t);
                d += s - b;
            }
        }
    }

    private long[] row;
    private long[] next;

    /** How far the old staircase is above the moved one, at the start of the current word. */
    private long height;

    private Staircase(long bits) {
        row = new long[(int) (bits / Long.SIZE + 1)];
        next = new long[row.length];
    }

    static long bestValue(long[] weights, long[] values, int capacity) {
        Staircase stairs = new Staircase(capacity + 1 + dantzigBound(weights, values, capacity));
        for (int i = 0; i < weights.length; i++) {
            stairs.add(weights[i], values[i]);
        }
        long left = capacity;
        for (int w = 0; ; w++) {
            long zeros = ~stairs.row[w];
            if (Long.bitCount(zeros) > left) {
                return (long) Long.SIZE * w + Long.numberOfTrailingZeros(Long.expand(1L << left, zeros)) - capacity;
            }
            left -= Long.bitCount(zeros);
        }
    }

    private static long dantzigBound(long[] weights, long[] values, long capacity) {
        long bound = 0, room = capacity;
        for (int i : IntStream.range(0, weights.length)
                .boxed()
                .sorted((a, b) -> Long.compare(values[b] * weights[a], values[a] * weights[b]))
                .toList()) {
            bound += values[i] * Math.min(room, weights[i]) / weights[i];
            room -= Math.min(room, weights[i]);
        }
        return bound;
    }

    private void add(long weight, long value) {
        int q = (int) ((weight + value) >> 6), r = (int) ((weight + value) & 63), w = 0;
        height = 0;
        for (; w <= q && w < row.length; w++) {
            long ones = below(weight + value - 64L * w) & ~below(weight - 64L * w);
            word(w, w == q ? ones | (row[0] << r) : ones);
        }
        for (; w < row.length; w += COUNT) {
            boolean copied = w + COUNT <= row.length && vector(w, q, r);
            for (int i = w; !copied && i < Math.min(row.length, w + COUNT); i++) {
                word(i, (row[i - q] << r) | ((row[i - q - 1] >>> 1) >>> (63 - r)));
            }
        }
        long[] old = row;
        row = next;
        next = old;
    }

    private static long below(long bit) {
        if (bit <= 0) {
            return 0;
        }
        return bit >= Long.SIZE ? -1 : (1L << bit) - 1;
    }

    private boolean vector(int w, int q, int r) {
        LongVector s = LongVector.fromArray(LONGS, row, w);
        LongVector b = LongVector.fromArray(LONGS, row, w - q)
                .lanewise(LSHL, r)
                .or(LongVector.fromArray(LONGS, row, w - q - 1)
                        .lanewise(LSHR, 1)
                        .lanewise(LSHR, 63 - r));
        long both = s.lanewise(AND_NOT, b)
                .lanewise(BIT_COUNT)
                .lanewise(LSHL, 32)
                .or(b.lanewise(AND_NOT, s).lanewise(BIT_COUNT))
                .reduceLanes(ADD);
        long gains = both >>> 32, losses = (int) both;
        if (height >= losses) {
            s.intoArray(next, w);
        } else if (-height >= gains) {
            b.intoArray(next, w);
        } else {
            return false;
        }
        height += gains - losses;
        return true;
    }

    private void word(int w, long b) {
        long s = row[w], gains = Long.bitCount(s & ~b), losses = Long.bitCount(b & ~s);
        if (height >= losses) {
            next[w] = s;
        } else if (-height >= gains) {
            next[w] = b;
        } else {
            next[w] = lookUp(s, b);
        }
        height += gains - losses;
    }

    private long lookUp(long s, long b) {
        long output = 0;
        for (int t = 0; t < Long.SIZE; t += ALPHA) {
            long d = height + Long.bitCount(s & ((1L << t) - 1)) - Long.bitCount(b & ((1L << t) - 1));
            int index = ((Math.clamp(d, -ALPHA, ALPHA) + ALPHA) << (2 * ALPHA))
                    | ((int) ((s >>> t) & 0xFF) << ALPHA)
                    | (int) ((b >>> t) & 0xFF);
            output |= (TABLE[index] & 0xFFL) << t;
        }
        return output;
    }
}
