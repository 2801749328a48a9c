package org.uwram.sequence;

import java.util.ArrayList;
import java.util.List;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Memory;

/**
 * Strings laid out so that an {@link EditQuery} can be compared with a vector of them at once. It takes four bytes a
 * code point, and is immutable and safe to share among threads.
 */
public final class Lexicon {
    /** Longer strings are few, and gain little from sharing a vector. */
    private static final int MAX_SHELVED_LENGTH = 64;

    /** Whole vectors of any width fit in a multiple of this many ints. */
    private static final int PADDING = 64;

    /** Larger shelves spread the cost of a call, but their distances should stay in the cache. */
    static final int MAX_SHELF_SIZE = 1024;

    /** Some strings of one length. Code point j of the i-th is at {@code j * stride + i}. */
    static final class Shelf {
        final int length;
        final int stride;
        final int[] indexes;
        final int[] codePoints;
        int size;

        Shelf(int length, int capacity) {
            this.length = length;
            stride = Math.ceilDiv(capacity, PADDING) * PADDING;
            indexes = new int[capacity];
            codePoints = new int[length * stride];
        }
    }

    final List<String> strings;
    final List<Shelf> shelves = new ArrayList<>();
    final List<Integer> unshelved = new ArrayList<>();

    private Lexicon(List<String> strings) {
        this.strings = strings;
        int[] lengths = new int[strings.size()], left = new int[MAX_SHELVED_LENGTH + 1];
        long total = 0;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = strings.get(i).codePointCount(0, strings.get(i).length());
            if (lengths[i] <= MAX_SHELVED_LENGTH) {
                left[lengths[i]]++;
                total += lengths[i] + 1;
            } else {
                unshelved.add(i);
            }
        }
        Memory.require("the lexicon", total * Integer.BYTES);
        Shelf[] open = new Shelf[left.length];
        for (int i = 0; i < lengths.length; i++) {
            int length = lengths[i];
            if (length <= MAX_SHELVED_LENGTH) {
                if (open[length] == null || open[length].size == MAX_SHELF_SIZE) {
                    open[length] = new Shelf(length, Math.min(MAX_SHELF_SIZE, left[length]));
                    shelves.add(open[length]);
                    left[length] -= MAX_SHELF_SIZE;
                }
                shelve(open[length], i);
            }
        }
    }

    /**
     * {@return a lexicon of these strings, which keep their indexes}
     *
     * @throws LimitExceededException if it would not fit in the heap
     */
    public static Lexicon of(List<String> strings) {
        return new Lexicon(List.copyOf(strings));
    }

    /** {@return the strings} */
    public List<String> strings() {
        return strings;
    }

    private void shelve(Shelf shelf, int index) {
        String string = strings.get(index);
        for (int j = 0, at = 0; j < shelf.length; j++) {
            int codePoint = string.codePointAt(at);
            shelf.codePoints[j * shelf.stride + shelf.size] = codePoint;
            at += Character.charCount(codePoint);
        }
        shelf.indexes[shelf.size++] = index;
    }
}
