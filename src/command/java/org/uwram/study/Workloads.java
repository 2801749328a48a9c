package org.uwram.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.uwram.collect.IntPriorityQueue;
import org.uwram.collect.PrefixSums;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.Network;
import org.uwram.knapsack.SubsetSum;
import org.uwram.paper.BitTableKnapsack;
import org.uwram.paper.DiagonalLcs;
import org.uwram.paper.FenwickSums;
import org.uwram.paper.FourRussiansLcs;
import org.uwram.paper.HashedTrie;
import org.uwram.paper.Horspool;
import org.uwram.paper.LayeredPath;
import org.uwram.paper.ShiftAnd;
import org.uwram.paper.ShiftOr;
import org.uwram.paper.WideSubsetSum;
import org.uwram.paper.YggdrasilPrefixSums;
import org.uwram.paper.YggdrasilQueue;
import org.uwram.search.Algorithm;
import org.uwram.search.Searcher;
import org.uwram.sequence.Lcs;
import org.uwram.word.Machine;

/** The study's inputs: seeded, and just large enough to fill 64 blocks. */
final class Workloads {
    private static final int W = 64;
    private static final int OPERATIONS = 3000;

    private interface Search {
        int[] find(Machine machine, byte[] text, byte[] pattern);
    }

    private final Random random = new Random(1);
    private final List<Workload> all = new ArrayList<>();

    private Workloads() {}

    static List<Workload> all() {
        Workloads workloads = new Workloads();
        workloads.subsetSum();
        workloads.knapsack();
        workloads.layeredPath();
        workloads.lcs();
        workloads.searches();
        workloads.queue();
        workloads.prefixSums();
        workloads.partialSums();
        workloads.predecessor();
        return workloads.all;
    }

    private void add(
            String name, String theorem, long size, String call, ToLongFunction<Machine> paper, LongSupplier library) {
        all.add(new Workload(name, theorem, W, size, call, machine -> () -> paper.applyAsLong(machine), () -> library));
    }

    /** All but one weight are multiples of 3, so the target is out of reach and no row can be skipped. */
    private void subsetSum() {
        int[] weights = IntStream.concat(random.ints(99, 1, 8000).map(w -> 3 * w), IntStream.of(1))
                .toArray();
        long[] amounts = longs(weights);
        int target = 400_001;
        add(
                "subset-sum",
                "Section 4.1",
                (long) weights.length * target,
                "SubsetSum.isReachable",
                machine -> WideSubsetSum.isReachable(machine, weights, target) ? 1 : 0,
                () -> SubsetSum.isReachable(amounts, target) ? 1 : 0);
    }

    private void knapsack() {
        int[] weights = IntStream.concat(random.ints(29, 500, 2000).map(w -> 3 * w), IntStream.of(1))
                .toArray();
        long[] longs = longs(weights);
        int capacity = 60_002;
        add(
                "knapsack",
                "Section 4.2",
                (long) weights.length * capacity,
                "Knapsack.solve: rows of values or a search",
                machine -> BitTableKnapsack.bestValue(machine, weights, weights, capacity),
                () -> Knapsack.of(longs, longs).solve(capacity).orElseThrow().total(longs));
    }

    private void layeredPath() {
        int layers = 30, weight = 280_000;
        List<LayeredPath.Edge> edges = IntStream.range(0, 6 * layers)
                .mapToObj(i -> new LayeredPath.Edge(i / 6, i / 6 + 1, i % 6 == 0 ? 0 : random.nextInt(20_000)))
                .toList();
        Network<Integer> network = Network.of(edges.stream()
                .map(edge -> new Network.Edge<>(edge.from(), edge.to(), edge.weight()))
                .toList());
        add(
                "layered-path",
                "Section 4.3",
                (long) edges.size() * weight,
                "Network.path",
                machine -> LayeredPath.path(machine, edges, 0, layers, weight).isPresent() ? 1 : 0,
                () -> network.path(0, layers, weight).isPresent() ? 1 : 0);
    }

    private void lcs() {
        byte[] x = bases(2700), y = bases(7000), a = bases(2000), b = bases(2000);
        add(
                "lcs-diagonal",
                "Theorem 2",
                (long) x.length * y.length,
                "Lcs.length of unequal lengths: bit-parallel and not Theorem 2",
                machine -> DiagonalLcs.length(machine, x, y),
                () -> Lcs.length(x, y));
        add(
                "lcs-four-russians",
                "Theorem 3",
                (long) a.length * b.length,
                "Lcs.length of equal lengths: bit-parallel and not Theorem 3",
                machine -> FourRussiansLcs.length(machine, a, b, 2),
                () -> Lcs.length(a, b));
    }

    private void searches() {
        byte[] text = bases(16_000), longText = bases(200_000), hostile = new byte[24_000], almost = new byte[16_384];
        byte[] longPattern = Arrays.copyOfRange(text, 1000, 9192),
                shortPattern = Arrays.copyOfRange(longText, 1000, 1020);
        almost[0] = 1;
        search("shift-and-wide", "Theorem 4", ShiftAnd::wide, Algorithm.WIDE_SHIFT_AND, text, longPattern);
        search(
                "shift-and-parallel",
                "Theorem 4",
                ShiftAnd::parallel,
                Algorithm.PARALLEL_SHIFT_OR,
                longText,
                shortPattern);
        search("shift-or-wide", "Theorem 4", ShiftOr::wide, Algorithm.WIDE_SHIFT_AND, text, longPattern);
        search(
                "shift-or-parallel",
                "Theorem 4",
                ShiftOr::parallel,
                Algorithm.PARALLEL_SHIFT_OR,
                longText,
                shortPattern);
        search("horspool", "Theorem 5", Horspool::search, Algorithm.HORSPOOL, hostile, almost);
    }

