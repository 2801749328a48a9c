package org.uwram.search.pattern;

import java.util.Arrays;

/** The bytes that may stand at one offset of a match. */
public final class ByteSet {
    private static final ByteSet[] SINGLES = new ByteSet[256];

    static {
        for (int b = 0; b < SINGLES.length; b++) {
            SINGLES[b] = new ByteSet().addRange(b, b);
        }
    }

    private final long[] words = new long[4];

    public static ByteSet all() {
        return new ByteSet().addRange(0, 255);
    }

    /** Returns a shared set that must not be changed. */
    public static ByteSet of(byte b) {
        return SINGLES[b & 0xFF];
    }

    public ByteSet addRange(int first, int last) {
        for (int b = first; b <= last; b++) {
            words[b >> 6] |= 1L << b;
        }
        return this;
    }

    /** Adds the bytes below 64 and below 128 that have a bit in two words. */
    public ByteSet addAscii(long low, long high) {
        words[0] |= low;
        words[1] |= high;
        return this;
    }

    public ByteSet addAll(ByteSet other) {
        for (int i = 0; i < words.length; i++) {
            words[i] |= other.words[i];
        }
        return this;
    }

    public boolean contains(int b) {
        return ((words[b >> 6] >>> b) & 1) != 0;
    }

    public int size() {
        return Long.bitCount(words[0]) + Long.bitCount(words[1]) + Long.bitCount(words[2]) + Long.bitCount(words[3]);
    }

    public boolean sameAs(ByteSet other) {
        return Arrays.equals(words, other.words);
    }

    /** Returns the least member from {@code b} up, or 256. */
    public int next(int b) {
        for (; b < 256; b = (b | 63) + 1) {
            long rest = words[b >> 6] >>> b;
            if (rest != 0) {
                return b + Long.numberOfTrailingZeros(rest);
            }
        }
        return 256;
    }

    /** Returns the bits on which all members agree. */
    public byte commonBits() {
        int first = next(0), differing = 0;
        for (int b = first; b < 256; b = next(b + 1)) {
            differing |= b ^ first;
        }
        return (byte) ~differing;
    }

    /** Returns the bytes that agree with the members on {@link #commonBits}: what a masked comparison lets through. */
    public ByteSet hull() {
        int free = ~commonBits() & 0xFF, fixed = next(0) & ~free & 0xFF;
        if (size() == 1 << Integer.bitCount(free)) {
            return this;
        }
        ByteSet hull = new ByteSet().addRange(fixed, fixed);
        for (int subset = free; subset != 0; subset = (subset - 1) & free) {
            hull.addRange(fixed | subset, fixed | subset);
        }
        return hull;
    }
}
