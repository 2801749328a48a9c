package org.uwram.bench.numbers;

import java.math.BigInteger;
import java.util.Random;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.knapsack.SubsetSum;

public final class SubsetSumSuite extends Suite {
    private static final int ITEMS = 500;
    private static final String[] C = {"C, downwards", "C, upwards"};

    public SubsetSumSuite() {
        super("subset-sum", "Subset sum", "G cells/s", """
                500 weights of up to 1/50 of the target. All but the last are multiples of 3, so no row can be skipped:
                the rows' target is never reachable, and the target for recovery only with the last item. Like UW-RAM,
                the C loops touch only the sums that are reachable so far and can still matter; cells count the full
                table.
                """);
        for (int size : new int[] {200_000, 5_000_000}) {
            long[] weights = new Random(size)
                    .longs(ITEMS, 1, size / 150)
                    .map(weight -> 3 * weight)
                    .toArray();
            weights[ITEMS - 1] = 1;
            long reachable = size / 3 * 3L + 1, unreachable = reachable + 1;
            add(
                            "Rows, target %,d".formatted(size),
                            (double) ITEMS * size,
                            () -> () -> SubsetSum.isReachable(weights, unreachable) ? 1 : 0)
                    .against(
                            C[0],
                            () -> Native.call("loops", "subset_sum_down", Native.copy(weights), ITEMS, unreachable))
                    .against(
                            C[1], () -> Native.call("loops", "subset_sum_up", Native.copy(weights), ITEMS, unreachable))
                    .againstScalar()
                    .against("BigInteger", () -> () -> bigInteger(weights, (int) unreachable));
            add(
                            "Items, target %,d".formatted(size),
                            (double) ITEMS * size,
                            () -> () -> SubsetSum.of(weights)
                                    .exactly(reachable)
                                    .orElseThrow()
                                    .total(weights))
                    .against("decision alone", () -> () -> SubsetSum.isReachable(weights, reachable) ? reachable : -1);
        }
        summary("The table of subset sum", "a C loop", "Rows", C);
        each("Rows at 5,000,000, against the faster C loop", 1.5, "Rows, target 5", C);
    }

    private static long bigInteger(long[] weights, int target) {
        BigInteger row = BigInteger.ONE,
                mask = BigInteger.ONE.shiftLeft(target + 1).subtract(BigInteger.ONE);
        for (long weight : weights) {
            row = row.or(row.shiftLeft((int) weight)).and(mask);
        }
        return row.testBit(target) ? 1 : 0;
    }
}
