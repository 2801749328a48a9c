package org.uwram.search.sieve;

import java.util.Arrays;
import java.util.List;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;

/**
 * Tests eight consecutive bytes against eight buckets of fingerprints at once. A position passes for a bucket if each
 * byte is one that some fingerprint in the bucket has at that offset.
 */
public final class BucketSieve implements Sieve {
    public static final int BUCKETS = 8;
    static final int SPAN = 8;

    private static final WarmUp WARM_UP = new WarmUp();

    /** Bit {@code 8 * offset + bucket} of an entry is set if the bucket rejects that byte at that offset. */
    private final long[] rejects = new long[256];

    /** The offsets, from the one that should let the least through. */
    private final int[] order = new int[SPAN];

    private final int informative;
    private final double passRate;
    private final boolean asAutomata;
    private final BuiltOnFirstUse<ByteTables> tables = new BuiltOnFirstUse<>() {
        @Override
        protected ByteTables build() {
            return asAutomata ? ShiftOrKernel.tables(rejects) : BucketKernel.tables(rejects, order);
        }
    };

    /** With {@code asAutomata}, there is one fingerprint, and {@link ShiftOrKernel} looks for it. */
    public BucketSieve(List<List<Fingerprint>> buckets, TextModel model, boolean asAutomata) {
        this.asAutomata = asAutomata;
        double[] offsetRates = new double[SPAN];
        double rate = 0;
        int longest = 0;
        Arrays.fill(rejects, -1);
        for (int bucket = 0; bucket < buckets.size(); bucket++) {
            double bucketRate = 1;
            for (int offset = 0; offset < SPAN; offset++) {
                ByteSet union = new ByteSet();
                for (Fingerprint member : buckets.get(bucket)) {
                    union.addAll(offset < member.sets.length ? member.sets[offset] : ByteSet.all());
                    longest = Math.max(longest, member.sets.length);
                }
                for (int b = union.next(0); b < 256; b = union.next(b + 1)) {
                    rejects[b] &= ~(1L << (BUCKETS * offset + bucket));
                }
                offsetRates[offset] += model.frequency(union);
                bucketRate *= model.frequency(union);
            }
            rate += bucketRate;
        }
        informative = longest;
        passRate = rate;
        for (int rank = 0; rank < SPAN; rank++) {
            for (int offset = 0; offset < SPAN; offset++) {
                order[rank] = offsetRates[offset] < offsetRates[order[rank]] ? offset : order[rank];
            }
            offsetRates[order[rank]] = Double.POSITIVE_INFINITY;
        }
    }

    /** Returns the expected number of buckets that pass at a position. */
    public double passRate() {
        return passRate;
    }

    /** Returns the buckets that pass at a position, one a bit. Bytes from {@code hi} on reject nothing. */
    public int buckets(byte[] text, int at, int hi) {
        long rejected = 0;
        if (hi - at >= SPAN) {
            for (int offset = 0; offset < SPAN; offset++) {
                rejected |= rejects[text[at + offset] & 0xFF] >>> (BUCKETS * offset);
            }
        } else {
            rejected = rejects[text[at] & 0xFF];
        }
        return ~(int) rejected & 0xFF;
    }

    @Override
    public int span() {
        return SPAN;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        if (WARM_UP.useVector(Math.min(to - from, Long.SIZE * Candidates.MAX_BLOCKS)) && to - from >= ByteLanes.WIDTH) {
            return asAutomata
                    ? ShiftOrKernel.sift(tables.get(), informative, text, from, to, out)
                    : BucketKernel.sift(tables.get(), order, informative, text, from, to, out);
        }
        // Shift-Or with one byte of the state for each offset: the top byte has seen all eight.
        int end = from + Math.min(to - from, Long.SIZE * out.at.length);
        long state = -1;
        for (int i = from; i < from + SPAN - 1; i++) {
            state = (state << BUCKETS) | rejects[text[i] & 0xFF];
        }
        out.size = 0;
        for (int block = from, count; block < end; block += count) {
            count = Math.min(Long.SIZE, end - block);
            long passed = 0;
            for (int j = 0; j < count; j++) {
                state = (state << BUCKETS) | rejects[text[block + j + SPAN - 1] & 0xFF];
                if (state >> (Long.SIZE - BUCKETS) != -1) {
                    passed |= 1L << j;
                }
            }
            out.size = Candidates.keep(out.at, out.bits, out.size, block, passed);
        }
        return end;
    }
}
