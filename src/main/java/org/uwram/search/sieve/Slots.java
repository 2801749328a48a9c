package org.uwram.search.sieve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.search.pattern.TextModel;

/**
 * A perfect hash of a few fingerprints, which needs one table look-up where the buckets need four. Two bytes choose one
 * of 32 slots, and the slot says what two other bytes must hash to. It is for AVX2, where a look-up takes six
 * instructions.
 */
final class Slots {
    static final int COUNT = 32;

    /** No hash has its top bit set, so an empty slot passes nothing. */
    private static final byte EMPTY = (byte) 0x80;

    /** The offsets of the two bytes that choose, then of the two that are hashed. */
    final int[] offsets;

    /** The bits of a hashed byte that count: all but the one for case, if case is ignored. */
    final byte mask;

    final byte[] hashes = new byte[COUNT];

    private Slots(int[] offsets, int mask) {
        this.offsets = offsets;
        this.mask = (byte) mask;
        Arrays.fill(hashes, EMPTY);
    }

    /** Returns the slots that should pass least, or null if no choice of offsets gives each fingerprint its own. */
    static @Nullable Slots of(List<Fingerprint> members, TextModel model) {
        int span = BucketSieve.SPAN;
        for (Fingerprint member : members) {
            span = Math.min(span, member.sets.length);
        }
        double[] rates = new double[span];
        int[] common = new int[span];
        Arrays.fill(common, 0xFF);
        for (Fingerprint member : members) {
            for (int j = 0; j < span; j++) {
                rates[j] += model.frequency(member.sets[j]);
                common[j] &= member.sets[j].commonBits();
            }
        }
        Slots best = null;
        double bestRate = Double.POSITIVE_INFINITY;
        for (int code = 0; span >= 4 && code < span * span * span * span; code++) {
            int a = code % span, b = code / span % span, c = code / span / span % span, d = code / span / span / span;
            double rate = rates[a] * rates[b] * rates[c] * rates[d];
            boolean distinct = a < b && c < d && Integer.bitCount((1 << a) | (1 << b) | (1 << c) | (1 << d)) == 4;
            if (distinct
                    && rate < bestRate
                    && (common[a] & common[b] & common[c] & common[d] & (COUNT - 1)) == COUNT - 1) {
                Slots slots = new Slots(new int[] {a, b, c, d}, common[c] & common[d] & 0x7F);
                if (slots.place(members)) {
                    best = slots;
                    bestRate = rate;
                }
            }
        }
        return best;
    }

    private boolean place(List<Fingerprint> members) {
        for (Fingerprint member : members) {
            int slot = (at(member, 0) + at(member, 1)) % COUNT;
            byte hash = (byte) (((2 * (at(member, 3) & mask)) ^ at(member, 2)) & mask);
            if (hashes[slot] != EMPTY && hashes[slot] != hash) {
                return false;
            }
            hashes[slot] = hash;
        }
        return true;
    }

    private int at(Fingerprint member, int which) {
        return member.sets[offsets[which]].next(0);
    }
}
