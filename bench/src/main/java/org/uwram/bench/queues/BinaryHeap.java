package org.uwram.bench.queues;

import java.util.Arrays;

/** The textbook heap, on an array of longs. */
final class BinaryHeap implements KeyQueue {
    private long[] keys = new long[16];
    private int size;

    @Override
    public void add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
        }
        keys[at] = key;
    }

    @Override
    public long pollMin() {
        long least = keys[0], key = keys[--size];
        int at = 0;
        for (int child; (child = 2 * at + 1) < size; at = child) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
        }
        keys[at] = key;
        return least;
    }
}
