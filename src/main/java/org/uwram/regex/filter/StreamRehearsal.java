package org.uwram.regex.filter;

import java.util.function.IntConsumer;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.Rehearsal;

/** Rehearses {@link StreamKernel}. Its branches depend on the kind of range and on lengths, never on the text. */
final class StreamRehearsal extends Rehearsal {
    private static final int WORDS = 128;

    /**
     * The loops over streams take a vector of words a turn, so they need this many to get hot as soon as the others.
     */
    private static final int LONG_WORDS = 3 * WORDS;

    @Override
    protected IntConsumer script() {
        byte[] text = new byte[WORDS * Long.SIZE];
        long[] marks = new long[LONG_WORDS + 2], members = new long[LONG_WORDS + 2], taken = new long[LONG_WORDS + 2];
        ByteRange oneByte = new ByteRange(0, 'a', 0);
        ByteRange[] others = {new ByteRange(0, 'a', 25), new ByteRange(0x20, 'a', 0)};
        return take -> {
            // A short text has a single vector of words.
            int words = take % 8 == 0 ? StreamKernel.WORDS_A_VECTOR : LONG_WORDS;
            int textWords = Math.min(words, WORDS);
            if (Lanes.FAST_BITS_FROM_MASK) {
                StreamKernel.classify(oneByte, text, 0, textWords, members);
                StreamKernel.classify(others[take % 2], text, 0, textWords, members);
                // A range with no byte in the block has nothing to reverse.
                StreamKernel.reverseBits(members, take == 1 ? 0 : words);
            } else {
                TransposingKernel.classify(oneByte, text, 0, textWords, members);
            }
            StreamKernel.or(marks, members, taken, words);
            StreamKernel.step(marks, members, words);
            StreamKernel.optionalStep(marks, members, taken, words);
            StreamKernel.star(marks, members, taken, -(take % 2), words);
            StreamKernel.between(marks, members, taken, words);
        };
    }
}
