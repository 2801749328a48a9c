package org.uwram.sequence.table;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;
import static org.uwram.sequence.table.SlicedStrip.BATCH;

import jdk.incubator.vector.LongVector;

/**
 * {@code word[t] = (word[t - lanes] << 1) | bit[t]}, for one plane of the symbols that enter a {@link SlicedStrip}. At
 * step t, lane l needs {@code word[t - l]}. So with the steps in falling order, their vectors overlap in one array.
 */
final class SlicedSymbolKernel {
    private SlicedSymbolKernel() {}

    static void shiftIn(long[] symbols, int plane, long[] entering, int bit, int steps) {
        LongVector words = LongVector.fromArray(LONGS, symbols, plane);
        LONG_VECTOR.cast(words).intoArray(symbols, plane + BATCH);
        for (int i = BATCH - COUNT; i > BATCH - COUNT - steps; i -= COUNT) {
            LongVector bits = LongVector.fromArray(LONGS, entering, i).lanewise(LSHR, bit);
            words = bits.and(1).add(words).add(words);
            LONG_VECTOR.cast(words).intoArray(symbols, plane + i);
        }
    }
}
