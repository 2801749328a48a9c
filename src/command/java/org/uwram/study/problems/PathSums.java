package org.uwram.study.problems;

import java.util.List;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The prefix sums of Corollary 2, as {@code paper.YggdrasilPrefixSums} describes them, folded down to one field. A run
 * adds 1 at each key, and then asks for the sum below each.
 */
final class PathSums extends Yggdrasil {
    final int fieldBits;
    private final long ones;

    private PathSums(int levels, int fieldBits) {
        super(levels, fieldBits, 1 << levels);
        this.fieldBits = fieldBits;
        ones = Long.divideUnsigned(low(levels * fieldBits), low(fieldBits));
    }

    static PathSums within(int words) {
        int levels = levelsWithin(words, n -> ((n + 2L) * fieldBits(n) + 3) << (n - 1));
        return new PathSums(levels, fieldBits(levels));
    }

    /** Entry x of the table has ones throughout field l if bit l of x is set. */
    @Override
    void fill(long[] memory, int bits, int own) {
        for (int x = 1; x < 1 << levels; x++) {
            memory[own + x] = (memory[own + (x >> 1)] << fieldBits) | ((x & 1) * low(fieldBits));
        }
    }

    @Override
    List<Loop> loops(int blocks) {
        return List.of(Loop.of(loop -> update(loop, blocks)), Loop.of(loop -> retrieve(loop, blocks)));
    }

    private void update(Loop loop, int blocks) {
        Value key = loop.argument(KEYS).readOne();
        Register path = new Register(loop, blocks, key);
        path.write(add(path.read(), loop.argument(OWN).gather(key).not().and(ones)));
    }

    private void retrieve(Loop loop, int blocks) {
        Value key = loop.argument(KEYS).readOne(),
                fields =
                        new Register(loop, blocks, key)
                                .read()
                                .and(loop.argument(OWN).gather(key));
        for (int count = levels; count > 1; ) {
            count = Math.ceilDiv(count, 2);
            fields = add(fields.and(low(count * fieldBits)), fields.down(count * fieldBits));
        }
        loop.returnsTotalOf(fields);
    }

    /** Adds field by field, keeping each carry out of the next field. */
    private Value add(Value x, Value y) {
        long top = ones << (fieldBits - 1);
        return x.and(~top).plus(y.and(~top)).xor(x.xor(y).and(top));
    }

    private static int fieldBits(int levels) {
        return Math.min(Byte.SIZE, Long.SIZE / levels);
    }

    private static long low(int bits) {
        return -1L >>> (Long.SIZE - bits);
    }
}
