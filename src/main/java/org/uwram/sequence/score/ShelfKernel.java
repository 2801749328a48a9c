package org.uwram.sequence.score;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;

import jdk.incubator.vector.LongVector;
import org.uwram.lanes.Lanes;

/**
 * The steps of {@link BitPattern} for one letter of a query, with a different string in each field of a {@link Shelf}
 * (Hyyro, Fredriksson and Navarro, "Increased Bit-Parallelism", 2005). Where a string has several parts, the spare bit
 * of each is the carry into the next.
 */
final class ShelfKernel {
    private ShelfKernel() {}

    /** The carries hold Ph and then Mh of the part before. */
    static void editStep(Shelf shelf, int row, int part, long[] pvs, long[] mvs, long[] carries) {
        long[] masks = shelf.masks;
        long used = shelf.used;
        boolean isLast = part == shelf.parts - 1;
        int at = part * Shelf.MAX_WORDS, in = part == 0 ? 2 * Shelf.MAX_WORDS : 0;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector pv = fromArray(LONGS, pvs, at + w),
                    mv = fromArray(LONGS, mvs, at + w),
                    eq = fromArray(LONGS, masks, row + w);
            LongVector mhIn = fromArray(LONGS, carries, in + Shelf.MAX_WORDS + w), x = eq.or(mhIn);
            LongVector xv = eq.or(mv), xh = x.and(pv).add(pv).lanewise(XOR, pv).or(x);
            LongVector ph = xh.or(pv).not().and(used).or(mv), mh = xh.and(pv);
            ph = ph.add(ph).or(fromArray(LONGS, carries, in + w));
            mh = mh.add(mh).or(mhIn);
            LONG_VECTOR.cast(xv.or(ph).not().or(mh).and(used)).intoArray(pvs, at + w);
            LONG_VECTOR.cast(xv.and(ph)).intoArray(mvs, at + w);
            if (!isLast) {
                LONG_VECTOR.cast(ph.lanewise(LSHR, Shelf.BITS_A_PART)).intoArray(carries, w);
                LONG_VECTOR.cast(mh.lanewise(LSHR, Shelf.BITS_A_PART)).intoArray(carries, Shelf.MAX_WORDS + w);
            }
        }
    }

    /**
     * Two letters of the query, for strings of one part. It needs no NOT, which is an instruction of its own on AVX2:
     * with D the cells that equal their diagonal neighbour, {@code ~Ph = (D | Pv) ^ Mv}.
     */
    static void editSteps(Shelf shelf, int first, int second, long[] pvs, long[] mvs) {
        long[] masks = shelf.masks;
        long used = shelf.used;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector pv = fromArray(LONGS, pvs, w), mv = fromArray(LONGS, mvs, w);
            LongVector eq = fromArray(LONGS, masks, first + w);
            LongVector d = eq.and(pv).add(pv).lanewise(XOR, pv).and(used).or(eq.or(mv));
            LongVector notPh = d.or(pv).lanewise(XOR, mv), mh = d.and(pv);
            notPh = notPh.add(notPh);
            LongVector both = d.and(notPh);
            mv = d.lanewise(XOR, both);
            pv = notPh.lanewise(XOR, both).or(mh.add(mh)).and(used);

            eq = fromArray(LONGS, masks, second + w);
            d = eq.and(pv).add(pv).lanewise(XOR, pv).and(used).or(eq.or(mv));
            notPh = d.or(pv).lanewise(XOR, mv);
            mh = d.and(pv);
            notPh = notPh.add(notPh);
            both = d.and(notPh);
            LONG_VECTOR.cast(d.lanewise(XOR, both)).intoArray(mvs, w);
            LONG_VECTOR.cast(notPh.lanewise(XOR, both).or(mh.add(mh)).and(used)).intoArray(pvs, w);
        }
    }

    /** Four letters of the query, for strings of one part. */
    static void lcsSteps(Shelf shelf, int first, int second, int third, int fourth, long[] vs) {
        long[] masks = shelf.masks;
        long used = shelf.used;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector v = fromArray(LONGS, vs, w),
                    matched = fromArray(LONGS, masks, first + w).and(v);
            v = v.add(matched).or(v.lanewise(XOR, matched)).and(used);
            matched = fromArray(LONGS, masks, second + w).and(v);
            v = v.add(matched).or(v.lanewise(XOR, matched)).and(used);
            matched = fromArray(LONGS, masks, third + w).and(v);
            v = v.add(matched).or(v.lanewise(XOR, matched)).and(used);
            matched = fromArray(LONGS, masks, fourth + w).and(v);
            LONG_VECTOR
                    .cast(v.add(matched).or(v.lanewise(XOR, matched)).and(used))
                    .intoArray(vs, w);
        }
    }

    static void lcsStep(Shelf shelf, int row, int part, long[] vs, long[] carries) {
        long[] masks = shelf.masks;
        long used = shelf.used;
        boolean isLast = part == shelf.parts - 1;
        int at = part * Shelf.MAX_WORDS, in = part == 0 ? 3 * Shelf.MAX_WORDS : 0;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector v = fromArray(LONGS, vs, at + w),
                    matched = fromArray(LONGS, masks, row + w).and(v);
            LongVector sum = v.add(matched).add(fromArray(LONGS, carries, in + w));
            LONG_VECTOR.cast(v.lanewise(XOR, matched).or(sum).and(used)).intoArray(vs, at + w);
            if (!isLast) {
                LONG_VECTOR.cast(sum.lanewise(LSHR, Shelf.BITS_A_PART)).intoArray(carries, w);
            }
        }
    }

    /**
     * Pairs a letter with its first free copy in a window, and notes in which fields there was one, by their spare
     * bits.
     */
    static void pairStep(Shelf shelf, int row, long window, long[] free, long[] paired, int at) {
        long[] masks = shelf.masks;
        long spare = shelf.used + shelf.ones, ones = shelf.ones;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector before = fromArray(LONGS, free, w),
                    x = fromArray(LONGS, masks, row + w).and(before).and(window);
            LongVector borrowed = x.or(spare).sub(ones);
            LONG_VECTOR
                    .cast(x.and(borrowed).lanewise(XOR, x).lanewise(XOR, before))
                    .intoArray(free, w);
            LONG_VECTOR.cast(borrowed.and(spare)).intoArray(paired, at + w);
        }
    }

    /** Where a letter was paired, takes each string's next paired position, and marks it if it holds another letter. */
    static void orderStep(Shelf shelf, int row, long[] paired, int at, long[] waiting, long[] misplaced) {
        long[] masks = shelf.masks;
        int length = shelf.length;
        for (int w = 0, words = shelf.words; w < words; w += COUNT) {
            LongVector before = fromArray(LONGS, waiting, w);
            LongVector
                    after =
                            before.sub(fromArray(LONGS, paired, at + w).lanewise(LSHR, length))
                                    .and(before),
                    taken = after.lanewise(XOR, before);
            LONG_VECTOR.cast(after).intoArray(waiting, w);
            LongVector wrong = fromArray(LONGS, masks, row + w).not().and(taken).or(fromArray(LONGS, misplaced, w));
            LONG_VECTOR.cast(wrong).intoArray(misplaced, w);
        }
    }

    /** Counts the bits under a mask that differ from {@code flip}, and adds them to what was there, shifted left. */
    static void count(
            long[] bits, int from, long flip, long mask, long[] sums, int to, long kept, int shift, int words) {
        for (int w = 0; w < words; w += COUNT) {
            LongVector counted = fromArray(LONGS, bits, from + w)
                    .lanewise(XOR, flip)
                    .and(mask)
                    .lanewise(BIT_COUNT)
                    .add(fromArray(LONGS, sums, to + w).and(kept).lanewise(LSHL, shift));
            LONG_VECTOR.cast(counted).intoArray(sums, to + w);
        }
    }

    /** Returns the first index in a range whose value is within a limit, or any past the range. */
    static int nextWithin(long[] values, int from, int to, long limit) {
        while (Lanes.FAST_ACROSS_LANES
                && from < to
                && !fromArray(LONGS, values, from).compare(LE, limit).anyTrue()) {
            from += COUNT;
        }
        while (from < to && values[from] > limit) {
            from++;
        }
        return from;
    }
}
