package org.uwram.collect;

import java.util.Objects;
import org.uwram.runtime.Memory;

/** A bit for each key, then a bit for each word of those that is not zero, and so on up to one word. */
final class BitTrie implements IntPriorityQueue {
    private final int universe;
    private final long[] keys;

    /** From the level above the keys up. */
    private final long[][] summaries;

    private int size;

    /** Kept because an event queue asks for it constantly. As an unsigned number, -1 is above every key. */
    private int min = -1;

    BitTrie(int universe) {
        this.universe = universe;
        keys = Memory.longs("the queue", Math.ceilDiv(universe, Long.SIZE));
        summaries = new long[Math.max(1, (Bounds.levels(universe) - 1) / 6)][];
        for (int level = 0, words = keys.length; level < summaries.length; level++) {
            words = Math.ceilDiv(words, Long.SIZE);
            summaries[level] = new long[words];
        }
    }

    @Override
    public int universe() {
        return universe;
    }

    @Override
    public boolean add(int key) {
        int word = Objects.checkIndex(key, universe) >>> 6;
        long old = keys[word];
        keys[word] = old | (1L << key);
        if (old == 0) {
            mark(word);
        }
        int added = (int) ((~old >>> key) & 1);
        size += added;
        if (Integer.compareUnsigned(key, min) < 0) {
            min = key;
        }
        return added != 0;
    }

    @Override
    public boolean remove(int key) {
        int word = Objects.checkIndex(key, universe) >>> 6;
        long old = keys[word];
        keys[word] = old & ~(1L << key);
        if (old == 1L << key) {
            unmark(word);
        }
        int removed = (int) ((old >>> key) & 1);
        size -= removed;
        if (key == min) {
            min = successor(key);
        }
        return removed != 0;
    }

    @Override
    public boolean contains(int key) {
        return ((keys[Objects.checkIndex(key, universe) >>> 6] >>> key) & 1) != 0;
    }

    @Override
    public int min() {
        return min;
    }

    /** The least key is the lowest bit on every level, so one climb both clears it and finds the next. */
    @Override
    public int pollMin() {
        int key = min;
        if (key >= 0) {
            long rest = keys[key >>> 6] &= keys[key >>> 6] - 1;
            min = rest != 0 ? (key & -Long.SIZE) | Long.numberOfTrailingZeros(rest) : unmarkFirst(key >>> 6);
            size--;
        }
        return key;
    }

    @Override
    public int max() {
        return size == 0 ? -1 : last(summaries.length - 1, 0);
    }

    @Override
    public int successor(int key) {
        long above = keys[Objects.checkIndex(key, universe) >>> 6] & (-2L << key);
        if (above != 0) {
            return (key & -Long.SIZE) | Long.numberOfTrailingZeros(above);
        }
        for (int level = 0, at = key >>> 6; level != summaries.length; level++, at >>>= 6) {
            above = summaries[level][at >>> 6] & (-2L << at);
            if (above != 0) {
                return first(level - 1, (at & -Long.SIZE) | Long.numberOfTrailingZeros(above));
            }
        }
        return -1;
    }

    @Override
    public int predecessor(int key) {
        long below = keys[Objects.checkIndex(key, universe) >>> 6] & ~(-1L << key);
        if (below != 0) {
            return (key | 63) - Long.numberOfLeadingZeros(below);
        }
        for (int level = 0, at = key >>> 6; level != summaries.length; level++, at >>>= 6) {
            below = summaries[level][at >>> 6] & ~(-1L << at);
            if (below != 0) {
                return last(level - 1, (at | 63) - Long.numberOfLeadingZeros(below));
            }
        }
        return -1;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return asSet().toString();
    }

    private void mark(int word) {
        long old = 0;
        for (int level = 0, at = word; old == 0 && level != summaries.length; level++, at >>>= 6) {
            old = summaries[level][at >>> 6];
            summaries[level][at >>> 6] = old | (1L << at);
        }
    }

    private void unmark(int word) {
        long rest = 0;
        for (int level = 0, at = word; rest == 0 && level != summaries.length; level++, at >>>= 6) {
            rest = summaries[level][at >>> 6] & ~(1L << at);
            summaries[level][at >>> 6] = rest;
        }
    }

    /** Unmarks the first word of keys, and returns the least key that is left. */
    private int unmarkFirst(int word) {
        for (int level = 0, at = word >>> 6; level != summaries.length; level++, at >>>= 6) {
            long rest = summaries[level][at] &= summaries[level][at] - 1;
            if (rest != 0) {
                return first(level - 1, (at << 6) | Long.numberOfTrailingZeros(rest));
            }
        }
        return -1;
    }

    /** Returns the least key under a word of a summary, or for level -1 in a word of the keys. */
    private int first(int level, int word) {
        for (; level != -1; level--) {
            word = (word << 6) | Long.numberOfTrailingZeros(summaries[level][word]);
        }
        return (word << 6) | Long.numberOfTrailingZeros(keys[word]);
    }

    private int last(int level, int word) {
        for (; level != -1; level--) {
            word = (word << 6) | (63 - Long.numberOfLeadingZeros(summaries[level][word]));
        }
        return (word << 6) | (63 - Long.numberOfLeadingZeros(keys[word]));
    }
}
