package org.uwram.spark;

import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.uwram.LimitExceededException;
import org.uwram.sequence.Scorer;

/**
 * Gives each row of one DataFrame its best matches in another, by the likeness of two string columns. The smaller side
 * is broadcast, and there is no cross join. It is immutable.
 *
 * {@snippet :
 * Dataset<Row> matches = FuzzyJoin.on("name", "firm").minScore(0.8).join(invoices, customers);
 * }
 *
 * <p>The result has the left columns, the right columns and {@code score}. A right column whose name is taken gets
 * {@code right_} in front, and a left column called {@code score} gets {@code left_}. A left row without a match is
 * kept, with nulls. A null or empty key matches nothing. Of equal scores, a right key that is identical to the left
 * one wins, and then the one that sorts first.
 */
public final class FuzzyJoin {
    private final String leftKey;
    private final String rightKey;
    private final Matching matching;
    private final long maxBroadcastBytes;

    private FuzzyJoin(String leftKey, String rightKey, Matching matching, long maxBroadcastBytes) {
        this.leftKey = Objects.requireNonNull(leftKey);
        this.rightKey = Objects.requireNonNull(rightKey);
        this.matching = matching;
        this.maxBroadcastBytes = maxBroadcastBytes;
    }

    /**
     * {@return a join on the columns of these names, which gives the one best match by {@link Scorer#WEIGHTED_RATIO}}
     */
    public static FuzzyJoin on(String leftColumn, String rightColumn) {
        return new FuzzyJoin(leftColumn, rightColumn, new Matching(Scorer.WEIGHTED_RATIO, 1, 0), 64 << 20);
    }

    /** {@return this join with another scorer} */
    public FuzzyJoin scorer(Scorer scorer) {
        return with(new Matching(scorer, matching.limit(), matching.minScore()));
    }

    /** {@return this join with up to this many matches for each left row} */
    public FuzzyJoin limit(int matches) {
        return with(new Matching(matching.scorer(), matches, matching.minScore()));
    }

    /** {@return this join without the matches that score less than this, from 0 to 1} */
    public FuzzyJoin minScore(double score) {
        return with(new Matching(matching.scorer(), matching.limit(), score));
    }

    /** {@return this join with another limit than 64 MiB on the smaller side} A row counts as its text and 64 bytes. */
    public FuzzyJoin maxBroadcastBytes(long bytes) {
        if (bytes < 1) {
            throw new IllegalArgumentException("the most bytes to broadcast are " + bytes + ", but must be at least 1");
        }
        return new FuzzyJoin(leftKey, rightKey, matching, bytes);
    }

    /**
     * {@return the matches} It reads both sides now to measure them, and collects the smaller. The matching itself
     * waits for an action.
     *
     * @throws LimitExceededException if even the smaller side is too large to broadcast
     * @throws IllegalArgumentException if a key is not a column of strings with the default collation, or a side is a
     *     stream
     */
    public Dataset<Row> join(Dataset<Row> left, Dataset<Row> right) {
        Side leftSide = new Side(left, leftKey), rightSide = new Side(right, rightKey);
        long leftBytes = leftSide.measure(),
                rightBytes = rightSide.measure(),
                smaller = Math.min(leftBytes, rightBytes);
        if (smaller > maxBroadcastBytes) {
            throw new LimitExceededException(
                    "the smaller side of the fuzzy join is too large to broadcast (see maxBroadcastBytes):"
                            + " its size in bytes",
                    smaller,
                    maxBroadcastBytes);
        }
        Joiner joiner = new Joiner(leftSide, rightSide, matching);
        return rightBytes == smaller ? joiner.broadcastingRight() : joiner.broadcastingLeft();
    }

    private FuzzyJoin with(Matching other) {
        return new FuzzyJoin(leftKey, rightKey, other, maxBroadcastBytes);
    }
}
