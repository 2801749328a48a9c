package org.uwram.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes in one 64-bit word: the word-RAM's vector. */
public final class Bytes {
    public static final long ONES = 0x0101_0101_0101_0101L;
    public static final long TOPS = 0x8080_8080_8080_8080L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    public static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    public static void setWord(byte[] bytes, int at, long word) {
        WORDS.set(bytes, at, word);
    }

    public static long repeat(byte b) {
        return (b & 0xFF) * ONES;
    }

    public static boolean isAscii(byte[] bytes, int from, int to) {
        long union = 0;
        if (to - from >= Long.BYTES) {
            for (int i = from; i < to - Long.BYTES; i += Long.BYTES) {
                union |= word(bytes, i);
            }
            return ((union | word(bytes, to - Long.BYTES)) & TOPS) == 0;
        }
        for (int i = from; i < to; i++) {
            union |= bytes[i];
        }
        return union >= 0;
    }

    /** Returns the top bit of each byte that is zero. */
    public static long zeros(long word) {
        return ~(((word & ~TOPS) + ~TOPS) | word) & TOPS;
    }

    /** Moves the top bit of byte j to bit j: the paper's compress, by one multiplication. */
    public static long compress(long tops) {
        return ((tops >>> 7) * 0x0102_0408_1020_4080L) >>> 56;
    }
}
