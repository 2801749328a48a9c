package org.uwram.knapsack.sums;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static jdk.incubator.vector.LongVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static org.uwram.lanes.Lanes.COUNT;
import static org.uwram.lanes.Lanes.LONGS;
import static org.uwram.lanes.Lanes.LONG_VECTOR;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.uwram.lanes.Lanes;

/**
 * {@code C[i] = C[i - 1] | C[i - 1] << a[i]}, a vector of sums a step: section 4.1 of the paper.
 *
 * <p>In an ordinary bit set a shift needs two unaligned loads a vector, and they set the pace. In {@link SumRow}'s
 * layout it is a rotation of the lanes and one within each, after one aligned load. Where the first is slow, a
 * blend of two loads stands in for it. The row is off the heap because no Java array promises alignment, which is
 * worth a third of the speed.
 */
final class VectorSumRow extends SumRow {
    static final boolean PAYS = Lanes.FAST_ACROSS_LANES;

    /** On AVX2 a rotation of the lanes crosses the halves of a register, and NEON cannot rotate within lanes. */
    private static final boolean ROTATION_IS_SLOW = COUNT <= 4;

    /**
     * Casting to this tells C2 that a segment has no array behind it. Left to guess from its profile, it fails in one
     * JVM of twenty, and then repeats every check inside the loop, which is ten times slower.
     */
    private static final Class<? extends MemorySegment> OFF_HEAP =
            Arena.global().allocate(1).getClass();

    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final int TILE_BYTES = COUNT * Long.BYTES;

    /** The last tile comes first, and two tiles of zeros end the row: C2 compiles a rising loop far better. */
    private final MemorySegment tiles;

    private final long lastTile;

    private VectorSumRow(Arena arena, long maxSum) {
        super(COUNT);
        lastTile = tileOf(maxSum);
        tiles = arena.allocate((lastTile + 3) * TILE_BYTES, TILE_BYTES);
    }

    static SumRow allocate(Arena arena, long maxSum) {
        return new VectorSumRow(arena, maxSum);
    }

    @Override
    long word(long index) {
        return tiles.get(JAVA_LONG, offsetOfWord(index));
    }

    @Override
    void setWord(long index, long value) {
        tiles.set(JAVA_LONG, offsetOfWord(index), value);
    }

    @Override
    void clearThrough(long sum) {
        tiles.asSlice(offsetOfTile(tileOf(sum))).fill((byte) 0);
    }

    @Override
    public void addShifted(SumRow source, long shift, long least, long most) {
        if (shift <= most && least <= most) {
            VectorSumRow from = (VectorSumRow) source;
            long top = tileOf(most), bytes = (top - tileOf(Math.max(shift, least)) + 1) * TILE_BYTES;
            long fromOffset = from.offsetOfTile(top - tileOf(shift));
            int inTile = (int) shift & (Long.SIZE * COUNT - 1);
            if (ROTATION_IS_SLOW && inTile >= COUNT && inTile < (Long.SIZE - 1) * COUNT) {
                addByBlending(from.tiles, fromOffset, tiles, offsetOfTile(top), bytes, inTile);
            } else {
                addByRotating(from.tiles, fromOffset, tiles, offsetOfTile(top), bytes, inTile);
            }
        }
    }

    private long offsetOfTile(long tile) {
        return (lastTile - tile) * TILE_BYTES;
    }

    private long offsetOfWord(long index) {
        return offsetOfTile(index / COUNT) + index % COUNT * Long.BYTES;
    }

    private static void addByRotating(
            MemorySegment source, long fromOffset, MemorySegment target, long toOffset, long bytes, int shift) {
        MemorySegment from = OFF_HEAP.cast(source), to = OFF_HEAP.cast(target);
        LongVector unwrapped = Lanes.NUMBERS.sub(shift % COUNT);
        LongVector sourceLane = unwrapped.and(COUNT - 1), wrapped = unwrapped.lanewise(LSHR, 63);
        // A lane that wrapped can move by a whole word, which one shift cannot do.
        LongVector up = wrapped.add(shift / COUNT);
        LongVector stays = up.sub(Long.SIZE).lanewise(ASHR, 63).lanewise(LSHL, up);
        LongVector upper = sourceLane
                .selectFrom(fromMemorySegment(LONGS, from, fromOffset, ORDER))
                .lanewise(ROL, up);
        long below = fromOffset + TILE_BYTES;
        for (long at = 0; at < bytes; at += TILE_BYTES) {
            LongVector lower = sourceLane
                    .selectFrom(fromMemorySegment(LONGS, from, below + at, ORDER))
                    .lanewise(ROL, up);
            LongVector sums = lower.bitwiseBlend(upper, stays).or(fromMemorySegment(LONGS, to, toOffset + at, ORDER));
            LONG_VECTOR.cast(sums).intoMemorySegment(to, toOffset + at, ORDER);
            upper = lower;
        }
    }

    /**
     * Takes a rotated tile from two unaligned loads, each of which serves twice. Every lane must move by 1 to 63 bits,
     * which spares the masks.
     */
    private static void addByBlending(
            MemorySegment source, long fromOffset, MemorySegment target, long toOffset, long bytes, int shift) {
        MemorySegment from = OFF_HEAP.cast(source), to = OFF_HEAP.cast(target);
        LongVector up = Lanes.NUMBERS.sub(shift % COUNT).lanewise(LSHR, 63).add(shift / COUNT), down = up.neg();
        int skipped = -shift & (COUNT - 1);
        VectorMask<Long> overhangs = Lanes.NUMBERS.compare(VectorOperators.GE, COUNT - skipped);
        LongVector upper =
                Lanes.NUMBERS.add(skipped).and(COUNT - 1).selectFrom(fromMemorySegment(LONGS, from, fromOffset, ORDER));
        long below = fromOffset + TILE_BYTES + (long) skipped * Long.BYTES;
        LongVector before = fromMemorySegment(LONGS, from, fromOffset + (long) skipped * Long.BYTES, ORDER);
        for (long at = 0; at < bytes; at += TILE_BYTES) {
            LongVector next = fromMemorySegment(LONGS, from, below + at, ORDER), lower = next.blend(before, overhangs);
            LongVector sums = fromMemorySegment(LONGS, to, toOffset + at, ORDER)
                    .or(upper.lanewise(LSHL, up))
                    .or(lower.lanewise(LSHR, down));
            LONG_VECTOR.cast(sums).intoMemorySegment(to, toOffset + at, ORDER);
            upper = lower;
            before = next;
        }
    }
}
