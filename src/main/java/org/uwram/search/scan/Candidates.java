package org.uwram.search.scan;

/** Positions that passed a sieve, in order: bit j of {@code bits[i]} stands for position {@code at[i] + j}. */
public final class Candidates {
    /** Larger batches spread the cost of a call, but their text must stay in the first-level cache. */
    public static final int MAX_BLOCKS = 256;

    /** One thorough pass is cheaper than a cheap pass and a second one once a quarter of the blocks survive. */
    private static final int DENSE_ONE_IN = 4;

    private static final int CROWDED_ONE_IN = 32;

    /** Trying the cheap pass more often would notice a change of text sooner, and waste more if there is none. */
    private static final int BATCHES_BETWEEN_TRIALS = 32;

    /** Fewer blocks, as at the end of a piece, say little about the text. */
    private static final int MIN_RATED = 8;

    public final int[] at;
    public final long[] bits;
    public int size;
    private long[] marks = {};

    /** For how many more batches a sieve should skip its cheap first pass, which has let too much through. */
    public int denseBatches;

    /** Whether the first pass lately let so much through that other tests might do better. */
    public boolean crowded;

    /** Whether the first pass lately let next to nothing through. */
    public boolean quiet;

    public Candidates(int capacity) {
        at = new int[capacity];
        bits = new long[capacity];
    }

    public void add(int position, long mask) {
        at[size] = position;
        bits[size++] = mask;
    }

    /** Appends a block unless its mask is empty, without a branch, and returns the new size. */
    public static int keep(int[] at, long[] bits, int size, int position, long mask) {
        at[size] = position;
        bits[size] = mask;
        return size + (int) ((mask | -mask) >>> 63);
    }

    /** Notes whether the cheap first pass that just ran over this many blocks paid for itself. */
    public void rateFirstPass(int blocks) {
        if (blocks >= MIN_RATED) {
            noteQuiet();
            crowded = size * CROWDED_ONE_IN > blocks;
            denseBatches = size * DENSE_ONE_IN > blocks ? BATCHES_BETWEEN_TRIALS : 0;
        }
    }

    public void noteQuiet() {
        quiet = size <= 1;
    }

    public void dropBefore(int position) {
        for (int i = 0; i < size && at[i] < position; i++) {
            if (position - at[i] < Long.SIZE) {
                bits[i] &= -1L << (position - at[i]);
            } else {
                bits[i] = 0;
            }
        }
    }

    public void dropFrom(int position) {
        for (int i = size - 1; i >= 0 && position - at[i] < Long.SIZE; i--) {
            if (position > at[i]) {
                bits[i] &= (1L << (position - at[i])) - 1;
            } else {
                bits[i] = 0;
            }
        }
    }

    public boolean isFull() {
        return size == at.length;
    }

    public long count() {
        long count = 0;
        for (int i = 0; i < size; i++) {
            count += Long.bitCount(bits[i]);
        }
        return count;
    }

    /** Returns zeros for a scalar sieve to mark positions in. It must clear them again. */
    public long[] marks() {
        if (marks.length == 0) {
            marks = new long[MAX_BLOCKS];
        }
        return marks;
    }
}
