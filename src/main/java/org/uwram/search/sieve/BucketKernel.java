package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.INDEX;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.uwram.search.scan.Candidates;

/**
 * The vector form of {@link BucketSieve}: position i passes if the AND over offsets j of {@code table[j][text[i + j]]}
 * is not zero. This is Hyperscan's Teddy, on whichever offsets are rarest and with tables as long as the vector.
 */
final class BucketKernel {

    private BucketKernel() {}

    static int sift(BucketSieve sieve, byte[] text, int from, int to, Candidates out) {
        int blocks = ByteLanes.blocks(from, to, out);
        Slots slots = SlotKernel.PAYS ? sieve.slots() : null;
        boolean dense = out.denseBatches > 0, refine = sieve.informative > BucketSieve.FIRST_PASS;
        if (dense) {
            out.denseBatches--;
        }
        if (slots != null && !dense) {
            ByteLanes.sift(SlotKernel::mark, slots, text, from, blocks, out);
            out.rateFirstPass(blocks);
            refine = true;
        } else if (slots == null && dense && refine) {
            for (int block = 0; block < blocks; block++) {
                out.at[block] = from + block * WIDTH;
            }
            out.size = blocks;
        } else {
            ByteLanes.sift(BucketKernel::firstFour, sieve, text, from, blocks, out);
            if (!dense) {
                out.rateFirstPass(blocks / 2 * 3);
            }
        }
        if (refine && out.size > 0) {
            out.size = allEight(sieve.table.forVectors(), sieve.table.order, text, out.size, out.at, out.bits);
        }
        return from + blocks * WIDTH;
    }

    private static long firstFour(BucketSieve sieve, byte[] text, long start, int blocks, long[] bits) {
        int from = (int) start;
        int[] order = sieve.table.order;
        return fourTables(
                sieve.table.forVectors(),
                from + order[0],
                from + order[1],
                from + order[2],
                from + order[3],
                text,
                blocks,
                bits);
    }

    /** Looks up the bytes from a on in the first table, those from b on in the second, and so on. */
    static long fourTables(byte[] tables, int a, int b, int c, int d, byte[] text, int blocks, long[] bits) {
        ByteVector ta = fromArray(BYTES, tables, 0), tb = fromArray(BYTES, tables, WIDTH);
        ByteVector tc = fromArray(BYTES, tables, 2 * WIDTH), td = fromArray(BYTES, tables, 3 * WIDTH);
        long any = 0;
        for (int block = 0; block < blocks; block++) {
            int i = block * WIDTH;
            bits[block] = fromArray(BYTES, text, i + a)
                    .and(INDEX)
                    .selectFrom(ta)
                    .and(fromArray(BYTES, text, i + b).and(INDEX).selectFrom(tb))
                    .and(fromArray(BYTES, text, i + c).and(INDEX).selectFrom(tc))
                    .and(fromArray(BYTES, text, i + d).and(INDEX).selectFrom(td))
                    .compare(NE, (byte) 0)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }

    private static int allEight(byte[] tables, int[] order, byte[] text, int blocks, int[] at, long[] bits) {
        int a = order[0],
                b = order[1],
                c = order[2],
                d = order[3],
                e = order[4],
                f = order[5],
                g = order[6],
                h = order[7];
        ByteVector ta = fromArray(BYTES, tables, 0), tb = fromArray(BYTES, tables, WIDTH);
        ByteVector tc = fromArray(BYTES, tables, 2 * WIDTH), td = fromArray(BYTES, tables, 3 * WIDTH);
        ByteVector te = fromArray(BYTES, tables, 4 * WIDTH), tf = fromArray(BYTES, tables, 5 * WIDTH);
        ByteVector tg = fromArray(BYTES, tables, 6 * WIDTH), th = fromArray(BYTES, tables, 7 * WIDTH);
        int size = 0;
        for (int block = 0; block != blocks; block++) {
            int i = at[block];
            long passed = fromArray(BYTES, text, i + a)
                    .and(INDEX)
                    .selectFrom(ta)
                    .and(fromArray(BYTES, text, i + b).and(INDEX).selectFrom(tb))
                    .and(fromArray(BYTES, text, i + c).and(INDEX).selectFrom(tc))
                    .and(fromArray(BYTES, text, i + d).and(INDEX).selectFrom(td))
                    .and(fromArray(BYTES, text, i + e).and(INDEX).selectFrom(te))
                    .and(fromArray(BYTES, text, i + f).and(INDEX).selectFrom(tf))
                    .and(fromArray(BYTES, text, i + g).and(INDEX).selectFrom(tg))
                    .and(fromArray(BYTES, text, i + h).and(INDEX).selectFrom(th))
                    .compare(NE, (byte) 0)
                    .toLong();
            size = Candidates.keep(at, bits, size, i, passed);
        }
        return size;
    }
}
