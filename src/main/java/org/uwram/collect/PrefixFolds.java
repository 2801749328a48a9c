package org.uwram.collect;

/**
 * An array of longs that gives the xor, minimum or maximum of any prefix, on the memory of
 * {@link PrefixSums#onFsRam(int)} and with its costs, limits and exceptions. A minimum cannot be undone, so entries are
 * combined with, never set.
 */
public final class PrefixFolds {
    private final PathTree tree;

    private PrefixFolds(Fold fold, int size) {
        tree = new PathTree(fold, size);
    }

    /** {@return an array of zeros that folds by xor} The xor of a range is that of two prefixes. */
    public static PrefixFolds xor(int size) {
        return new PrefixFolds(Fold.XOR, size);
    }

    /** {@return an array of {@code Long.MAX_VALUE} that folds by minimum} */
    public static PrefixFolds min(int size) {
        return new PrefixFolds(Fold.MIN, size);
    }

    /** {@return an array of {@code Long.MIN_VALUE} that folds by maximum} */
    public static PrefixFolds max(int size) {
        return new PrefixFolds(Fold.MAX, size);
    }

    /** {@return the number of entries} */
    public int size() {
        return tree.size;
    }

    /** Replaces an entry by its xor, minimum or maximum with a value. */
    public void combine(int index, long value) {
        tree.update(index, value);
    }

    /** {@return the fold of the entries from 0 through an index} */
    public long foldThrough(int index) {
        return tree.through(index);
    }
}
