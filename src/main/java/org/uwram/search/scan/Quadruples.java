package org.uwram.search.scan;

import org.uwram.runtime.Memory;

/** A list of rows of four ints, none negative, that sorts by its columns from left to right. No row is an object. */
final class Quadruples {
    private static final String NAME = "the matches in one stretch of text";
    private static final long[] NONE = {};

    /** Two words a row, which compare as the rows do. */
    private long[] words = NONE;

    private long[] spare = NONE;

    /** Writes a row, at most one past the last that was written. */
    void set(int row, int first, int second, int third, int fourth) {
        if (2 * row == words.length) {
            grow();
        }
        words[2 * row] = ((long) first << 32) | second;
        words[2 * row + 1] = ((long) third << 32) | fourth;
    }

    long bytesHeld() {
        return (long) Long.BYTES * (words.length + spare.length);
    }

    int first(int row) {
        return (int) (words[2 * row] >>> 32);
    }

    int second(int row) {
        return (int) words[2 * row];
    }

    int third(int row) {
        return (int) (words[2 * row + 1] >>> 32);
    }

    int fourth(int row) {
        return (int) words[2 * row + 1];
    }

    /** Sorts the first rows. A merge sort, because rows arrive in a few runs that are nearly sorted. */
    void sort(int rows) {
        int sorted = 2;
        while (sorted < 2 * rows && !precedes(words, sorted, words, sorted - 2)) {
            sorted += 2;
        }
        if (sorted < 2 * rows) {
            sort(0, 2 * rows);
        }
    }

    private void sort(int from, int to) {
        if (to - from <= 2) {
            return;
        }
        int middle = from + (to - from) / 4 * 2;
        sort(from, middle);
        sort(middle, to);
        if (precedes(words, middle, words, middle - 2)) {
            merge(from, middle, to);
        }
    }

    private void merge(int from, int middle, int to) {
        if (spare.length < middle - from) {
            spare = Memory.longs(NAME, words.length / 2);
        }
        int leftEnd = middle - from;
        System.arraycopy(words, from, spare, 0, leftEnd);
        for (int left = 0, right = middle, out = from; left < leftEnd; out += 2) {
            boolean takeRight = right < to && precedes(words, right, spare, left);
            words[out] = takeRight ? words[right++] : spare[left++];
            words[out + 1] = takeRight ? words[right++] : spare[left++];
        }
    }

    private static boolean precedes(long[] a, int i, long[] b, int j) {
        return a[i] < b[j] || (a[i] == b[j] && a[i + 1] < b[j + 1]);
    }

    private void grow() {
        long[] larger = Memory.longs(NAME, Math.max(8, 2L * words.length));
        System.arraycopy(words, 0, larger, 0, words.length);
        words = larger;
    }
}
