package org.uwram.search.sieve;

import java.util.Arrays;
import org.uwram.search.pattern.ByteSet;
import org.uwram.text.Bytes;

/** Masked comparisons in the order they are made: {@code (text[i + offset[p]] ^ value[p]) & mask[p]} must be zero. */
public final class Probes {
    static final int MAX_COUNT = 8;

    /** A longer sample would choose better, and stall the search for longer. */
    static final int SAMPLE = 4096;

    /** How many there are. The arrays repeat the last one, so that kernels can take them in pairs. */
    final int count;

    public final int[] offset = new int[MAX_COUNT];
    public final byte[] value = new byte[MAX_COUNT];
    public final byte[] mask = new byte[MAX_COUNT];
    final Probes[] alone = {this};

    public Probes(ByteSet[] sets, int[] offsets) {
        count = offsets.length;
        for (int p = 0; p < MAX_COUNT; p++) {
            offset[p] = offsets[Math.min(p, count - 1)];
            mask[p] = sets[offset[p]].commonBits();
            value[p] = (byte) (sets[offset[p]].next(0) & mask[p]);
        }
    }

    private boolean passes(byte[] text, int i, int p) {
        return (text[i + offset[p]] & mask[p]) == value[p];
    }

    /** Returns which of some positions, bit j standing for {@code at + j}, pass the probes from one on. */
    long refine(byte[] text, int at, long positions, int first) {
        for (long rest = first < count ? positions : 0; rest != 0; rest &= rest - 1) {
            int p = first;
            while (p < count && passes(text, at + Long.numberOfTrailingZeros(rest), p)) {
                p++;
            }
            if (p < count) {
                positions ^= Long.lowestOneBit(rest);
            }
        }
        return positions;
    }

    /** Returns these probes with the pair that passes least of a sample first, if that is far better than now. */
    Probes tunedTo(ByteSet[] sets, byte[] text, int from) {
        int bestA = 0, bestB = 1, least = passing(text, from, 0, 1) / 2;
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                int passing = passing(text, from, a, b);
                if (passing < least) {
                    least = passing;
                    bestA = a;
                    bestB = b;
                }
            }
        }
        if (bestB == 1) {
            return this;
        }
        int[] offsets = {offset[bestA], offset[bestB], 0, 0, 0, 0, 0, 0};
        for (int p = 0, next = 2; p < count; p++) {
            if (p != bestA && p != bestB) {
                offsets[next++] = offset[p];
            }
        }
        return new Probes(sets, Arrays.copyOf(offsets, count));
    }

    /** Returns a word with a zero byte for each of eight positions that passes a probe. */
    long differences(byte[] text, int i, int p) {
        return (Bytes.word(text, i + offset[p]) & Bytes.repeat(mask[p])) ^ Bytes.repeat(value[p]);
    }

    private int passing(byte[] text, int from, int a, int b) {
        int passing = 0;
        for (int i = from; i < from + SAMPLE; i += Long.BYTES) {
            passing += Long.bitCount(Bytes.zeros(differences(text, i, a) | differences(text, i, b)));
        }
        return passing;
    }
}
