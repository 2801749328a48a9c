package org.uwram.search.scan;

/** Positions that passed a {@link Sieve}, in order: bit j of {@code bits[i]} stands for position {@code at[i] + j}. */
public final class Candidates {
    /** Larger batches spread the cost of a call, but their text must stay in the first-level cache. */
    public static final int MAX_BLOCKS = 256;

    /** One thorough pass is cheaper than a cheap pass and a second one once a quarter of the blocks survive. */
    private static final int DENSE_ONE_IN = 4;

    /** Trying the cheap pass more often would notice a change of text sooner, and waste more if there is none. */
    private static final int BATCHES_BETWEEN_TRIALS = 32;

    public final int[] at;
    public final long[] bits;
    public int size;

    /** For how many more batches a sieve should skip its cheap first pass, which has let too much through. */
    public int denseBatches;

    Candidates(int capacity) {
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
        denseBatches = size * DENSE_ONE_IN > blocks ? BATCHES_BETWEEN_TRIALS : 0;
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
}
