package org.uwram.search.sieve;

import java.util.Arrays;
import java.util.List;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.Pattern;

/**
 * Tests where the last eight chars of some patterns could end in a short text, by their low bytes. Pattern p
 * is in bucket {@code p % 8}. It is not a {@link Sieve}, as it has no batches: their set-up would take longer than the
 * search.
 */
public final class SuffixSieve {
    public static final int BUCKETS = 8;
    public static final int SPAN = 8;

    /** By a char's low byte. Bit {@code 8 * offset + bucket} is set if the bucket rejects it at that offset. */
    public final long[] rejects = new long[256];

    /** The state of Shift-Or before any text. */
    public final long initial;

    /** The offsets, those that reject most first. The vector form tests four. */
    private final int[] order = new int[SPAN];

    private final BuiltOnFirstUse<ByteTables> tables = new BuiltOnFirstUse<>() {
        @Override
        protected ByteTables build() {
            return BucketKernel.tables(rejects, order);
        }
    };

    public SuffixSieve(List<Pattern> patterns) {
        Arrays.fill(rejects, -1);
        long needed = -1, state = 0;
        for (Pattern pattern : patterns) {
            for (int offset = 0; offset < SPAN; offset++) {
                int j = pattern.length() - SPAN + offset;
                long bit = 1L << (BUCKETS * offset + pattern.id % BUCKETS);
                needed &= j < 0 ? ~bit : -1;
                int[] bounds = j < 0 ? new int[] {0, rejects.length} : pattern.positions[j].bounds();
                for (int r = 0; r < bounds.length; r += 2) {
                    for (int c = bounds[r]; c < Math.min(bounds[r + 1], bounds[r] + rejects.length); c++) {
                        rejects[c & 0xFF] &= ~bit;
                    }
                }
            }
        }
        for (int offset = 0; offset < SPAN; offset++) {
            state = (state << BUCKETS) | needed;
        }
        initial = state;
        int[] ranks = new int[SPAN];
        for (int offset = 0; offset < SPAN; offset++) {
            int accepted = 0;
            for (long rejecting : rejects) {
                accepted += Long.bitCount((~rejecting >>> (BUCKETS * offset)) & 0xFF);
            }
            ranks[offset] = accepted * SPAN + SPAN - 1 - offset;
        }
        Arrays.sort(ranks);
        for (int rank = 0; rank < SPAN; rank++) {
            order[rank] = SPAN - 1 - ranks[rank] % SPAN;
        }
    }

    /**
     * The vector form. Bit j of mask b is set if a match may end with byte {@code b * width() + j} of a text that
     * starts at index {@link #SPAN}, and is followed by a vector of anything. Returns the union of the masks.
     */
    public long mark(byte[] narrowed, int length, long[] masks) {
        return BucketKernel.fourTables(
                tables.get().entries,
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
