package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import org.uwram.lanes.Lanes;
import org.uwram.runtime.OutOfLine;
import org.uwram.search.scan.Candidates;

/**
 * The vector form of {@link ProbeSieve}: position i passes if {@code (text[i + offset[p]] ^ value[p]) & mask[p]} is
 * zero for every probe p. After Muła's "SIMD-friendly algorithms for substring searching", with one change: no pass
 * branches on the text. Each writes down its surviving blocks, and the next applies two more probes to those alone.
 */
final class ProbeKernel {
    /** How many blocks the loops that skip test together. */
    static final int GROUP = 4;

    /** After this many blocks without the byte, or without the pair of bytes, it counts as rare in this text. */
    private static final int LONG_GAP = 16, LONG_GAP_OF_PAIRS = Candidates.MAX_BLOCKS;

    /** With 64 lanes, writing a mask takes so little a byte that skipping gains nothing. */
    static final boolean SKIPS_PAIRS = WIDTH < Long.SIZE;

    /** The blocks that pass the gate are read again, so all must stay in the cache. */
    private static final int MAX_GATED_BLOCKS = 2048;

    /** G1 starts a large array's object on a cache line. Loads that allow for this header never straddle two. */
    private static final int ARRAY_HEADER = 16;

    private ProbeKernel() {}

    /** Sifts at least one whole block. */
    static int sift(Probes probes, byte[] text, int from, int to, Candidates out) {
        int blocks = ByteLanes.blocks(from, to, out), applied;
        if (probes.count == 1) {
            int start = from < WIDTH ? from : from - ((from + ARRAY_HEADER) & (WIDTH - 1));
            int clear = (int)
                    OutOfLine.run(ProbeKernel::withoutTheByte, probes, text, start, (to - start) / WIDTH - 1, out.bits);
            from = Math.max(from, start + clear * WIDTH);
            // After a long gap another is likely, so the slower pass takes only the group that ended it.
            blocks = Math.min(clear >= LONG_GAP ? GROUP : blocks, ByteLanes.blocks(from, to, out));
            ByteLanes.sift(ProbeKernel::onlyOne, probes, text, from, blocks, out);
            applied = 1;
        } else if (out.denseBatches > 0 && probes.count > 2) {
            out.denseBatches--;
            ByteLanes.sift(ProbeKernel::firstFour, probes, text, from, blocks, out);
            applied = 4;
        } else if (!Lanes.FAST_BITS_FROM_MASK && !out.crowded && blocks > 2 * GROUP) {
            blocks = listGroupsWithThePair(probes, text, from, Math.min((to - from) / WIDTH, MAX_GATED_BLOCKS), out);
            out.size = refine(probes, 0, text, out.size, out.at, out.bits);
            out.rateFirstPass(blocks);
            applied = 2;
        } else {
            if (SKIPS_PAIRS && out.quiet && blocks == Candidates.MAX_BLOCKS) {
                int clear = (int) OutOfLine.run(
                        ProbeKernel::withoutThePair, probes, text, from, (to - from) / WIDTH - 1, out.bits);
                from += clear * WIDTH;
                blocks = Math.min(clear >= LONG_GAP_OF_PAIRS ? GROUP : blocks, ByteLanes.blocks(from, to, out));
            }
            ByteLanes.sift(ProbeKernel::firstTwo, probes, text, from, blocks, out);
            out.rateFirstPass(blocks);
            applied = 2;
        }
        for (; applied < probes.count && out.size > 0; applied += 2) {
            out.size = refine(probes, applied, text, out.size, out.at, out.bits);
        }
        return from + blocks * WIDTH;
    }

    /**
     * Lists the blocks of each group that has the pair, with all their positions, so that only those need a mask.
     * Returns how many blocks it has read, which is fewer than it was given if the list fills up.
     */
    private static int listGroupsWithThePair(Probes probes, byte[] text, int from, int blocks, Candidates out) {
        int block = 0;
        out.size = 0;
        while (block < blocks && out.size + GROUP <= out.at.length) {
            block += (int) OutOfLine.run(
                    ProbeKernel::withoutThePair, probes, text, from + block * WIDTH, blocks - block, out.bits);
            for (int end = Math.min(blocks, block + GROUP); block < end; block++) {
                out.add(from + block * WIDTH, -1);
            }
        }
        return block;
    }

    /** Returns how many blocks in a row lack the only byte. It stores no masks, which would take most of its time. */
    private static long withoutTheByte(Probes probes, byte[] text, long start, int blocks, long[] unused) {
        int from = (int) start, block = 0;
        byte value = probes.value[0];
        for (int end = probes.mask[0] == -1 ? blocks - GROUP : 0; block < end; block += GROUP) {
            int i = from + block * WIDTH;
            if (fromArray(BYTES, text, i)
                    .eq(value)
                    .or(fromArray(BYTES, text, i + WIDTH).eq(value))
                    .or(fromArray(BYTES, text, i + 2 * WIDTH)
                            .eq(value)
                            .or(fromArray(BYTES, text, i + 3 * WIDTH).eq(value)))
                    .anyTrue()) {
                break;
            }
        }
        return block;
    }

