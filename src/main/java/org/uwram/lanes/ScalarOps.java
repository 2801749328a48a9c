package org.uwram.lanes;

import org.uwram.runtime.WarmUp;

/** The primitives one block at a time. The static forms also finish the blocks that do not fill a vector. */
final class ScalarOps implements WideOps {
    static final ScalarOps INSTANCE = new ScalarOps();
    static final WarmUp WARM_UP = new WarmUp();

    private ScalarOps() {}

    @Override
    public long add(long[] a, long[] b, long carry, long[] sum) {
        return addFrom(0, a, b, carry, sum);
    }

    static long addFrom(int from, long[] a, long[] b, long carry, long[] sum) {
        for (int j = from; j < sum.length; j++) {
            long x = a[j], y = b[j], s = x + y + carry;
            carry = ((x & y) | ((x | y) & ~s)) >>> 63;
            sum[j] = s;
        }
        return carry;
    }

    @Override
    public long subtract(long[] a, long[] b, long borrow, long[] difference) {
        return subtractFrom(0, a, b, borrow, difference);
    }

    static long subtractFrom(int from, long[] a, long[] b, long borrow, long[] difference) {
        for (int j = from; j < difference.length; j++) {
            long x = a[j], y = b[j], d = x - y - borrow;
            borrow = ((~x & y) | ((~x | y) & d)) >>> 63;
            difference[j] = d;
        }
        return borrow;
    }

    @Override
    public void shiftLeft(long[] a, int distance, long[] result) {
        shiftLeftBelow(result.length, a, distance, result);
    }

    /** Java reduces shift counts modulo 64, so the neighbour moves in two steps: that is right for r = 0 too. */
    static void shiftLeftBelow(int end, long[] a, int distance, long[] result) {
        int q = distance >>> 6, r = distance & 63, j = end - 1;
        for (; j > q; j--) {
            result[j] = (a[j - q] << r) | ((a[j - q - 1] >>> 1) >>> (63 - r));
        }
        for (; j >= 0; j--) {
            result[j] = j == q ? a[0] << r : 0;
        }
    }

    @Override
    public void shiftRight(long[] a, int distance, long[] result) {
        shiftRightFrom(0, a, distance, result);
    }

    static void shiftRightFrom(int from, long[] a, int distance, long[] result) {
        int q = distance >>> 6, r = distance & 63, top = a.length - 1 - q, j = from;
        for (; j < top; j++) {
            result[j] = (a[j + q] >>> r) | ((a[j + q + 1] << 1) << (63 - r));
        }
        for (; j < result.length; j++) {
            result[j] = j == top ? a[j + q] >>> r : 0;
        }
    }

    @Override
    public void and(long[] a, long[] b, long[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = a[j] & b[j];
        }
    }

    @Override
    public void or(long[] a, long[] b, long[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = a[j] | b[j];
        }
    }

    @Override
    public void xor(long[] a, long[] b, long[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = a[j] ^ b[j];
        }
    }

    @Override
    public void not(long[] a, long[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = ~a[j];
        }
    }

    @Override
    public boolean isZero(long[] a) {
        return isZeroFrom(0, a);
    }

    static boolean isZeroFrom(int from, long[] a) {
        long any = 0;
        for (int j = from; j < a.length; j++) {
            any |= a[j];
        }
        return any == 0;
    }

    @Override
    public long compress(long[] a) {
        return compressFrom(0, a);
    }

    static long compressFrom(int from, long[] a) {
        long bits = 0;
        for (int j = from; j < a.length; j++) {
            bits |= (a[j] & 1) << j;
        }
        return bits;
    }

    @Override
    public void spread(long bits, long[] result) {
        spreadFrom(0, bits, result);
    }

    static void spreadFrom(int from, long bits, long[] result) {
        for (int j = from; j < result.length; j++) {
            result[j] = (bits >>> j) & 1;
        }
    }
}
