package org.uwram.bench.neon;

import static jdk.incubator.vector.ByteVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/** The least that a search for one literal needs on NEON: four vectors share one test of two bytes. */
final class PlainGate {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;
    private static final int BLOCK = 64;

    private PlainGate() {}

    /** Tests the word's bytes at offsets p and q. It leaves out the last two blocks of the text. */
    static long count(byte[] text, byte[] word, int p, int q) {
        long found = 0;
        int end = text.length - 2 * BLOCK;
        for (int i = p; (i = nextBlock(text, i, end, q - p, word[p], word[q])) < end; i += BLOCK) {
            for (int at = i - p; at < i - p + BLOCK; at++) {
                if (text[at + p] == word[p] && Arrays.equals(text, at, at + word.length, word, 0, word.length)) {
                    found++;
                }
            }
        }
        return found;
    }

    private static int nextBlock(byte[] text, int from, int end, int gap, byte first, byte second) {
        ByteVector a = ByteVector.broadcast(BYTES, first), b = ByteVector.broadcast(BYTES, second);
        int i = from;
        for (; i < end; i += BLOCK) {
            if (fromArray(BYTES, text, i)
                    .eq(a)
                    .and(fromArray(BYTES, text, i + gap).eq(b))
                    .or(fromArray(BYTES, text, i + 16)
                            .eq(a)
                            .and(fromArray(BYTES, text, i + 16 + gap).eq(b)))
                    .or(fromArray(BYTES, text, i + 32)
                            .eq(a)
                            .and(fromArray(BYTES, text, i + 32 + gap).eq(b)))
                    .or(fromArray(BYTES, text, i + 48)
                            .eq(a)
                            .and(fromArray(BYTES, text, i + 48 + gap).eq(b)))
                    .anyTrue()) {
                break;
            }
        }
        return i;
    }
}
