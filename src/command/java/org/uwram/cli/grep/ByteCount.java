package org.uwram.cli.grep;

import org.uwram.text.Bytes;

/**
 * Counts a byte with eight counters a word. It needs no Vector API: the loop has no branch, so C2 vectorises it
 * unasked.
 */
final class ByteCount {
    /** No counter can overflow within this many bytes. */
    private static final int STRETCH = 248 * Long.BYTES;

    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;

    private ByteCount() {}

    static int count(byte[] bytes, int from, int to, byte wanted) {
        int count = 0, i = from;
        for (; to - i >= STRETCH; i += STRETCH) {
            count += countStretch(bytes, i, Bytes.repeat(wanted));
        }
        for (; to - i >= Long.BYTES; i += Long.BYTES) {
            count += Long.bitCount(Bytes.zeros(Bytes.word(bytes, i) ^ Bytes.repeat(wanted)));
        }
        for (; i < to; i++) {
            if (bytes[i] == wanted) {
                count++;
            }
        }
        return count;
    }

    private static int countStretch(byte[] bytes, int from, long repeated) {
        long counters = 0;
        for (int i = 0; i < STRETCH; i += Long.BYTES) {
            counters += Bytes.zeros(Bytes.word(bytes, from + i) ^ repeated) >>> 7;
        }
        return (int) ((((counters & EVEN_BYTES) + ((counters >>> 8) & EVEN_BYTES)) * 0x0001_0001_0001_0001L) >>> 48);
    }
}
