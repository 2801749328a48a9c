package org.uwram.text;

import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;

/** Rehearses {@link NarrowingKernel} on lengths from one vector to about 2,000 chars. */
final class NarrowingRehearsal extends Rehearsal {
    private static final int CHARS_A_TAKE = 61;

    @Override
    protected IntConsumer script() {
        char[] chars = new char[NarrowingKernel.CHARS + TAKES * CHARS_A_TAKE];
        byte[] bytes = new byte[chars.length];
        return take -> NarrowingKernel.narrow(chars, 0, bytes, 0, NarrowingKernel.CHARS + take * CHARS_A_TAKE);
    }
}
