package org.uwram.bench.numbers;

import java.lang.invoke.MethodHandles;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.uwram.bench.harness.OwnCopy;
import org.uwram.bench.harness.Suite;
import org.uwram.collect.PrefixSums;

public final class PrefixSumSuite extends Suite {
    private static final int OPERATIONS = 1 << 18;
    private static final String FENWICK = "Fenwick tree";

    interface Update {
        void add(int index, long delta);
    }

    record Sums(Update update, IntToLongFunction query) {}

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
    }

    private static LongSupplier run(Sums sums, int size, boolean queries) {
        int[] indexes = new Random(1).ints(OPERATIONS, 0, size).toArray();
        LongSupplier updates = OwnCopy.of(MethodHandles.lookup(), Updates.class, sums, indexes, size / 3);
        long filled = updates.getAsLong();
        return queries ? OwnCopy.of(MethodHandles.lookup(), Queries.class, sums, indexes, filled) : updates;
    }

    static final class Updates implements LongSupplier {
        private final Sums sums;
        private final int[] indexes;
        private final int checked;

        Updates(Sums sums, int[] indexes, int checked) {
            this.sums = sums;
            this.indexes = indexes;
            this.checked = checked;
        }

        @Override
        public long getAsLong() {
            long before = sums.query.applyAsLong(checked);
            for (int index : indexes) {
                sums.update.add(index, index);
            }
            return sums.query.applyAsLong(checked) - before;
        }
    }

    static final class Queries implements LongSupplier {
        private final Sums sums;
        private final int[] indexes;
        private final long start;

        Queries(Sums sums, int[] indexes, long start) {
            this.sums = sums;
            this.indexes = indexes;
            this.start = start;
        }

        @Override
        public long getAsLong() {
            long total = start;
            for (int index : indexes) {
                total += sums.query.applyAsLong(index);
            }
            return total;
        }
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
