package org.uwram.knapsack.values;

import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.INTS;
import static org.uwram.lanes.Lanes.INT_VECTOR;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@code C[i][x] = max(C[i - 1][x], C[i - 1][x - w] + v)}, a capacity to a lane: Bellman's recurrence (1957). Each
 * method takes indexes of a {@link ValueRow}, does whole vectors, and returns where it stopped.
 */
final class ValueKernel {
    private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();

    /** Serves as {@link org.uwram.lanes.Lanes#LONG_VECTOR} does. */
    private static final Class<? extends ShortVector> SHORT_VECTOR =
            ShortVector.zero(SHORTS).getClass();

    private ValueKernel() {}

    static int improve(short[] best, short[] old, int ahead, short value, int from, int to) {
        int end = from + SHORTS.loopBound(Math.max(0, to - from));
        for (int at = from; at < end; at += SHORTS.length()) {
            ShortVector better = ShortVector.fromArray(SHORTS, old, at + ahead)
                    .add(value)
                    .max(ShortVector.fromArray(SHORTS, best, at));
            SHORT_VECTOR.cast(better).intoArray(best, at);
        }
        return end;
    }

    static int improve(int[] best, int[] old, int ahead, int value, int from, int to) {
        int end = from + INTS.loopBound(Math.max(0, to - from));
        for (int at = from; at < end; at += LANES) {
            IntVector better =
                    IntVector.fromArray(INTS, old, at + ahead).add(value).max(IntVector.fromArray(INTS, best, at));
            INT_VECTOR.cast(better).intoArray(best, at);
        }
        return end;
    }

    static int improve(long[] best, long[] old, int ahead, long value, int from, int to) {
        int end = from + LONGS.loopBound(Math.max(0, to - from));
        for (int at = from; at < end; at += COUNT) {
            LongVector better =
                    LongVector.fromArray(LONGS, old, at + ahead).add(value).max(LongVector.fromArray(LONGS, best, at));
            LONG_VECTOR.cast(better).intoArray(best, at);
        }
        return end;
    }

    static int improveByTwo(int[] best, Option a, Option b, int from, int to) {
        int wa = (int) a.weight(), wb = (int) b.weight(), va = (int) a.value(), vb = (int) b.value();
        int both = wa + wb, end = from + INTS.loopBound(Math.max(0, to - from));
        for (int at = from; at < end; at += LANES) {
            IntVector withoutB =
                    IntVector.fromArray(INTS, best, at + wa).add(va).max(IntVector.fromArray(INTS, best, at));
            IntVector withB =
                    IntVector.fromArray(INTS, best, at + both).add(va).max(IntVector.fromArray(INTS, best, at + wb));
            INT_VECTOR.cast(withB.add(vb).max(withoutB)).intoArray(best, at);
        }
        return end;
    }
}
