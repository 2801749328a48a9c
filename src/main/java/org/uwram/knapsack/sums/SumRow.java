package org.uwram.knapsack.sums;

/**
 * A set of reachable sums, one bit each. The bits are cut into tiles of one vector, and within a tile consecutive sums
 * go to consecutive lanes: sum {@code (64 * tile + bit) * lanes + lane}. With one lane that is an ordinary bit set.
 */
public abstract class SumRow {
    final int lanes;

    SumRow(int lanes) {
        this.lanes = lanes;
    }

    /** Returns word {@code tile * lanes + lane}. */
    abstract long word(long index);

    abstract void setWord(long index, long value);

    /** Empties the tiles that hold the sums up to this one. */
    abstract void clearThrough(long sum);

    /**
     * Adds {@code s + shift} for every sum s of a row of the same kind, which may be this one. Only results from {@code
     * least} to {@code most} are sure to be added, though others in their tiles may be.
     */
    public abstract void addShifted(SumRow source, long shift, long least, long most);

    public final boolean contains(long sum) {
        return ((word(wordOf(sum)) >>> bitOf(sum)) & 1) != 0;
    }

    public final void add(long sum) {
        setWord(wordOf(sum), word(wordOf(sum)) | (1L << bitOf(sum)));
    }

    /** Returns the greatest sum from {@code least} through {@code most}, or {@link SumMethod#NONE}. */
    final long previous(long most, long least) {
        for (long sum = most; sum >= least; sum = isTileEmpty(sum) ? firstOfTile(sum) - 1 : sum - 1) {
            if (contains(sum)) {
                return sum;
            }
        }
        return SumMethod.NONE;
    }

    /** Returns the least sum from {@code least} through {@code most}, or {@link SumMethod#NONE}. */
    final long next(long least, long most) {
        for (long sum = least; sum <= most; sum = isTileEmpty(sum) ? lastOfTile(sum) + 1 : sum + 1) {
            if (contains(sum)) {
                return sum;
            }
        }
        return SumMethod.NONE;
    }

    /**
     * Returns the greatest sum s in a range such that the other row has {@code last - s}, or {@link SumMethod#NONE}. As
     * last ends a tile, that bit of the other row is in the mirrored word, at the mirrored place.
     */
    final long lastShared(SumRow other, long last, long most, long least) {
        long lastWord = wordOf(last);
        for (long top = most; top >= least; top = firstOfTile(top) - 1) {
            long best = SumMethod.NONE, first = firstOfTile(top);
            for (int lane = 0; lane < lanes && first + lane <= top; lane++) {
                long index = wordOf(first + lane), shared = word(index) & Long.reverse(other.word(lastWord - index));
                shared &= -1L >>> (63 - bitOf(top - lane));
                if (shared != 0) {
                    best = Math.max(best, first + (63L - Long.numberOfLeadingZeros(shared)) * lanes + lane);
                }
            }
            if (best != SumMethod.NONE) {
                return best >= least ? best : SumMethod.NONE;
            }
        }
        return SumMethod.NONE;
    }

    final long lastOfTile(long sum) {
        return sum | ((long) Long.SIZE * lanes - 1);
    }

    final long tileOf(long sum) {
        return sum >>> (6 + Integer.numberOfTrailingZeros(lanes));
    }

    private long firstOfTile(long sum) {
        return sum & ((long) -Long.SIZE * lanes);
    }

    private boolean isTileEmpty(long sum) {
        long union = 0;
        for (int lane = 0; lane < lanes; lane++) {
            union |= word(tileOf(sum) * lanes + lane);
        }
        return union == 0;
    }

    private long bitOf(long sum) {
        return (sum >>> Integer.numberOfTrailingZeros(lanes)) & 63;
    }

    private long wordOf(long sum) {
        return tileOf(sum) * lanes + (sum & (lanes - 1));
    }
}
