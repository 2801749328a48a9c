package org.uwram.knapsack.values;

import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@code C[i][x] = max(C[i - 1][x], C[i - 1][x - w] + v)}, a capacity to a lane: Bellman's recurrence (1957). Each
 * method does whole vectors from the top down, and returns where it stopped.
 */
final class ValueKernel {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();

    private ValueKernel() {}

    static int improve(int[] best, int[] old, int weight, int value, int from, int to) {
        int x = to - LANES;
        for (; x >= from; x -= LANES) {
            IntVector.fromArray(INTS, old, x - weight)
                    .add(value)
                    .max(IntVector.fromArray(INTS, best, x))
                    .intoArray(best, x);
        }
        return x + LANES;
    }

    static int improve(long[] best, long[] old, int weight, long value, int from, int to) {
        int x = to - COUNT;
        for (; x >= from; x -= COUNT) {
            LongVector.fromArray(LONGS, old, x - weight)
                    .add(value)
                    .max(LongVector.fromArray(LONGS, best, x))
                    .intoArray(best, x);
        }
        return x + COUNT;
    }

    static int improveByTwo(int[] best, Option a, Option b, int from, int to) {
        int wa = (int) a.weight(), wb = (int) b.weight(), va = (int) a.value(), vb = (int) b.value(), x = to - LANES;
        for (; x >= from; x -= LANES) {
            IntVector withoutB =
                    IntVector.fromArray(INTS, best, x - wa).add(va).max(IntVector.fromArray(INTS, best, x));
            IntVector withB =
                    IntVector.fromArray(INTS, best, x - wa - wb).add(va).max(IntVector.fromArray(INTS, best, x - wb));
            withB.add(vb).max(withoutB).intoArray(best, x);
        }
        return x + LANES;
    }
}
