package org.uwram.search.sieve;

import java.util.List;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;

/**
 * Tests where the last eight chars of some patterns could end in a short text, by their low bytes. Pattern p
 * is in bucket {@code p % 8}. It is not a {@link Sieve}, as it has no batches: their set-up would take longer than the
 * search.
 */
public final class SuffixSieve {
    public static final int BUCKETS = BucketSieve.BUCKETS;
    public static final int SPAN = BucketSieve.SPAN;

    /** The state of Shift-Or before any text. */
    public final long initial;

    private final BucketTable table;

    public SuffixSieve(List<Pattern> patterns) {
        ByteSet[][] accepted = new ByteSet[Math.min(BUCKETS, patterns.size())][SPAN];
        double[] passing = new double[SPAN];
        // Has the bits of a table's entry for the offsets that every pattern of a bucket reaches back to.
        long needed = -1, state = 0;
        for (int offset = 0; offset < SPAN; offset++) {
            // Of two offsets that accept as many bytes, the later one comes first.
            passing[offset] = -offset / (double) SPAN;
            for (int bucket = 0; bucket < accepted.length; bucket++) {
                ByteSet bytes = new ByteSet();
                for (int p = bucket; p < patterns.size(); p += BUCKETS) {
                    int j = patterns.get(p).length() - SPAN + offset;
                    if (j < 0) {
                        bytes.addRange(0, 0xFF);
                        needed &= ~(1L << (BUCKETS * offset + bucket));
                    } else {
                        addLowBytes(patterns.get(p).positions[j], bytes);
                    }
                }
                accepted[bucket][offset] = bytes;
                passing[offset] += bytes.size();
            }
        }
        for (int offset = 0; offset < SPAN; offset++) {
            state = (state << BUCKETS) | needed;
        }
        initial = state;
        table = new BucketTable(accepted, passing);
    }

    private static void addLowBytes(SymbolSet position, ByteSet bytes) {
        int[] bounds = position.bounds();
        for (int r = 0; r < bounds.length; r += 2) {
            for (int c = bounds[r]; c < Math.min(bounds[r + 1], bounds[r] + 0x100); c++) {
                bytes.addRange(c & 0xFF, c & 0xFF);
            }
        }
    }

    /** Returns the table of Shift-Or by a char's low byte, with a bit for each offset and bucket that rejects it. */
    public long[] rejects() {
        return table.rejects;
    }

    /** Returns the buckets, one a bit, in which a pattern can end with a char or a byte. */
    public int bucketsEndingIn(int symbol) {
        return (int) (~table.rejects[symbol & 0xFF] >>> (Long.SIZE - BUCKETS));
    }

    /** Returns whether {@link #mark} may run, once vectors are in use. */
    public static boolean canMark() {
        return SieveRehearsals.OfBuckets.SHARED.hasPassed();
    }

    /**
     * The vector form. Bit j of mask b is set if a match may end with byte {@code b * width() + j} of a text that
     * starts at index {@link #SPAN}, and is followed by a vector of anything. Returns the union of the masks.
     */
    public long mark(byte[] narrowed, int length, long[] masks) {
        int[] order = table.order;
        return BucketKernel.fourTables(
                table.forVectors(),
                order[0] + 1,
                order[1] + 1,
                order[2] + 1,
                order[3] + 1,
                narrowed,
                (length + ByteLanes.WIDTH - 1) / ByteLanes.WIDTH,
                masks);
    }

    public static int width() {
        return ByteLanes.WIDTH;
    }
}
