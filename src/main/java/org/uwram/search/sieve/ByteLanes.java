package org.uwram.search.sieve;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.OutOfLine;
import org.uwram.search.scan.Candidates;

/** The vector of bytes that search kernels use. Only they may touch this class. */
public final class ByteLanes {
    /** No wider than 64 lanes, so that a mask fits in a long. */
    public static final VectorSpecies<Byte> BYTES =
            ByteVector.SPECIES_PREFERRED.length() > Long.SIZE ? ByteVector.SPECIES_512 : ByteVector.SPECIES_PREFERRED;

    public static final int WIDTH = BYTES.length();

    /** Makes any byte an index into a table of one vector. See {@link Lanes#indexMask}. */
    static final byte INDEX = (byte) Lanes.indexMask(WIDTH);

    /** If more blocks of a segment pass than one in this many, copying them is faster than confirming each. */
    private static final int CONFIRMED_ONE_IN = 16;

    /** The most blocks skipped in one call. A call that starts before the kernel is compiled stays slow to its end. */
    private static final int MAX_CLEARED_BLOCKS = 1 << 13;

    private ByteLanes() {}

    /** Returns how many whole blocks fit between two positions and in {@code out}. */
    static int blocks(int from, int to, Candidates out) {
        return Math.min((to - from) / WIDTH, out.at.length);
    }

    /**
     * Runs a first pass, and turns its masks into a list of the blocks that passed.
     * Keeping that list in the first pass itself would slow it by a third.
     */
    static <S> void sift(OutOfLine.Pass<S, byte[]> pass, S sieve, byte[] text, int from, int blocks, Candidates out) {
        collect(OutOfLine.run(pass, sieve, text, from, blocks, out.bits), from, blocks, out);
    }

    /**
     * Skips whole batches of a segment for {@link Sieve#skip}, confirming what a first pass lets through.
     *
     * @param clearBlocks counts leading blocks in which nothing passes, and is quicker where there are many
     */
    static <S> long skip(
            OutOfLine.Pass<S, MemorySegment> pass,
            OutOfLine.@Nullable Pass<S, MemorySegment> clearBlocks,
            S parameters,
            Sieve sieve,
            MemorySegment text,
            long from,
            Candidates out) {
        int blocks = out.at.length;
        for (long last = text.byteSize() - sieve.span() - (long) blocks * WIDTH;
                from <= last;
                from += (long) blocks * WIDTH) {
            if (clearBlocks != null && out.quiet) {
                int ahead = (int) Math.min(MAX_CLEARED_BLOCKS, (last - from) / WIDTH);
                from += WIDTH * OutOfLine.run(clearBlocks, parameters, text, from, ahead, out.bits);
            }
            collect(OutOfLine.run(pass, parameters, text, from, blocks, out.bits), 0, blocks, out);
            out.noteQuiet();
            for (int i = 0; i < out.size; i++) {
                for (long bits = out.bits[i]; bits != 0; bits &= bits - 1) {
                    long position = from + out.at[i] + Long.numberOfTrailingZeros(bits);
                    if (out.size > blocks / CONFIRMED_ONE_IN || sieve.passes(text, position)) {
                        return position;
                    }
                }
            }
        }
        return from;
    }

    static void collect(long union, int from, int blocks, Candidates out) {
        out.size = 0;
        for (int group = 0; union != 0 && group < blocks; group += Long.SIZE) {
            long live = nonZero(out.bits, group, Math.min(Long.SIZE, blocks - group));
            for (; live != 0; live &= live - 1) {
                int block = group + Long.numberOfTrailingZeros(live);
                out.add(from + block * WIDTH, out.bits[block]);
            }
        }
    }

    static long nonZero(long[] masks, int from, int count) {
        int whole = Lanes.FAST_ACROSS_LANES ? Lanes.LONGS.loopBound(count) : 0;
        long live = 0;
        for (int j = 0; j != whole; j += Lanes.COUNT) {
            live |= LongVector.fromArray(Lanes.LONGS, masks, from + j)
                            .compare(VectorOperators.NE, 0L)
                            .toLong()
                    << j;
        }
        for (int j = whole; j < count; j++) {
            live |= ((masks[from + j] | -masks[from + j]) >>> 63) << j;
        }
        return live;
    }
}
