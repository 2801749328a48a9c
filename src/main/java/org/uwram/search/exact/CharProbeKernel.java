package org.uwram.search.exact;

import static jdk.incubator.vector.ShortVector.fromCharArray;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@code passes[i] = text[i] == first & text[i + length / 2] == middle & text[i + length - 1] == last}, on chars
 * (Muła, "SIMD-friendly algorithms for substring searching", 2016).
 */
final class CharProbeKernel {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;

    static final int CHARS = SHORTS.length();

    private CharProbeKernel() {}

    /** Returns the first block of {@link #CHARS} starts in which one passes, or if none does, at least {@code to}. */
    static int nextBlock(char[] text, int from, int to, char[] word) {
        int middle = word.length / 2, last = word.length - 1, i = from;
        short a = (short) word[0], b = (short) word[middle], c = (short) word[last];
        for (; i < to; i += CHARS) {
            if (fromCharArray(SHORTS, text, i)
                    .eq(a)
                    .and(fromCharArray(SHORTS, text, i + middle).eq(b))
                    .and(fromCharArray(SHORTS, text, i + last).eq(c))
                    .anyTrue()) {
                break;
            }
        }
        return i;
    }
}
