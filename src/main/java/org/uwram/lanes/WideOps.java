package org.uwram.lanes;

/**
 * The primitives of a wide word: an array of 64-bit blocks, least significant first. The words of one call have the
 * same length, and the result may be one of the operands. Nothing is checked and nothing is allocated.
 */
public sealed interface WideOps permits ScalarOps, VectorOps {
    /** Returns the primitives to use for one operation on this many blocks. */
    static WideOps forBlocks(int blocks) {
        return (ScalarOps.WARM_UP.useVector(blocks) && VectorOps.PAYS && blocks >= VectorOps.MIN_BLOCKS)
                ? VectorOps.instance()
                : scalar();
    }

    /** Returns the word-RAM's primitives, which take one block at a time. */
    static WideOps scalar() {
        return ScalarOps.INSTANCE;
    }

    /** Sets {@code sum = a + b + carry} and returns the carry out. Carries are 0 or 1. */
    long add(long[] a, long[] b, long carry, long[] sum);

    /** Sets {@code difference = a - b - borrow} and returns the borrow out. Borrows are 0 or 1. */
    long subtract(long[] a, long[] b, long borrow, long[] difference);

    /** Sets {@code result = a << distance}, for any distance from 0 up. */
    void shiftLeft(long[] a, int distance, long[] result);

    /** Sets {@code result = a >>> distance}, for any distance from 0 up. */
    void shiftRight(long[] a, int distance, long[] result);

    void and(long[] a, long[] b, long[] result);

    void or(long[] a, long[] b, long[] result);

    void xor(long[] a, long[] b, long[] result);

    void not(long[] a, long[] result);

    boolean isZero(long[] a);

    /**
     * Sets {@code result[j] = memory[addresses[j]]}. This and {@link #scatter} have no vector form: Java's checks every
     * address first, and loses to the plain loop on every CPU that was measured.
     */
    default void gather(long[] memory, int[] addresses, long[] result) {
        for (int j = 0; j < result.length; j++) {
            result[j] = memory[addresses[j]];
        }
    }

    /** Sets {@code memory[addresses[j]] = a[j]}. The addresses must differ. */
    default void scatter(long[] a, int[] addresses, long[] memory) {
        for (int j = 0; j < a.length; j++) {
            memory[addresses[j]] = a[j];
        }
    }

    /** Returns the lowest bit of block j as bit j, for at most 64 blocks. */
    long compress(long[] a);

    /** Sets block j to bit j of {@code bits}, for at most 64 blocks. */
    void spread(long bits, long[] result);
}
