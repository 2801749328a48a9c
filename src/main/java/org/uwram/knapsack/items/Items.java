package org.uwram.knapsack.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How often the items of a problem may be taken: up to a count each, or exactly one of each class. */
public final class Items {
    public static final String NAME = "the items";

    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** Leaves room to add or subtract two totals. */
    public static final long MAX_TOTAL = Long.MAX_VALUE / 2;

    public final long[] counts;
    private final int @Nullable [][] classes;

    private Items(long[] counts, int @Nullable [][] classes) {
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
        return new Items(each(counts.length, 1).counts, membersOf(newClasses));
    }

    public boolean hasClasses() {
        return classes != null;
    }

    /** Returns the indexes of each class's members. The caller must not change them. */
    public int[][] classes() {
        return classes == null ? new int[0][] : classes;
    }

    /** Classes come in the order of their first members. */
    private static int[][] membersOf(int[] classOfItem) {
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] numberOfItem = new int[classOfItem.length], sizes = new int[classOfItem.length];
        for (int i = 0; i < classOfItem.length; i++) {
            numberOfItem[i] = numbers.computeIfAbsent(classOfItem[i], unused -> numbers.size());
            sizes[numberOfItem[i]]++;
        }
        int[][] members = new int[numbers.size()][];
        Arrays.setAll(members, number -> new int[sizes[number]]);
        for (int i = classOfItem.length - 1; i >= 0; i--) {
            members[numberOfItem[i]][--sizes[numberOfItem[i]]] = i;
        }
        return members;
    }

    /** Returns sizes 1, 2, 4 and so on, and a rest, some of which add up to each number up to the count. */
    public static long[] bundles(long count) {
        long[] sizes = new long[bundleCount(count)];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.min(1L << i, count - ((1L << i) - 1));
        }
        return sizes;
    }

    public static int bundleCount(long count) {
        return Long.SIZE - Long.numberOfLeadingZeros(count);
    }

    /** Returns the greatest common divisor of some numbers, or 1 if they are all zero. */
    public static long commonFactor(LongStream numbers) {
        return Math.max(1, numbers.reduce(0, Items::gcd));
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
