package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.ByteVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.INDEX;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.ByteVector;

/**
 * The first passes of {@link ProbeKernel} and {@link BucketKernel}, on a segment in place. They are separate methods
 * because one that read both arrays and segments would be compiled well for neither.
 *
 * <p>They have no rehearsal. One on a made-up segment would show C2 a second kind of segment beside a mapped file,
 * which halves their speed for good.
 */
final class SegmentKernel {
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();

    private SegmentKernel() {}

    static long withoutThePair(Probes probes, MemorySegment text, long from, int blocks, long[] unused) {
        long a = from + probes.offset[0], b = from + probes.offset[1];
        byte va = probes.value[0], vb = probes.value[1], ma = probes.mask[0], mb = probes.mask[1];
        int block = 0;
        for (int end = blocks - ProbeKernel.GROUP; block < end; block += ProbeKernel.GROUP) {
            long i = a + (long) block * WIDTH, j = b + (long) block * WIDTH;
            if (fromMemorySegment(BYTES, text, i, ORDER)
                    .and(ma)
                    .eq(va)
                    .and(fromMemorySegment(BYTES, text, j, ORDER).and(mb).eq(vb))
                    .or(fromMemorySegment(BYTES, text, i + WIDTH, ORDER)
                            .and(ma)
                            .eq(va)
                            .and(fromMemorySegment(BYTES, text, j + WIDTH, ORDER)
                                    .and(mb)
                                    .eq(vb)))
                    .or(fromMemorySegment(BYTES, text, i + 2L * WIDTH, ORDER)
                            .and(ma)
                            .eq(va)
                            .and(fromMemorySegment(BYTES, text, j + 2L * WIDTH, ORDER)
                                    .and(mb)
                                    .eq(vb)))
                    .or(fromMemorySegment(BYTES, text, i + 3L * WIDTH, ORDER)
                            .and(ma)
                            .eq(va)
                            .and(fromMemorySegment(BYTES, text, j + 3L * WIDTH, ORDER)
                                    .and(mb)
                                    .eq(vb)))
                    .anyTrue()) {
                break;
            }
        }
        return block;
    }

    static long twoProbes(Probes probes, MemorySegment text, long from, int blocks, long[] bits) {
        long a = from + probes.offset[0], b = from + probes.offset[1], any = 0;
        byte va = probes.value[0], vb = probes.value[1], ma = probes.mask[0], mb = probes.mask[1];
        for (int block = 0; block < blocks; block++) {
            long i = (long) block * WIDTH;
            bits[block] = fromMemorySegment(BYTES, text, i + a, ORDER)
                    .lanewise(XOR, va)
                    .and(ma)
                    .or(fromMemorySegment(BYTES, text, i + b, ORDER)
                            .lanewise(XOR, vb)
                            .and(mb))
                    .eq((byte) 0)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }

    static long fourTables(BucketSieve sieve, MemorySegment text, long from, int blocks, long[] bits) {
        long a = from + sieve.table.order[0],
                b = from + sieve.table.order[1],
                c = from + sieve.table.order[2],
                d = from + sieve.table.order[3],
                any = 0;
        byte[] tables = sieve.table.forVectors();
        ByteVector ta = fromArray(BYTES, tables, 0), tb = fromArray(BYTES, tables, WIDTH);
        ByteVector tc = fromArray(BYTES, tables, 2 * WIDTH), td = fromArray(BYTES, tables, 3 * WIDTH);
        for (int block = 0; block < blocks; block++) {
            long i = (long) block * WIDTH;
            bits[block] = fromMemorySegment(BYTES, text, i + a, ORDER)
                    .and(INDEX)
                    .selectFrom(ta)
                    .and(fromMemorySegment(BYTES, text, i + b, ORDER).and(INDEX).selectFrom(tb))
                    .and(fromMemorySegment(BYTES, text, i + c, ORDER).and(INDEX).selectFrom(tc))
                    .and(fromMemorySegment(BYTES, text, i + d, ORDER).and(INDEX).selectFrom(td))
                    .compare(NE, (byte) 0)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }
}
