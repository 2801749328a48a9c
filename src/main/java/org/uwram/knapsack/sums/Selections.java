package org.uwram.knapsack.sums;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The selections that a subset sum allows. One is an array that says how often each item is taken. */
public interface Selections extends AutoCloseable {
    /** Returns the reachable total in a range nearest the target, or the lower of two. */
    OptionalLong nearest(long least, long target, long most);

    /** Returns one way to reach the total that {@link #nearest} last returned. */
    long[] anyWay(long total);

    /** Returns every way to reach a total, each found when it is asked for. */
    Ways everyWay(long total);

    /** Frees the tables. The next question that needs one makes another. */
    @Override
    default void close() {}

    interface Ways {
        /** Returns null at the end. */
        long @Nullable [] next();
    }
}
