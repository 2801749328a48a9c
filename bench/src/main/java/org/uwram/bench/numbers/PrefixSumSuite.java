package org.uwram.bench.numbers;

import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.uwram.bench.harness.Suite;
import org.uwram.collect.PrefixSums;

public final class PrefixSumSuite extends Suite {
    private static final int OPERATIONS = 1 << 18;
    private static final String FENWICK = "Fenwick tree";

    private interface Update {
        void add(int index, long delta);
    }

    private record Sums(Update update, IntToLongFunction query) {}

    public PrefixSumSuite() {
        super(
                "prefix-sums",
                "Prefix sums",
                "operations a nanosecond",
                "UW-RAM is `PrefixSums.of`. Indexes are random.");
        for (int bits : new int[] {12, 20, 24}) {
            for (boolean queries : new boolean[] {true, false}) {
                int size = 1 << bits;
                add(
                                (queries ? "Queries" : "Updates") + ", 2^" + bits,
                                OPERATIONS,
                                () -> run(ours(PrefixSums.of(size)), size, queries))
                        .against("onFsRam", () -> run(ours(PrefixSums.onFsRam(size)), size, queries))
                        .against(FENWICK, () -> run(fenwick(size), size, queries));
            }
        }
        summary("Prefix sums: queries", "a Fenwick tree", "Queries", FENWICK);
        summary("Prefix sums: updates", "a Fenwick tree", "Updates", FENWICK);
        each("Queries, against the Fenwick tree", 3, "Queries", FENWICK);
        each("Updates, against the Fenwick tree", 1.5, "Updates", FENWICK);
    }

    private static LongSupplier run(Sums sums, int size, boolean queries) {
        int[] indexes = new Random(1).ints(OPERATIONS, 0, size).toArray();
        LongSupplier update = () -> {
            long before = sums.query.applyAsLong(size / 3);
            for (int index : indexes) {
                sums.update.add(index, index);
            }
            return sums.query.applyAsLong(size / 3) - before;
        };
        long filled = update.getAsLong();
        return !queries
                ? update
                : () -> {
                    long total = filled;
                    for (int index : indexes) {
                        total += sums.query.applyAsLong(index);
                    }
                    return total;
                };
    }

    private static Sums ours(PrefixSums sums) {
        return new Sums(sums::add, sums::sumThrough);
    }

    private static Sums fenwick(int size) {
        long[] tree = new long[size + 1];
        return new Sums(
                (index, delta) -> {
                    for (int i = index + 1; i <= size; i += i & -i) {
                        tree[i] += delta;
                    }
                },
                index -> {
                    long sum = 0;
                    for (int i = index + 1; i > 0; i &= i - 1) {
                        sum += tree[i];
                    }
                    return sum;
                });
    }
}
