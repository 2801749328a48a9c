package org.uwram.search.exact;

import static jdk.incubator.vector.ByteVector.fromArray;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.uwram.search.scan.Candidates;

/**
 * Compare the window's last vector of bytes with the pattern's, then {@code i += jump[text[i + m - 1]]}: Horspool
 * (1980), with the wide comparison of section 5.2 of the paper. Each jump waits for two loads, and the comparison hides
 * in that wait.
 */
final class HorspoolKernel {
    private HorspoolKernel() {}

    static int sift(HorspoolSieve sieve, byte[] text, int from, int to, Candidates out) {
        int m = sieve.literal.length, i = from;
        int[] jump = sieve.jump;
        ByteVector ending = fromArray(BYTES, sieve.ending, sieve.ending.length - WIDTH);
        long compared = (-1L >>> (Long.SIZE - WIDTH)) & (-1L << Math.max(0, WIDTH - m));
        for (; i < to && !out.isFull(); i += jump[text[i + m - 1] & 0xFF]) {
            if ((~fromArray(BYTES, text, i + m - WIDTH).eq(ending).toLong() & compared) == 0) {
                out.add(i, 1);
            }
        }
        return Math.min(i, to);
    }
}
