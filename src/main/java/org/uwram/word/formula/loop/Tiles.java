package org.uwram.word.formula.loop;

import java.util.Arrays;

/**
 * The interpreter's instructions, on the first {@code count} words of some tiles. The common ones have a small method
 * each, which C2 compiles early and vectorises by itself.
 */
final class Tiles {
    private Tiles() {}

    static void combine(Op op, long[] x, long[] y, long[] out, int count) {
        switch (op) {
            case AND -> and(x, y, out, count);
            case OR -> or(x, y, out, count);
            case XOR -> xor(x, y, out, count);
            case PLUS -> plus(x, y, out, count);
            case MINUS -> minus(x, y, out, count);
            case TIMES -> times(x, y, out, count);
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = op.apply(x[i], y[i]);
                }
            }
        }
    }

    private static void and(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] & y[i];
        }
    }

    private static void or(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] | y[i];
        }
    }

    private static void xor(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] ^ y[i];
        }
    }

    private static void plus(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] + y[i];
        }
    }

    private static void minus(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] - y[i];
        }
    }

    private static void times(long[] x, long[] y, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] * y[i];
        }
    }

    static void up(long[] x, int bits, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] << bits;
        }
    }

    static void down(long[] x, int bits, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] >>> bits;
        }
    }

    /** Returns the carry out. */
    static long add(long[] x, long[] y, long carryIn, long[] out, int count) {
        long carry = carryIn;
        for (int i = 0; i < count; i++) {
            long a = x[i], b = y[i], sum = a + b + carry;
            carry = ((a & b) | ((a | b) & ~sum)) >>> 63;
            out[i] = sum;
        }
        return carry;
    }

    /** Returns the bits that leave at the top. */
    static long advance(long[] x, int bits, long bitsIn, long[] out, int count) {
        long incoming = bitsIn;
        for (int i = 0; i < count; i++) {
            long word = x[i];
            out[i] = ((word << 1) << (bits - 1)) | incoming; // In two steps, since a shift by 64 would do nothing.
            incoming = word >>> (Long.SIZE - bits);
        }
        return incoming;
    }

    /** Copies the words in a range, which may reach past the tile, and clears the others. */
    static void keepRange(long[] x, long from, long to, long[] out, int count) {
        int start = Math.clamp(from, 0, count), end = Math.clamp(to, start, count);
        Arrays.fill(out, 0, start, 0);
        System.arraycopy(x, start, out, start, end - start);
        Arrays.fill(out, end, count, 0);
    }

    static void checkAddresses(long[] addresses, long[] table, int firstBlock, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            long address = addresses[i];
            if (address < 0 || address >= table.length) {
                throw Pass.outside(firstBlock + i, address, table);
            }
            out[i] = address;
        }
    }

    static void gather(long[] table, long[] addresses, long[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = table[(int) addresses[i]];
        }
    }

    static void scatter(long[] table, long[] addresses, long[] x, int count) {
        for (int i = 0; i < count; i++) {
            table[(int) addresses[i]] = x[i];
        }
    }

    static int bitCount(long[] x, int count) {
        int total = 0;
        for (int i = 0; i < count; i++) {
            total += Long.bitCount(x[i]);
        }
        return total;
    }

    /** Returns -1 if no bit is set, as does the next. */
    static int lowestBit(long[] x, int count) {
        for (int i = 0; i < count; i++) {
            if (x[i] != 0) {
                return i * Long.SIZE + Long.numberOfTrailingZeros(x[i]);
            }
        }
        return -1;
    }

    static int highestBit(long[] x, int count) {
        for (int i = count - 1; i >= 0; i--) {
            if (x[i] != 0) {
                return i * Long.SIZE + 63 - Long.numberOfLeadingZeros(x[i]);
            }
        }
        return -1;
    }
}
