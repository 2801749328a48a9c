package org.uwram.bench.queues;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.jheaps.monotone.LongRadixHeap;
import org.uwram.collect.LongPriorityQueue;

/** What the races ask of a queue of longs. */
interface KeyQueue {
    void add(long key);

    long pollMin();

    record Ours(LongPriorityQueue queue) implements KeyQueue {
        Ours() {
            this(LongPriorityQueue.empty());
        }

        @Override
        public void add(long key) {
            queue.add(key);
        }

        @Override
        public long pollMin() {
            return queue.pollMin();
        }
    }

    final class Fastutil extends LongHeapPriorityQueue implements KeyQueue {
        private static final long serialVersionUID = 1;

        @Override
        public void add(long key) {
            enqueue(key);
        }

        @Override
        public long pollMin() {
            return dequeueLong();
        }
    }

    /** It takes no key below the last one polled. */
    record Radix(LongRadixHeap heap) implements KeyQueue {
        Radix() {
            this(new LongRadixHeap(0, Long.MAX_VALUE - 1));
        }

        @Override
        public void add(long key) {
            heap.insert(key);
        }

        @Override
        public long pollMin() {
            return heap.deleteMin();
        }
    }
}
