package org.uwram.bench.numbers;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import org.roaringbitmap.RoaringBitmap;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.OwnCopy;
import org.uwram.bench.harness.Suite;
import org.uwram.collect.IntPriorityQueue;

public final class QueueSuite extends Suite {
    private static final int ROUNDS = 1 << 17;
    private static final String FS_RAM = "onFsRam";
    private static final String HEAP = "fastutil heap";

    record Keys(IntConsumer add, IntConsumer remove, IntUnaryOperator successor, IntSupplier pollMin) {}

    public QueueSuite() {
        super("queue", "Priority queue", "operations a nanosecond", """
                UW-RAM is `IntPriorityQueue.of`. "Mixed" holds one key in eight, and does random adds, successor queries
                and removals. "Events" holds one key in 64; it polls the least and adds a later one three times over,
                and then drains the queue. Its keys never collide, so that a heap gives the same answer.
                """);
        for (int bits : new int[] {12, 20, 24}) {
            int universe = 1 << bits;
            sides("Mixed, 2^" + bits, 3.0 * ROUNDS, universe, QueueSuite::mixed);
            sides("Events, 2^" + bits, universe / 8.0, universe, QueueSuite::events)
                    .against(HEAP, () -> events(heap(), universe));
        }
        summary("Priority queue", "`TreeSet`", "", "TreeSet");
        summary("A queue of events", "a binary heap", "Events", HEAP);
    }

    private Case sides(String name, double work, int universe, BiFunction<Keys, Integer, LongSupplier> pattern) {
        return add(name, work, () -> pattern.apply(ours(IntPriorityQueue.of(universe)), universe))
                .against(FS_RAM, () -> pattern.apply(ours(IntPriorityQueue.onFsRam(universe)), universe))
                .against("TreeSet", () -> pattern.apply(treeSet(), universe))
                .against("RoaringBitmap", () -> pattern.apply(roaring(), universe));
    }

    /** Each added key is odd and is removed a little later, so every call starts from the same even keys. */
    private static LongSupplier mixed(Keys keys, int universe) {
        Random random = new Random(1);
        random.ints(universe / 8, 0, universe / 2).forEach(half -> keys.add.accept(2 * half));
        int[] added = random.ints(ROUNDS, 0, universe).map(key -> key | 1).toArray(),
                asked = random.ints(ROUNDS, 0, universe).toArray();
        return OwnCopy.of(MethodHandles.lookup(), Mixed.class, keys, added, asked, Math.min(ROUNDS / 2, universe / 64));
    }

    static final class Mixed implements LongSupplier {
        private final Keys keys;
        private final int[] added;
        private final int[] asked;
        private final int delay;

        Mixed(Keys keys, int[] added, int[] asked, int delay) {
            this.keys = keys;
            this.added = added;
            this.asked = asked;
            this.delay = delay;
        }

        @Override
        public long getAsLong() {
            long sum = 0;
            for (int i = 0; i < ROUNDS; i++) {
                keys.add.accept(added[i]);
                sum += keys.successor.applyAsInt(asked[i]);
                keys.remove.accept(added[(i - delay) & (ROUNDS - 1)]);
            }
            for (int i = ROUNDS - delay; i < ROUNDS; i++) {
                keys.remove.accept(added[i]);
            }
            return sum;
        }
    }

    private static LongSupplier events(Keys keys, int universe) {
        return OwnCopy.of(MethodHandles.lookup(), Events.class, keys, events(universe), universe / 64);
    }

    static final class Events implements LongSupplier {
        private final Keys keys;
        private final int[] times;
        private final int pending;

        Events(Keys keys, int[] times, int pending) {
            this.keys = keys;
            this.times = times;
            this.pending = pending;
        }

        @Override
        public long getAsLong() {
            long digest = 0;
            for (int i = 0; i < times.length + pending; i++) {
                if (i >= pending) {
                    digest = 31 * digest + keys.pollMin.getAsInt();
                }
                if (i < times.length) {
                    keys.add.accept(times[i]);
                }
            }
            return digest;
        }
    }

    /** Returns the keys in the order they are added. Each is after the one polled just before it. */
    private static int[] events(int universe) {
        Random random = new Random(2);
        IntPriorityQueue queue = IntPriorityQueue.of(universe);
        int[] times = new int[universe / 16];
        for (int i = 0; i < times.length; i++) {
            int now = i < universe / 64 ? 0 : queue.pollMin();
            do {
                times[i] = now + 1 + random.nextInt(universe / 8);
            } while (!queue.add(times[i]));
        }
        return times;
    }

    private static Keys ours(IntPriorityQueue queue) {
        return new Keys(queue::add, queue::remove, queue::successor, queue::pollMin);
    }

    private static Keys treeSet() {
        TreeSet<Integer> set = new TreeSet<>();
        return new Keys(set::add, set::remove, key -> Objects.requireNonNullElse(set.higher(key), -1), set::pollFirst);
    }

    private static Keys roaring() {
        RoaringBitmap bitmap = new RoaringBitmap();
        return new Keys(bitmap::add, bitmap::remove, key -> (int) bitmap.nextValue(key + 1), () -> {
            int first = bitmap.first();
            bitmap.remove(first);
            return first;
        });
    }

    private static Keys heap() {
        IntHeapPriorityQueue heap = new IntHeapPriorityQueue();
        return new Keys(heap::enqueue, null, null, heap::dequeueInt);
    }
}
