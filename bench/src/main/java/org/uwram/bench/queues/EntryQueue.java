package org.uwram.bench.queues;

import java.util.PriorityQueue;
import org.uwram.collect.LongPayloadQueue;

/** What the races ask of a queue of keys with payloads. */
interface EntryQueue {
    void add(long key, int payload);

    /** Removes an entry with the least key, and returns the key. */
    long pollMin();

    /** Returns the payload of the entry that was last removed. */
    int polledPayload();

    final class Ours implements EntryQueue {
        private final LongPayloadQueue queue = LongPayloadQueue.empty();
        private int polled;

        @Override
        public void add(long key, int payload) {
            queue.add(key, payload);
        }

        @Override
        public long pollMin() {
            polled = (int) queue.minPayload();
            return queue.pollMin();
        }

        @Override
        public int polledPayload() {
            return polled;
        }
    }

    final class Records implements EntryQueue {
        private record Entry(long key, int payload) implements Comparable<Entry> {
            @Override
            public int compareTo(Entry other) {
                return Long.compare(key, other.key);
            }
        }

        private final PriorityQueue<Entry> queue = new PriorityQueue<>();
        private int polled;

        @Override
        public void add(long key, int payload) {
            queue.add(new Entry(key, payload));
        }

        @Override
        public long pollMin() {
            Entry least = queue.remove();
            polled = least.payload;
            return least.key;
        }

        @Override
        public int polledPayload() {
            return polled;
        }
    }
}
