package org.uwram.collect;

import static org.uwram.collect.WideTree.BITS;
import static org.uwram.collect.WideTree.WIDTH;

import java.util.stream.LongStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.uwram.lanes.Lanes;

/** {@code node[j] += delta} for every j from the entry's own on, at each level of a {@link WideTree}. */
final class WideTreeKernel {
    /** No wider than a node. */
    private static final VectorSpecies<Long> LONGS = Lanes.COUNT > WIDTH ? LongVector.SPECIES_512 : Lanes.LONGS;

    /** Serves as {@link Lanes#LONG_VECTOR} does. */
    private static final Class<? extends LongVector> LONG_VECTOR =
            LongVector.zero(LONGS).getClass();

    /** Zeros and then all ones. The sixteen from {@code WIDTH - j} on are the mask of the lanes from j on. */
    private static final long[] MASKS =
            LongStream.range(0, 2 * WIDTH).map(i -> i < WIDTH ? 0 : -1).toArray();

    private WideTreeKernel() {}

    /** Applies a batch of updates, each to its leaf and then to the ancestors of its number down to a least one. */
    static void add(long[] sums, int leaves, int first, int least, int[] indexes, long[] deltas, int count) {
        for (int i = 0; i != count; i++) {
            LongVector delta = LongVector.broadcast(LONGS, deltas[i]);
            int at = first + indexes[i], node = (leaves + indexes[i]) & -WIDTH, mask = WIDTH - (at & (WIDTH - 1));
            do {
                for (int j = 0; j < WIDTH; j += LONGS.length()) {
                    LongVector added = LongVector.fromArray(LONGS, MASKS, mask + j)
                            .and(delta)
                            .add(LongVector.fromArray(LONGS, sums, node + j));
                    LONG_VECTOR.cast(added).intoArray(sums, node + j);
                }
                at >>= BITS;
                node = at & -WIDTH;
                mask = WIDTH - 1 - (at & (WIDTH - 1));
            } while (at >= least);
        }
    }
}
