package org.uwram.word;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A wide word seen as fields of f bits, with the comparators of the paper's appendix. There a field holds a number of
 * f - 1 bits, under a test bit that is clear, and so it does for {@link #pack} and {@link #unpack}. The comparators
 * also take fields whose top bit is set, as unsigned numbers of f bits. Each operation is a constant number of
 * instructions, and changes its first operand.
 */
public final class Fields {
    private final Machine machine;
    private final int width;
    private final WideWord test;
    private final WideWord h;
    private final WideWord m;

    private Fields(Machine machine, int width) {
        this.machine = machine;
        this.width = width;
        test = repeat(1).shiftLeft(width - 1);
        h = machine.word();
        m = machine.word();
    }

    /** {@return fields of any width from 2 bits to the whole word} Making their masks is counted. */
    public static Fields of(Machine machine, int width) {
        if (width < 2 || width > machine.bits()) {
            throw new IllegalArgumentException("a field has 2 to " + machine.bits() + " bits, not " + width);
        }
        return new Fields(machine, width);
    }

    /** {@return f, the number of bits in a field with its test bit} */
    public int width() {
        return width;
    }

    /** {@return the number of whole fields in a word} */
    public int count() {
        return machine.bits() / width;
    }

    /** {@return a new register with one number in every field} A constant of the program: one word access. */
    public WideWord repeat(long value) {
        long[] values = new long[count()];
        Arrays.fill(values, value);
        return pack(values);
    }

    /** {@return a new register with these numbers in its first fields} Input: one word access. */
    public WideWord pack(long... values) {
        if (values.length > count()) {
            throw new IllegalArgumentException(values.length + " numbers do not fit in " + count() + " fields");
        }
        long[] blocks = new long[machine.blocks()];
        for (int i = 0, at = 0; i < values.length; i++, at += width) {
            if (values[i] < 0 || Long.SIZE - Long.numberOfLeadingZeros(values[i]) >= width) {
                throw new IllegalArgumentException(
                        values[i] + " does not fit in the " + (width - 1) + " bits of a field");
            }
            blocks[at >> 6] |= values[i] << at;
            long overflow = (values[i] >>> 1) >>> ~at;
            if (overflow != 0) {
                blocks[(at >> 6) + 1] |= overflow;
            }
        }
        return machine.word(blocks);
    }

    /** {@return the numbers under the test bits, or their lowest 63 bits} Output is not counted. */
    public long[] unpack(WideWord word) {
        machine.requireOwn(word.machine);
        BigInteger all = word.toBigInteger();
        long[] values = new long[count()];
        Arrays.setAll(values, i -> all.shiftRight(i * width).longValue() & ((1L << Math.min(63, width - 1)) - 1));
        return values;
    }

    /** Sets each field of F to 1 if it is at least that of G, and else to 0. */
    public WideWord atLeast(WideWord f, WideWord g) {
        return f.set(testBitsWhereAtLeast(f, g)).shiftRight(width - 1);
    }

    /** Sets each field of F to 1 if it equals that of G, and else to 0. */
    public WideWord equalTo(WideWord f, WideWord g) {
        WideWord difference = m.set(f).xor(g);
        WideWord lowerBits = h.set(test).not().and(difference);
        // The subtraction borrows the test bit of every field whose lower bits differ.
        return f.set(test).subtract(lowerBits).and(difference.not()).and(test).shiftRight(width - 1);
    }

    /** Turns fields of 1 and 0 into masks: all f - 1 bits set, or none. Only the lowest bit of a field counts. */
    public WideWord mask(WideWord flags) {
        m.set(test).shiftRight(width - 1).and(flags);
        return flags.set(m).shiftLeft(width - 1).subtract(m);
    }

    /** Sets each field of F to the greater of it and that of G. */
    public WideWord max(WideWord f, WideWord g) {
        return takeWhere(testBitsWhereAtLeast(g, f), f, g);
    }

    /** Sets each field of F to the lesser of it and that of G. */
    public WideWord min(WideWord f, WideWord g) {
        return takeWhere(testBitsWhereAtLeast(f, g), f, g);
    }

    private WideWord testBitsWhereAtLeast(WideWord f, WideWord g) {
        // A field's subtraction borrows its test bit exactly when the lower bits of F are less than those of G.
        h.set(f).or(test).subtract(m.set(test).not().and(g));
        // That is the answer, unless the top bits differ.
        h.and(m.set(g).not().or(f));
        h.or(m.set(g).not().and(f));
        return h.and(test);
    }

    private WideWord takeWhere(WideWord testBits, WideWord f, WideWord g) {
        m.set(testBits).shiftRight(width - 1);
        WideWord wholeFields = testBits.shiftLeft(1).subtract(m);
        return f.xor(m.set(f).xor(g).and(wholeFields));
    }
}
