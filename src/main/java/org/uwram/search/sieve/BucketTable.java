package org.uwram.search.sieve;

import static org.uwram.search.sieve.BucketSieve.BUCKETS;
import static org.uwram.search.sieve.BucketSieve.SPAN;

import java.util.Arrays;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.ByteSet;

/** Which bytes each of eight buckets of patterns accepts at each of eight offsets, for scalar code and for vectors. */
final class BucketTable {
    /** By byte. Bit {@code 8 * offset + bucket} is set if the bucket rejects that byte at that offset. */
    final long[] rejects = new long[256];

    /** The offsets, from the one that should let the least through. */
    final int[] order = new int[SPAN];

    private final BuiltOnFirstUse<ByteTables> forVectors = new BuiltOnFirstUse<>() {
        @Override
        protected ByteTables build() {
            ByteTables tables = new ByteTables(SPAN);
            for (int rank = 0; rank < SPAN; rank++) {
                for (int b = 0; b < rejects.length; b++) {
                    tables.set(rank, b, (int) (~rejects[b] >>> (BUCKETS * order[rank])));
                }
            }
            return tables;
        }
    };

    /**
     * @param accepted the bytes by bucket and then by offset. Missing buckets accept nothing
     * @param passing how much each offset is expected to let through, in any unit
     */
    BucketTable(ByteSet[][] accepted, double[] passing) {
        Arrays.fill(rejects, -1);
        for (int bucket = 0; bucket < accepted.length; bucket++) {
            for (int offset = 0; offset < SPAN; offset++) {
                ByteSet bytes = accepted[bucket][offset];
                for (int b = bytes.next(0); b < 256; b = bytes.next(b + 1)) {
                    rejects[b] &= ~(1L << (BUCKETS * offset + bucket));
                }
            }
        }
        double[] unranked = passing.clone();
        for (int rank = 0; rank < SPAN; rank++) {
            for (int offset = 0; offset < SPAN; offset++) {
                if (unranked[offset] < unranked[order[rank]]) {
                    order[rank] = offset;
                }
            }
            unranked[order[rank]] = Double.POSITIVE_INFINITY;
        }
    }

    /** Returns a table of accepting buckets for each offset, in {@link #order}. Only vector kernels may ask. */
    byte[] forVectors() {
        return forVectors.get().entries;
    }
}
