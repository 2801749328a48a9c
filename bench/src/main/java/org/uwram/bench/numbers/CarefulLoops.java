package org.uwram.bench.numbers;

/** The formulas of {@link FormulaSuite} as a careful programmer writes them: one pass over longs, in place. */
final class CarefulLoops {
    private CarefulLoops() {}

    static long lcs(long[] v, long[] m) {
        long carry = 0;
        for (int i = 0; i < v.length; i++) {
            long x = v[i], u = x & m[i], sum = x + u + carry;
            carry = (u | (x & ~sum)) >>> 63;
            v[i] = sum | (x & ~m[i]);
        }
        return 0;
    }

    static long myers(long[] ps, long[] ns, long[] eqs) {
        long carry = 0, upIn = 1, downIn = 0;
        for (int i = 0; i < ps.length; i++) {
            long p = ps[i], n = ns[i], x = eqs[i] | n, u = eqs[i] & p, sum = u + p + carry, d = (sum ^ p) | x;
            carry = (u | (p & ~sum)) >>> 63;
            long rise = n | ~(d | p), fall = p & d, up = rise << 1 | upIn;
            ps[i] = fall << 1 | downIn | ~(x | up);
            ns[i] = up & x;
            upIn = rise >>> 63;
            downIn = fall >>> 63;
        }
        return 0;
    }

    static long shiftAnd(long[] d, long[] b) {
        long in = 1;
        for (int i = 0; i < d.length; i++) {
            long x = d[i];
            d[i] = (x << 1 | in) & b[i];
            in = x >>> 63;
        }
        return 0;
    }

    static long query(long[] a, long[] b, long[] c, long[] d) {
        long count = 0;
        for (int i = 0; i < a.length; i++) {
            count += Long.bitCount((a[i] & b[i]) | (c[i] & ~d[i]));
        }
        return count;
    }

    static long xor(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] ^= b[i];
        }
        return 0;
    }

    static long subtract(long[] a, long[] b) {
        long borrow = 0;
        for (int i = 0; i < a.length; i++) {
            long x = a[i], y = b[i], difference = x - y - borrow;
            borrow = ((~x & y) | (~(x ^ y) & difference)) >>> 63;
            a[i] = difference;
        }
        return 0;
    }

    static long mean(long[] a, long[] b) {
        long carry = 0, below = 0;
        for (int i = 0; i < a.length; i++) {
            long x = a[i], y = b[i], sum = x + y + carry;
            carry = ((x & y) | ((x | y) & ~sum)) >>> 63;
            if (i > 0) {
                a[i - 1] = below >>> 1 | sum << 63;
            }
            below = sum;
        }
        a[a.length - 1] = below >>> 1;
        return 0;
    }

    static long subsetSum(int weight, long[] s) {
        int words = weight >>> 6, bits = weight & 63;
        for (int i = s.length - 1; i > words; i--) {
            s[i] |= s[i - words] << bits | (s[i - words - 1] >>> 1) >>> ~bits;
        }
        s[words] |= s[0] << bits;
        return 0;
    }

    /** The distances are 15, 4 and 1 whole longs, and 40, 44 and 13 bits. */
    static long farShifts(long[] a, long[] b) {
        int i = 0;
        for (; i < a.length - 16; i++) {
            a[i] ^= (b[i + 15] >>> 40 | b[i + 16] << 24)
                    ^ (b[i + 4] >>> 44 | b[i + 5] << 20)
                    ^ (b[i + 1] >>> 13 | b[i + 2] << 51);
        }
        for (; i < a.length; i++) {
            a[i] ^= shifted(b, i + 15, 40) ^ shifted(b, i + 4, 44) ^ shifted(b, i + 1, 13);
        }
        return 0;
    }

    private static long shifted(long[] row, int i, int bits) {
        return (i < row.length ? row[i] >>> bits : 0) | (i + 1 < row.length ? row[i + 1] << -bits : 0);
    }

    static long rule30(long[] cells) {
        long below = 0, own = cells[0];
        int last = cells.length - 1;
        for (int i = 0; i < last; i++) {
            long above = cells[i + 1];
            cells[i] = (own >>> 1 | above << 63) ^ (own | own << 1 | below >>> 63);
            below = own;
            own = above;
        }
        cells[last] = own >>> 1 ^ (own | own << 1 | below >>> 63);
        return 0;
    }

    static long xorshift(long[] a) {
        long x = a[0], y = x ^ x << 13, lastZ = 0;
        int last = a.length - 1;
        for (int i = 0; i < last; i++) {
            long nextX = a[i + 1], nextY = nextX ^ (nextX << 13 | x >>> 51), z = y ^ (y >>> 7 | nextY << 57);
            a[i] = z ^ (z << 17 | lastZ >>> 47);
            x = nextX;
            y = nextY;
            lastZ = z;
        }
        long z = y ^ y >>> 7;
        a[last] = z ^ (z << 17 | lastZ >>> 47);
        return 0;
    }

    static long life(long[] out, long[] up, long[] line, long[] down) {
        long lastOnes = 0, lastTwos = 0, ones = up[0] ^ line[0] ^ down[0], twos = most(up[0], line[0], down[0]);
        for (int i = 0; i < out.length; i++) {
            long nextOnes = 0, nextTwos = 0;
            if (i + 1 < out.length) {
                nextOnes = up[i + 1] ^ line[i + 1] ^ down[i + 1];
                nextTwos = most(up[i + 1], line[i + 1], down[i + 1]);
            }
            long l1 = ones << 1 | lastOnes >>> 63, r1 = ones >>> 1 | nextOnes << 63, m1 = up[i] ^ down[i];
            long l2 = twos << 1 | lastTwos >>> 63, r2 = twos >>> 1 | nextTwos << 63, m2 = up[i] & down[i];
            long carry = most(l1, r1, m1);
            out[i] = (l2 ^ r2 ^ m2 ^ carry) & ~((l2 & r2) | (m2 & carry)) & ((l1 ^ r1 ^ m1) | line[i]);
            lastOnes = ones;
            lastTwos = twos;
            ones = nextOnes;
            twos = nextTwos;
        }
        return 0;
    }

    private static long most(long a, long b, long c) {
        return (a & c) | (b & (a ^ c));
    }

    static long firstDifference(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) {
                return 64L * i + Long.numberOfTrailingZeros(a[i] ^ b[i]);
            }
        }
        return -1;
    }

    static long mix(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            long product = (a[i] ^ b[i]) * 0x9E3779B97F4A7C15L;
            a[i] = product ^ product >>> 32;
        }
        return 0;
    }

    static long probe(long[] keys, long[] table) {
        long found = 0;
        for (long key : keys) {
            if (table[(int) ((key * 0x9E3779B97F4A7C15L) >>> 54)] == key) {
                found++;
            }
        }
        return found;
    }
}
