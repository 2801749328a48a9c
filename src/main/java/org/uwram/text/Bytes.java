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

    /** Returns where a byte first is in a range, or the range's end. */
    public static int indexOf(byte[] bytes, int from, int to, byte wanted) {
        int i = from;
        for (long repeated = repeat(wanted); i <= to - Long.BYTES; i += Long.BYTES) {
            long zeros = zeros(word(bytes, i) ^ repeated);
            if (zeros != 0) {
                return i + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            }
        }
        while (i < to && bytes[i] != wanted) {
            i++;
        }
        return i;
    }

    /** Moves bit j of byte i to bit i of byte j (Warren, Hacker's Delight, section 7-3). */
    public static long transpose(long x) {
        long t = (x ^ (x >>> 7)) & 0x00AA_00AA_00AA_00AAL;
        x ^= t ^ (t << 7);
        t = (x ^ (x >>> 14)) & 0x0000_CCCC_0000_CCCCL;
        x ^= t ^ (t << 14);
        t = (x ^ (x >>> 28)) & 0x0000_0000_F0F0_F0F0L;
        return x ^ t ^ (t << 28);
    }
}
