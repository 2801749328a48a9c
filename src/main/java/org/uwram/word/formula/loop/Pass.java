package org.uwram.word.formula.loop;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One loop of a formula, ready to run over whole rows: interpreted or compiled.
 *
 * <p>The first four of the caller's arrays are passed one by one, so that a call needs no array to hold them. Those
 * that the formula lacks are null, and so is {@code all} if there are no more.
 */
public abstract class Pass {
    /** The caller's arrays are the loop's arguments below this index, and the workspace's rows are those from it. */
    public static final int MAX_ARRAYS = 32;

    /** How many arrays are passed one by one. */
    public static final int DIRECT_ARRAYS = 4;

    /** Runs the loop. A compiled loop that uses nothing of the workspace needs none. */
    public abstract long run(
            long number,
            int length,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all,
            @Nullable Workspace workspace);

    /** Returns one of the caller's arrays. */
    public static long[] array(
            int index,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all) {
        return Objects.requireNonNull(
                switch (index) {
                    case 0 -> a;
                    case 1 -> b;
                    case 2 -> c;
                    case 3 -> d;
                    default -> Objects.requireNonNull(all)[index];
                },
                "an array is null");
    }

    /** Does {@link Value#asDistance}. */
    public static long distance(long bits, long length) {
        if (bits < 0) {
            throw new IllegalArgumentException("a shift cannot have the distance " + bits);
        }
        return Math.min(bits, length * Long.SIZE);
    }

    /** Returns the refusal of {@link Value#asAddressIn}. */
    public static IndexOutOfBoundsException outside(int block, long address, long[] table) {
        return new IndexOutOfBoundsException("block " + block + " has address " + Long.toUnsignedString(address)
                + ", outside a table of " + table.length + " longs");
    }
}