    /** The same for the first two probes. C2 does worse with a loop over the group. */
    private static long withoutThePair(Probes probes, byte[] text, long start, int blocks, long[] unused) {
        int a = (int) start + probes.offset[0], b = (int) start + probes.offset[1], block = 0;
        byte va = probes.value[0], vb = probes.value[1], ma = probes.mask[0], mb = probes.mask[1];
        for (int end = blocks - GROUP; block < end; block += GROUP) {
            int i = a + block * WIDTH, j = b + block * WIDTH;
            if (fromArray(BYTES, text, i)
                    .and(ma)
                    .eq(va)
                    .and(fromArray(BYTES, text, j).and(mb).eq(vb))
                    .or(fromArray(BYTES, text, i + WIDTH)
                            .and(ma)
                            .eq(va)
                            .and(fromArray(BYTES, text, j + WIDTH).and(mb).eq(vb)))
                    .or(fromArray(BYTES, text, i + 2 * WIDTH)
                            .and(ma)
                            .eq(va)
                            .and(fromArray(BYTES, text, j + 2 * WIDTH).and(mb).eq(vb)))
                    .or(fromArray(BYTES, text, i + 3 * WIDTH)
                            .and(ma)
                            .eq(va)
                            .and(fromArray(BYTES, text, j + 3 * WIDTH).and(mb).eq(vb)))
                    .anyTrue()) {
                break;
            }
        }
        return block;
    }

    private static long onlyOne(Probes probes, byte[] text, long start, int blocks, long[] bits) {
        int from = (int) start;
        byte value = probes.value[0], mask = probes.mask[0];
        long any = 0;
        for (int block = 0; block < blocks; block++) {
            bits[block] = fromArray(BYTES, text, from + block * WIDTH)
                    .and(mask)
                    .eq(value)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }

    private static long firstTwo(Probes probes, byte[] text, long start, int blocks, long[] bits) {
        int from = (int) start;
        int a = from + probes.offset[0], b = from + probes.offset[1];
        byte va = probes.value[0], vb = probes.value[1], ma = probes.mask[0], mb = probes.mask[1];
        long any = 0;
        for (int block = 0; block < blocks; block++) {
            int i = block * WIDTH;
            bits[block] = fromArray(BYTES, text, i + a)
                    .lanewise(XOR, va)
                    .and(ma)
                    .or(fromArray(BYTES, text, i + b).lanewise(XOR, vb).and(mb))
                    .eq((byte) 0)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }

    private static long firstFour(Probes probes, byte[] text, long start, int blocks, long[] bits) {
        int from = (int) start;
        int[] offset = probes.offset;
        int a = from + offset[0], b = from + offset[1], c = from + offset[2], d = from + offset[3];
        byte va = probes.value[0], vb = probes.value[1], vc = probes.value[2], vd = probes.value[3];
        byte ma = probes.mask[0], mb = probes.mask[1], mc = probes.mask[2], md = probes.mask[3];
        long any = 0;
        for (int block = 0; block < blocks; block++) {
            int i = block * WIDTH;
            bits[block] = fromArray(BYTES, text, i + a)
                    .lanewise(XOR, va)
                    .and(ma)
                    .or(fromArray(BYTES, text, i + b).lanewise(XOR, vb).and(mb))
                    .or(fromArray(BYTES, text, i + c).lanewise(XOR, vc).and(mc))
                    .or(fromArray(BYTES, text, i + d).lanewise(XOR, vd).and(md))
                    .eq((byte) 0)
                    .toLong();
            any |= bits[block];
        }
        return any;
    }

    private static int refine(Probes probes, int p, byte[] text, int blocks, int[] at, long[] bits) {
        int a = probes.offset[p], b = probes.offset[p + 1], size = 0;
        byte va = probes.value[p], vb = probes.value[p + 1], ma = probes.mask[p], mb = probes.mask[p + 1];
        for (int block = 0; block != blocks; block++) {
            int i = at[block];
            long passed = bits[block]
                    & fromArray(BYTES, text, i + a)
                            .lanewise(XOR, va)
                            .and(ma)
                            .or(fromArray(BYTES, text, i + b).lanewise(XOR, vb).and(mb))
                            .eq((byte) 0)
                            .toLong();
            size = Candidates.keep(at, bits, size, i, passed);
        }
        return size;
    }
}
