package org.uwram.bench.queues;

import java.lang.invoke.MethodHandles;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uwram.bench.harness.OwnCopy;
import org.uwram.bench.harness.Suite;

public final class LongQueueSuite extends Suite {
    private static final String HEAP = "binary heap", FASTUTIL = "fastutil heap", PLAIN = "plain quickheap";
    private static final String RECORDS = "PriorityQueue", RADIX = "JHeaps radix", DECREASE = "JHeaps decrease-key";

    /** A call takes at least this many keys, so that the CPU cannot learn the branches of a short queue. */
    private static final int MIN_KEYS = 200_000;

    private enum Order {
        RANDOM("Random"),
        RISING("Rising"),
        FALLING("Falling"),
        EQUAL("Equal"),
        MOSTLY_EQUAL("Mostly equal"),
        SAWTOOTH("Sawtooth");

        final String label;

        Order(String label) {
            this.label = label;
        }

        long[] keys(int size) {
            Random random = new Random(size);
            return IntStream.range(0, keyCount(size))
                    .mapToLong(i -> switch (this) {
                        case RANDOM -> random.nextLong(1L << 40);
                        case RISING -> i;
                        case FALLING -> -i;
                        case EQUAL -> 7;
                        case MOSTLY_EQUAL -> random.nextInt(16) == 0 ? random.nextLong() : 7;
                        case SAWTOOTH -> i % 777;
                    })
                    .toArray();
        }
    }

    public LongQueueSuite() {
        super("long-queue", "Priority queue of longs", "operations a nanosecond", """
                UW-RAM is `LongPriorityQueue`, or `LongPayloadQueue` for "Payloads" and "Dijkstra". Each round fills a
                queue to the size given, polls and adds as many keys again, and drains it. In "Times" and "Payloads" a
                new key is the one just polled plus a random delay; in the other cases the keys come in a fixed order.
                For Dijkstra, the queues without payloads pack the node into the key, and an operation is a node. The
                plain quickheap has no guard against bad pivots, and never gives memory back.
                """);
        for (int size : new int[] {1000, 30_000, 1_000_000}) {
            add(name("Times", size), 2.0 * keyCount(size), () -> times(new KeyQueue.Ours(), size))
                    .against(HEAP, () -> times(new BinaryHeap(), size))
                    .against(FASTUTIL, () -> times(new KeyQueue.Fastutil(), size))
                    .against(PLAIN, () -> times(new PlainQuickHeap(), size))
                    .againstScalar();
        }
        int million = 1_000_000;
        add(name("Payloads", million), 2.0 * keyCount(million), () -> payloads(new EntryQueue.Ours(), million))
                .against(RECORDS, () -> payloads(new EntryQueue.Records(), million));
        for (Order order : Order.values()) {
            for (int size : new int[] {1, 4, 20, 100, 1000, 1_000_000}) {
                add(
                                name(order.label + " keys", size),
                                2.0 * keyCount(size),
                                () -> fixed(new KeyQueue.Ours(), order, size))
                        .against(HEAP, () -> fixed(new BinaryHeap(), order, size));
            }
        }
        dijkstra("Dijkstra, grid", Dijkstra::onGrid);
        dijkstra("Dijkstra, random graph", Dijkstra::onRandomGraph);

        summary("A queue of 64-bit times", "the faster of two binary heaps", "Times", HEAP, FASTUTIL);
        each("Random times, 1,000 in the queue", 1.5, "Times, 1,000$", HEAP, FASTUTIL);
        each("Random times, 1,000,000 in the queue", 4, "Times, 1,000,000", HEAP, FASTUTIL);
        each("With payloads, against a PriorityQueue of records", 5, "Payloads", RECORDS);
        each("Any order, from 20 in the queue, against the binary heap", 0.7, " keys, (20|1,?00)", HEAP);
        each("The same with 1 and 4 in the queue", 0.7, " keys, [14]$", HEAP);
        each("Dijkstra, against the fastest heap", 1, "Dijkstra", HEAP, FASTUTIL, RECORDS, RADIX, DECREASE);
    }

    private void dijkstra(String name, Supplier<Dijkstra> graph) {
        add(name, Dijkstra.NODES, () -> graph.get().withPayloads(EntryQueue.Ours::new))
                .against(HEAP, () -> graph.get().withPackedKeys(BinaryHeap::new))
                .against(FASTUTIL, () -> graph.get().withPackedKeys(KeyQueue.Fastutil::new))
                .against(RECORDS, () -> graph.get().withPayloads(EntryQueue.Records::new))
                .against(RADIX, () -> graph.get().withPackedKeys(KeyQueue.Radix::new))
                .against(DECREASE, () -> graph.get().withDecreaseKey());
    }

    private static String name(String work, int size) {
        return String.format(Locale.ROOT, "%s, %,d", work, size);
    }

    /** Each round takes twice the size. */
    private static int keyCount(int size) {
        return 2 * size * Math.ceilDiv(MIN_KEYS, 2 * size);
    }

    private static LongSupplier times(KeyQueue queue, int size) {
        return OwnCopy.of(MethodHandles.lookup(), Rounds.class, queue, Order.RANDOM.keys(size), size, true);
    }

    private static LongSupplier fixed(KeyQueue queue, Order order, int size) {
        return OwnCopy.of(MethodHandles.lookup(), Rounds.class, queue, order.keys(size), size, false);
    }

    private static LongSupplier payloads(EntryQueue queue, int size) {
        return OwnCopy.of(MethodHandles.lookup(), RoundsWithPayloads.class, queue, Order.RANDOM.keys(size), size);
    }

    static final class Rounds implements LongSupplier {
        private final KeyQueue queue;
        private final long[] keys;
        private final int size;
        private final boolean areDelays;

        Rounds(KeyQueue queue, long[] keys, int size, boolean areDelays) {
            this.queue = queue;
            this.keys = keys;
            this.size = size;
            this.areDelays = areDelays;
        }

        @Override
        public long getAsLong() {
            long digest = 0;
            for (int from = 0; from < keys.length; from += 2 * size) {
                for (int i = from; i < from + size; i++) {
                    queue.add(keys[i]);
                }
                for (int i = from + size; i < from + 2 * size; i++) {
                    long least = queue.pollMin();
                    digest = 31 * digest + least;
                    queue.add(areDelays ? least + keys[i] : keys[i]);
                }
                for (int i = 0; i < size; i++) {
                    digest = 31 * digest + queue.pollMin();
                }
            }
            return digest;
        }
    }

    /** Payloads of equal keys may come in any order, so each is only summed, as a product with its key. */
    static final class RoundsWithPayloads implements LongSupplier {
        private final EntryQueue queue;
        private final long[] delays;
        private final int size;

        RoundsWithPayloads(EntryQueue queue, long[] delays, int size) {
            this.queue = queue;
            this.delays = delays;
            this.size = size;
        }

        @Override
        public long getAsLong() {
            long digest = 0, products = 0;
            for (int i = 0; i < delays.length + size; i++) {
                long now = 0;
                if (i >= size) {
                    now = queue.pollMin();
                    digest = 31 * digest + now;
                    products += now * queue.polledPayload();
                }
                if (i < delays.length) {
                    queue.add(now + delays[i], i);
                }
            }
            return digest + products;
        }
    }
}
