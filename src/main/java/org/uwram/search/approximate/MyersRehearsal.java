package org.uwram.search.approximate;

import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.pattern.Masks;
import org.uwram.search.pattern.Pattern;

/** Rehearses {@link MyersKernel} on its shortest batch. Its vector code has no branch that depends on the input. */
final class MyersRehearsal extends Rehearsal {
    private static final int LENGTH = 20;

    @Override
    protected IntConsumer script() {
        int bytes = MyersKernel.CHUNK;
        while (MyersKernel.batch(bytes) == 0) {
            bytes *= 2;
        }
        byte[] text = new byte[MyersKernel.WARM_UP + bytes];
        int[] masks = MyersKernel.masks(new Masks(Pattern.ofBytes(0, new byte[LENGTH]).positions, 1), LENGTH);
        int[] work = new int[MyersKernel.WORK_SIZE];
        return take -> MyersKernel.run(masks, LENGTH, text, MyersKernel.WARM_UP, text.length, work);
    }
}