    private void search(String name, String theorem, Search paper, Algorithm tuned, byte[] text, byte[] pattern) {
        Searcher searcher = Searcher.builder().pattern(pattern).algorithm(tuned).build();
        add(
                name,
                theorem,
                text.length,
                "Searcher with " + tuned,
                machine -> paper.find(machine, text, pattern).length,
                () -> searcher.count(text));
    }

    /** A constant-time operation saves one step for each bit of a register: here 16, and for the sums 64. */
    private void queue() {
        int bits = 16, universe = 1 << bits;
        int[] keys = random.ints(OPERATIONS / 3, 0, universe).toArray();
        all.add(new Workload(
                "priority-queue",
                "Corollary 1",
                bits,
                OPERATIONS,
                "IntPriorityQueue.onFsRam",
                machine -> {
                    YggdrasilQueue queue = YggdrasilQueue.of(machine, universe);
                    return () -> addQueryRemove(keys, queue::add, queue::successor, queue::remove);
                },
                () -> {
                    IntPriorityQueue queue = IntPriorityQueue.onFsRam(universe);
                    return () -> addQueryRemove(keys, queue::add, queue::successor, queue::remove);
                }));
    }

    private static long addQueryRemove(int[] keys, IntPredicate add, IntUnaryOperator successor, IntPredicate remove) {
        long sum = 0;
        for (int key : keys) {
            if (add.test(key)) {
                sum++;
            }
        }
        for (int key : keys) {
            sum += successor.applyAsInt(key) + (remove.test(key) ? 1L : 0);
        }
        return sum;
    }

    private void prefixSums() {
        int size = 256, bits = 8;
        int[] indexes = random.ints(OPERATIONS / 3, 0, size).toArray();
        all.add(new Workload(
                "prefix-sums",
                "Corollary 2",
                W,
                OPERATIONS,
                "PrefixSums.onFsRam",
                machine -> {
                    YggdrasilPrefixSums sums = YggdrasilPrefixSums.of(machine, size, bits, 3);
                    return () -> addQueryUndo(indexes, sums::add, sums::sumThrough);
                },
                () -> {
                    PrefixSums sums = PrefixSums.onFsRam(size);
                    return () -> addQueryUndo(indexes, sums::add, index -> sums.sumThrough(index) & ((1 << bits) - 1));
                }));
    }

    /** The claim is one step for the log n of a walk. */
    private void partialSums() {
        int levels = 16, size = (1 << levels) - 1;
        int[] indexes = random.ints(OPERATIONS / 3, 0, size).toArray();
        all.add(new Workload(
                "partial-sums",
                "arXiv 1908.10159",
                levels,
                OPERATIONS,
                "PrefixSums.of",
                machine -> {
                    FenwickSums sums = FenwickSums.of(machine, size);
                    return () -> addQueryUndo(indexes, sums::add, sums::sumThrough);
                },
                () -> {
                    PrefixSums sums = PrefixSums.of(size);
                    return () -> addQueryUndo(indexes, sums::add, sums::sumThrough);
                }));
    }

    /** The claim is one step for the 64 prefixes of a key. Only the queries are counted. */
    private void predecessor() {
        long[] keys = random.longs(OPERATIONS / 3).toArray(),
                queries = random.longs(OPERATIONS).toArray();
        all.add(new Workload(
                "predecessor",
                "arXiv 2201.11550",
                W,
                OPERATIONS,
                Workload.NO_CALL,
                machine -> {
                    HashedTrie trie = HashedTrie.of(machine);
                    Arrays.stream(keys).forEach(trie::add);
                    return () -> Arrays.stream(queries)
                            .map(key -> trie.predecessor(key).orElse(0))
                            .sum();
                },
                () -> {
                    TreeSet<Long> set = new TreeSet<>(Long::compareUnsigned);
                    Arrays.stream(keys).forEach(set::add);
                    return () -> Arrays.stream(queries)
                            .map(key -> Objects.requireNonNullElse(set.lower(key), 0L))
                            .sum();
                }));
    }

    private interface Update {
        void add(int index, long delta);
    }

    private static long addQueryUndo(int[] indexes, Update update, IntToLongFunction sumThrough) {
        long sum = 0;
        for (int index : indexes) {
            update.add(index, 3);
        }
        for (int index : indexes) {
            sum += sumThrough.applyAsLong(index);
            update.add(index, -3);
        }
        return sum;
    }

    private byte[] bases(int length) {
        byte[] bases = new byte[length];
        for (int i = 0; i < length; i++) {
            bases[i] = (byte) "ACGT".charAt(random.nextInt(4));
        }
        return bases;
    }

    private static long[] longs(int[] ints) {
        return Arrays.stream(ints).asLongStream().toArray();
    }
}
