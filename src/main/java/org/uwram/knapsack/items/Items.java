package org.uwram.knapsack.items;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** How often the items of a problem may be taken: up to a count each, or exactly one of each class. */
public final class Items {
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** Leaves room to add or subtract two totals. */
    public static final long MAX_TOTAL = Long.MAX_VALUE / 2;

    public final long[] counts;
    private final int @Nullable [] classes;

    private Items(long[] counts, int @Nullable [] classes) {
        this.counts = counts;
        this.classes = classes;
    }

    public static Items each(int size, long count) {
        long[] counts = new long[size];
        Arrays.fill(counts, count);
        return new Items(counts, null);
    }

    public Items withCounts(long[] newCounts) {
        requireSameLength(counts.length, newCounts.length, "counts");
        requireNonNegative(newCounts, "count");
        return new Items(newCounts.clone(), null);
    }

    public Items withClasses(int[] newClasses) {
        requireSameLength(counts.length, newClasses.length, "classes");
        return new Items(each(counts.length, 1).counts, newClasses.clone());
    }

    public boolean hasClasses() {
        return classes != null;
    }

    /** Returns the indexes of each class's members. */
    public Collection<List<Integer>> classes() {
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; classes != null && i < classes.length; i++) {
            members.computeIfAbsent(classes[i], unseen -> new ArrayList<>()).add(i);
        }
        return members.values();
    }

    /** Returns sizes 1, 2, 4 and so on, and a rest, some of which add up to each number up to the count. */
    public static long[] bundles(long count) {
        long[] sizes = new long[Long.SIZE - Long.numberOfLeadingZeros(count)];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.min(1L << i, count - ((1L << i) - 1));
        }
        return sizes;
    }

    /** Makes sure that no total of these numbers, each taken up to its count, can overflow. */
    public static void requireTotalFits(String what, long[] numbers, IntToLongFunction count) {
        double rough = 0;
        for (int i = 0; i < numbers.length; i++) {
            rough += Math.abs((double) numbers[i]) * count.applyAsLong(i);
        }
        BigInteger total = BigInteger.ZERO;
        for (int i = 0; rough > MAX_TOTAL / 2.0 && i < numbers.length; i++) {
            total = total.add(BigInteger.valueOf(numbers[i]).abs().multiply(BigInteger.valueOf(count.applyAsLong(i))));
        }
        if (total.compareTo(BigInteger.valueOf(MAX_TOTAL)) > 0) {
            throw new IllegalArgumentException("the total of the " + what + " would overflow: it is " + total
                    + ", over the limit of " + MAX_TOTAL);
        }
    }

    public static void requireSameLength(int items, int given, String what) {
        if (items != given) {
            throw new IllegalArgumentException("there are " + items + " items but " + given + " " + what);
        }
    }

    public static void requireNonNegative(long[] numbers, String what) {
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] < 0) {
                throw new IllegalArgumentException("the " + what + " of item " + i + " is negative");
            }
        }
    }

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
