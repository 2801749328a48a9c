package org.uwram.regex.syntax;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A slow test of characters that keeps its answers for the alphabets, up to Arabic. Threads that race write the same.
 */
final class RememberingPredicate implements IntPredicate {
    static final int CHARACTERS = 0x800;

    private static final byte UNKNOWN = 0, FAILS = 1, PASSES = 2;

    private final IntPredicate test;

    /** Most sets never meet a character outside ASCII. */
    private byte @Nullable [] answers;

    RememberingPredicate(IntPredicate test) {
        this.test = test;
    }

    @Override
    public boolean test(int c) {
        if (c >= CHARACTERS) {
            return test.test(c);
        }
        byte[] known = answers;
        if (known == null) {
            known = new byte[CHARACTERS];
            answers = known;
        }
        byte answer = known[c];
        if (answer == UNKNOWN) {
            answer = test.test(c) ? PASSES : FAILS;
            known[c] = answer;
        }
        return answer == PASSES;
    }
}
