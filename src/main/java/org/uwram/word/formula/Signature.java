package org.uwram.word.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.word.formula.loop.Pass;

/** The parameters of a formula, against which the arguments of each call are checked. */
@SuppressWarnings("ReferenceEquality") // It looks for one array that is passed twice.
public final class Signature {
    /** An index plus an offset of up to a row then fits in an int. */
    public static final int MAX_LENGTH = 1 << 29;

    private final boolean takesNumber;
    private final List<String> names;
    private final int count;

    /** A bit for each array. */
    private final int tables;

    private final int changed;

    Signature(boolean takesNumber, List<String> names, int tables, int changed) {
        this.takesNumber = takesNumber;
        this.names = List.copyOf(names);
        this.count = names.size();
        this.tables = tables;
        this.changed = changed;
    }

    public boolean takesNumber() {
        return takesNumber;
    }

    /** Returns the number of rows and tables. */
    public int arrayCount() {
        return count;
    }

    public boolean isTable(int array) {
        return (tables >>> array & 1) != 0;
    }

    /** Throws unless a call has the right number of arguments. */
    public void check(boolean hasNumber, int arrays) {
        if (hasNumber != takesNumber || arrays != count) {
            throw new IllegalArgumentException("the formula takes " + describe(takesNumber, count) + " " + names
                    + ", but was given " + describe(hasNumber, arrays));
        }
    }

    /**
     * Checks the arrays of a call, which are passed as to a {@link Pass}, and returns the length of the rows. Most
     * callers give their number as a constant, which lets C2 drop the other tests.
     */
    public int lengthOf(
            int arrays,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all) {
        // A short call takes a few nanoseconds, so the usual case is checked without a loop.
        int length = a.length;
        boolean isUsual = !isTable(0)
                && all == null
                && length <= MAX_LENGTH
                && (arrays < 2 || (fits(1, b, length) && b != a))
                && (arrays < 3 || (fits(2, c, length) && c != a && c != b))
                && (arrays < 4 || (fits(3, d, length) && d != a && d != b && d != c));
        return isUsual ? length : lengthOfAny(a, b, c, d, all);
    }

    private boolean fits(int index, long @Nullable [] array, int length) {
        return array != null && (array.length == length || isTable(index));
    }

    private int lengthOfAny(
            long[] a, long @Nullable [] b, long @Nullable [] c, long @Nullable [] d, long @Nullable [][] all) {
        int first = Integer.numberOfTrailingZeros(~tables), length = Pass.array(first, a, b, c, d, all).length;
        for (int i = 0; i < count; i++) {
            int own = Pass.array(i, a, b, c, d, all).length;
            if (own != length && !isTable(i)) {
                throw new IllegalArgumentException("rows must be of one length, but " + names.get(first) + " has "
                        + length + " longs and " + names.get(i) + " has " + own);
            }
        }
        for (int rest = changed; rest != 0; rest &= rest - 1) {
            int i = Integer.numberOfTrailingZeros(rest);
            long[] array = Pass.array(i, a, b, c, d, all);
            for (int other = 0; other < count; other++) {
                if (other != i && Pass.array(other, a, b, c, d, all) == array) {
                    throw new IllegalArgumentException("the formula changes " + names.get(i)
                            + ", so the same array cannot also be " + names.get(other));
                }
            }
        }
        return requireLength(length);
    }

    /** Returns a length of rows, if a formula can work on it. */
    public static int requireLength(int length) {
        if (length < 0) {
            throw new IllegalArgumentException("a row cannot have " + length + " longs");
        }
        if (length > MAX_LENGTH) {
            throw new LimitExceededException("the length of a formula's rows in longs", length, MAX_LENGTH);
        }
        return length;
    }

    private static String describe(boolean number, int arrays) {
        String counted = arrays == 1 ? "1 array" : arrays + " arrays";
        return number ? "a number and " + counted : counted;
    }
}
