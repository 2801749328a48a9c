package org.uwram.sequence.table;

/** A stretch of a sequence of symbols, read forwards or backwards. */
public final class Slice {
    public final int length;

    private final int[] symbols;
    private final int first;
    private final int step;

    public Slice(int[] symbols) {
        this(symbols, 0, symbols.length, 1);
    }

    private Slice(int[] symbols, int first, int length, int step) {
        this.symbols = symbols;
        this.first = first;
        this.length = length;
        this.step = step;
    }

    public int at(int i) {
        return symbols[first + step * i];
    }

    /** Returns eight symbols that lie a stride apart, a byte each from the lowest on. Those outside the slice are 0. */
    long eightAsBytes(int from, int stride) {
        long bytes = 0;
        for (int k = 0, i = from; k < Long.BYTES; k++, i += stride) {
            if (i >= 0 && i < length) {
                bytes |= (long) at(i) << (Byte.SIZE * k);
            }
        }
        return bytes;
    }

    /** Writes each symbol as one byte. */
    void copyTo(byte[] bytes) {
        if (step > 0) {
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) symbols[first + i];
            }
        } else {
            for (int i = 0; i < length; i++) {
                bytes[i] = (byte) symbols[first - i];
            }
        }
    }

    public Slice slice(int from, int to) {
        return new Slice(symbols, first + step * from, to - from, step);
    }

    Slice reversed() {
        return new Slice(symbols, first + step * (length - 1), length, -step);
    }

    /** Returns how many symbols agree from a place in each run on. */
    int agreement(int i, Slice other, int j) {
        int count = 0, most = Math.min(length - i, other.length - j);
        while (count < most && at(i + count) == other.at(j + count)) {
            count++;
        }
        return count;
    }
}
