package org.uwram.knapsack.plan;

import org.uwram.knapsack.items.PairSorter;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Memory;

/** Every way to take a few of some amounts, in order of their sum and then of their first index. */
final class Tails {
    private static final int MAX_SIZE = 1 << 22, BYTES_A_TAIL = 32;

    final long[] sums;
    int size;

    /** The indexes of each tail, with the first in the lowest bits. */
    private final long[] members;

    private final int count;
    private final int bits;

    Tails(long[] amounts, int count) {
        this.count = count;
        bits = bitsFor(amounts.length);
        sums = Memory.longs(SortedPairs.NAME, Math.round(choose(amounts.length, count)));
        members = Memory.longs(SortedPairs.NAME, sums.length);
        list(amounts, 0, 0, 0, 0);
        new PairSorter(sums, members).sort(size);
    }

    /** Returns how many of k items to look up: half, if their table is small enough. */
    static int sizeFor(int n, int k) {
        double most = Math.min(MAX_SIZE, Runtime.getRuntime().maxMemory() / (4.0 * BYTES_A_TAIL));
        int count = Math.min(k, 1);
        while (count < k / 2 && choose(n, count + 1) <= most && (count + 1) * bitsFor(n) < Long.SIZE) {
            count++;
        }
        return count;
    }

    static double choose(int n, int k) {
        double ways = 1;
        for (int i = 0; i < k; i++) {
            ways = ways * Math.max(0, n - i) / (i + 1);
        }
        return ways;
    }

    /** Returns the place of the first tail with at least this sum. */
    int firstFrom(long sum) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sums[middle] < sum) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int start(int at) {
        return member(at, 0);
    }

    void write(int at, int[] indexes, int from) {
        for (int i = 0; i < count; i++) {
            indexes[from + i] = member(at, i);
        }
    }

    private int member(int at, int i) {
        return (int) (members[at] >>> (i * bits)) & ((1 << bits) - 1);
    }

    private static int bitsFor(int n) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(n);
    }

    private void list(long[] amounts, int depth, int from, long sum, long taken) {
        if (depth == count) {
            sums[size] = sum;
            members[size++] = taken;
        }
        for (int i = from; depth < count && i + count - depth <= amounts.length; i++) {
            list(amounts, depth + 1, i + 1, sum + amounts[i], taken | ((long) i << (depth * bits)));
        }
    }
}
