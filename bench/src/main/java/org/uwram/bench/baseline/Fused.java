package org.uwram.bench.baseline;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ULT;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Four formulas written by hand on the Vector API: one pass, with carries and shifted bits flowing from vector to
 * vector. Rows must be a whole number of vectors long. It is quick only on x86.
 */
public final class Fused {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int LANES = LONGS.length();
    private static final VectorShuffle<Long> UP = VectorShuffle.fromOp(LONGS, lane -> (lane + LANES - 1) % LANES);
    private static final VectorMask<Long> FIRST = VectorMask.fromLong(LONGS, 1);

    private Fused() {}

    public static long lcs(long[] v, long[] m) {
        long carry = 0;
        for (int i = 0; i < v.length; i += LANES) {
            LongVector x = fromArray(LONGS, v, i), match = fromArray(LONGS, m, i), sum = x.add(x.and(match));
            long full = sum.eq(-1L).toLong(), carries = ((sum.compare(ULT, x).toLong() << 1) + carry + full) ^ full;
            carry = carries >>> LANES;
            sum.add(1L, VectorMask.fromLong(LONGS, carries))
                    .or(x.and(match.not()))
                    .intoArray(v, i);
        }
        return 0;
    }

    public static long myers(long[] ps, long[] ns, long[] eqs) {
        long carry = 0, upIn = 1, downIn = 0;
        for (int i = 0; i < ps.length; i += LANES) {
            LongVector p = fromArray(LONGS, ps, i),
                    n = fromArray(LONGS, ns, i),
                    eq = fromArray(LONGS, eqs, i),
                    x = eq.or(n),
                    sum = eq.and(p).add(p);
            long full = sum.eq(-1L).toLong(), carries = ((sum.compare(ULT, p).toLong() << 1) + carry + full) ^ full;
            carry = carries >>> LANES;
            LongVector
                    d =
                            sum.add(1L, VectorMask.fromLong(LONGS, carries))
                                    .lanewise(XOR, p)
                                    .or(x),
                    rise = n.or(d.or(p).not()),
                    fall = p.and(d);
            long rises = rise.lt(0L).toLong() << 1 | upIn, falls = fall.lt(0L).toLong() << 1 | downIn;
            upIn = rises >>> LANES;
            downIn = falls >>> LANES;
            LongVector up = rise.add(rise).add(1L, VectorMask.fromLong(LONGS, rises));
            fall.add(fall)
                    .add(1L, VectorMask.fromLong(LONGS, falls))
                    .or(x.or(up).not())
                    .intoArray(ps, i);
            up.and(x).intoArray(ns, i);
        }
        return 0;
    }

    public static long shiftAnd(long[] d, long[] b) {
        LongVector last = broadcast(LONGS, 1L);
        for (int i = 0; i < d.length; i += LANES) {
            LongVector x = fromArray(LONGS, d, i), tops = x.lanewise(LSHR, 63).rearrange(UP);
            x.add(x).or(tops.blend(last, FIRST)).and(fromArray(LONGS, b, i)).intoArray(d, i);
            last = tops;
        }
        return 0;
    }

    public static long query(long[] a, long[] b, long[] c, long[] d) {
        LongVector counts = LongVector.zero(LONGS);
        for (int i = 0; i < a.length; i += LANES) {
            counts = fromArray(LONGS, a, i)
                    .and(fromArray(LONGS, b, i))
                    .or(fromArray(LONGS, c, i).and(fromArray(LONGS, d, i).not()))
                    .lanewise(BIT_COUNT)
                    .add(counts);
        }
        return counts.reduceLanes(ADD);
    }
}
