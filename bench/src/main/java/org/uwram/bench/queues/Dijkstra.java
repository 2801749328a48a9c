package org.uwram.bench.queues;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jheaps.AddressableHeap.Handle;
import org.jheaps.monotone.LongRadixAddressableHeap;
import org.uwram.bench.harness.OwnCopy;

/** Shortest paths from node 0 of a graph of a million nodes with four edges each. The answer sums the distances. */
final class Dijkstra {
    static final int NODES = 1_000_000;

    private static final int SIDE = 1000, DEGREE = 4, NODE_BITS = 20, MAX_WEIGHT = 10_000;

    /** The edges of node v are those from {@code DEGREE * v} on. */
    private final int[] targets = new int[DEGREE * NODES], weights = new int[DEGREE * NODES];

    private Dijkstra(boolean isGrid) {
        Random random = new Random(1);
        int[] steps = {-SIDE, -1, 1, SIDE};
        for (int edge = 0; edge < targets.length; edge++) {
            int node = edge / DEGREE, next = node + steps[edge % DEGREE];
            if (!isGrid) {
                next = random.nextInt(NODES);
            } else if (next < 0 || next >= NODES || (next / SIDE != node / SIDE && next % SIDE != node % SIDE)) {
                next = node;
            }
            targets[edge] = next;
            weights[edge] = 1 + random.nextInt(MAX_WEIGHT);
        }
    }

    static Dijkstra onGrid() {
        return new Dijkstra(true);
    }

    static Dijkstra onRandomGraph() {
        return new Dijkstra(false);
    }

    LongSupplier withPayloads(Supplier<EntryQueue> queues) {
        return OwnCopy.of(MethodHandles.lookup(), WithPayloads.class, this, queues);
    }

    /** A queue without payloads holds the node in the low bits of its key, which is the quickest way to use it. */
    LongSupplier withPackedKeys(Supplier<KeyQueue> queues) {
        return OwnCopy.of(MethodHandles.lookup(), WithPackedKeys.class, this, queues);
    }

    LongSupplier withDecreaseKey() {
        return () -> {
            long[] distances = start();
            @SuppressWarnings("unchecked")
            Handle<Long, Integer>[] handles = (Handle<Long, Integer>[]) new Handle<?, ?>[NODES];
            var heap = new LongRadixAddressableHeap<Integer>(0, (long) NODES * MAX_WEIGHT);
            heap.insert(0L, 0);
            long sum = 0;
            while (!heap.isEmpty()) {
                Handle<Long, Integer> least = heap.deleteMin();
                int node = least.getValue();
                long distance = least.getKey();
                handles[node] = null;
                sum += distance;
                for (int edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
                    int next = targets[edge];
                    long through = distance + weights[edge];
                    if (through < distances[next]) {
                        if (distances[next] == Long.MAX_VALUE) {
                            handles[next] = heap.insert(through, next);
                        } else {
                            handles[next].decreaseKey(through);
                        }
                        distances[next] = through;
                    }
                }
            }
            return sum;
        };
    }

    private static long[] start() {
        long[] distances = new long[NODES];
        Arrays.fill(distances, 1, NODES, Long.MAX_VALUE);
        return distances;
    }

    static final class WithPayloads implements LongSupplier {
        private final Dijkstra graph;
        private final Supplier<EntryQueue> queues;

        WithPayloads(Dijkstra graph, Supplier<EntryQueue> queues) {
            this.graph = graph;
            this.queues = queues;
        }

        @Override
        public long getAsLong() {
            long[] distances = start();
            EntryQueue queue = queues.get();
            queue.add(0, 0);
            long sum = 0;
            for (int waiting = 1; waiting > 0; waiting--) {
                long distance = queue.pollMin();
                int node = queue.polledPayload();
                if (distance == distances[node]) {
                    sum += distance;
                    for (int edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
                        int next = graph.targets[edge];
                        long through = distance + graph.weights[edge];
                        if (through < distances[next]) {
                            distances[next] = through;
                            queue.add(through, next);
                            waiting++;
                        }
                    }
                }
            }
            return sum;
        }
    }

    static final class WithPackedKeys implements LongSupplier {
        private final Dijkstra graph;
        private final Supplier<KeyQueue> queues;

        WithPackedKeys(Dijkstra graph, Supplier<KeyQueue> queues) {
            this.graph = graph;
            this.queues = queues;
        }

        @Override
        public long getAsLong() {
            long[] distances = start();
            KeyQueue queue = queues.get();
            queue.add(0);
            long sum = 0;
            for (int waiting = 1; waiting > 0; waiting--) {
                long key = queue.pollMin(), distance = key >>> NODE_BITS;
                int node = (int) key & ((1 << NODE_BITS) - 1);
                if (distance == distances[node]) {
                    sum += distance;
                    for (int edge = DEGREE * node; edge < DEGREE * (node + 1); edge++) {
                        int next = graph.targets[edge];
                        long through = distance + graph.weights[edge];
                        if (through < distances[next]) {
                            distances[next] = through;
                            queue.add((through << NODE_BITS) | next);
                            waiting++;
                        }
                    }
                }
            }
            return sum;
        }
    }
}
