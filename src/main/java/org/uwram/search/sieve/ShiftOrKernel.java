package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static org.uwram.search.sieve.BucketSieve.BUCKETS;
import static org.uwram.search.sieve.BucketSieve.SPAN;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.INDEX;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.uwram.search.scan.Candidates;

/**
 * {@code D = D << 1 | Y[c]} in every lane: the parallel Shift-Or automata of section 5.1 of the paper. There, each
 * automaton reads a distant segment through two gathers, which is no faster than scalar code. Here each byte lane is an
 * automaton of eight states that starts one byte after its neighbour, so a load feeds them all and Y is a register.
 */
final class ShiftOrKernel {
    private ShiftOrKernel() {}

    /** Returns the complement of Y for the first bucket, because folding a table ORs its entries. */
    static ByteTables tables(long[] rejects) {
        ByteTables tables = new ByteTables(1);
        for (int b = 0; b < rejects.length; b++) {
            for (int state = 0; state < SPAN; state++) {
                tables.set(0, b, (int) ((~rejects[b] >>> (BUCKETS * state)) & 1) << state);
            }
        }
        return tables;
    }

    static int sift(ByteTables tables, int states, byte[] text, int from, int to, Candidates out) {
        int blocks = ByteLanes.blocks(from, to, out);
        ByteLanes.collect(run(tables, states, text, from, blocks, out.bits), from, blocks, out);
        return from + blocks * WIDTH;
    }

    private static long run(ByteTables tables, int states, byte[] text, int from, int blocks, long[] bits) {
        ByteVector y = fromArray(BYTES, tables.entries, 0).not();
        byte accept = (byte) (1 << (states - 1));
        long any = 0;
        for (int block = 0; block != blocks; block++) {
            ByteVector d = ByteVector.broadcast(BYTES, (byte) -1);
            for (int i = from + block * WIDTH, end = i + states; i != end; i++) {
                d = fromArray(BYTES, text, i).and(INDEX).selectFrom(y).or(d.add(d));
            }
            bits[block] = d.and(accept).eq((byte) 0).toLong();
            any |= bits[block];
        }
        return any;
    }
}
