package org.uwram.paper;

import java.math.BigInteger;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/**
 * The comparators exactly as the paper's appendix gives them, for fields whose top bit, the test bit, is clear. {@link
 * org.uwram.word.Fields} spends more instructions to be right for any operand, which would inflate the study's counts.
 * Each operation changes its first operand.
 */
final class Comparators {
    private final Machine machine;
    private final int width;
    private final WideWord test;
    private final WideWord h;
    private final WideWord m;

    Comparators(Machine machine, int width) {
        this.machine = machine;
        this.width = width;
        test = repeat(1).shiftLeft(width - 1);
        h = machine.word();
        m = machine.word();
    }

    /** The number of whole fields in a word. */
    int count() {
        return machine.bits() / width;
    }

    /** A new register with one number in every field. */
    WideWord repeat(long value) {
        BigInteger all = BigInteger.ZERO;
        for (int field = 0; field < count(); field++) {
            all = all.shiftLeft(width).or(BigInteger.valueOf(value));
        }
        return machine.word(all);
    }

    /** Sets each field of F to 1 if it equals that of G, and else to 0. */
    WideWord equalTo(WideWord f, WideWord g) {
        h.set(test).subtract(m.set(f).xor(g)).and(test);
        return f.set(h).shiftRight(width - 1);
    }

    /** Turns fields of 1 and 0 into masks: all the bits under the test bit set, or none. */
    WideWord mask(WideWord flags) {
        return flags.set(h.set(flags).shiftLeft(width - 1).subtract(flags));
    }

    WideWord max(WideWord f, WideWord g) {
        return takeWhere(testBitsWhereAtLeast(g, f), f, g);
    }

    WideWord min(WideWord f, WideWord g) {
        return takeWhere(testBitsWhereAtLeast(f, g), f, g);
    }

    /** A field's subtraction borrows its test bit exactly when the result would be negative. */
    private WideWord testBitsWhereAtLeast(WideWord f, WideWord g) {
        return h.set(f).or(test).subtract(g).and(test);
    }

    private WideWord takeWhere(WideWord testBits, WideWord f, WideWord g) {
        WideWord mask = testBits.subtract(m.set(testBits).shiftRight(width - 1));
        return f.xor(m.set(f).xor(g).and(mask));
    }
}
