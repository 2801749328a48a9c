package org.uwram.knapsack.values;

import org.uwram.LimitExceededException;
import org.uwram.runtime.Memory;
import org.uwram.runtime.WarmUp;

/**
 * The best value for each capacity from 0 up: one row of Bellman's table. The highest capacity is stored first, since
 * C2 compiles a rising loop better.
 */
public abstract class ValueRow {
    public static final String NAME = "the table of values";

    private static final WarmUp WARM_UP = new WarmUp();

    final boolean vector;

    private final int capacity;

    ValueRow(int capacity, boolean vector) {
        this.capacity = capacity;
        this.vector = vector;
    }

    /** Returns what a row takes if no value in it is further from zero than this. */
    public static long bytes(long capacity, long maxValue) {
        return (long) ((capacity + 1.0) * entryBytes(maxValue));
    }

    /** Returns a row of zeros that will be improved about this many times. */
    public static ValueRow allocate(long capacity, long maxValue, long passes) {
        return Memory.allocate(NAME, bytes(capacity, maxValue), () -> newRow(capacity, maxValue, passes));
    }

    private static ValueRow newRow(long capacity, long maxValue, long passes) {
        if (capacity >= Memory.MAX_ARRAY_LENGTH) {
            throw new LimitExceededException("the number of entries in " + NAME, capacity + 1, Memory.MAX_ARRAY_LENGTH);
        }
        boolean vector = WARM_UP.useVector((long) (0.5 * capacity * passes));
        return switch (entryBytes(maxValue)) {
            case Short.BYTES -> new ShortValueRow((int) capacity, vector);
            case Integer.BYTES -> new IntValueRow((int) capacity, vector);
            default -> new LongValueRow((int) capacity, vector);
        };
    }

    private static int entryBytes(long maxValue) {
        if (maxValue <= Short.MAX_VALUE) {
            return Short.BYTES;
        }
        return maxValue <= Integer.MAX_VALUE ? Integer.BYTES : Long.BYTES;
    }

    public abstract long get(int x);

    public abstract void fill(int from, int to, long value);

    /** Copies the entries below {@code to} from a row of the same kind. */
    abstract void copy(ValueRow source, int to);

    /**
     * {@code this[x] = max(this[x], source[x - weight] + value)} for x in {@code [from, to)}, where from is at least
     * the weight. It goes downwards, so the source may be this row.
     */
    abstract void improve(ValueRow source, int weight, long value, int from, int to);

    /** Offers two items at once to the entries from some place up to {@code to}, and returns that place. */
    int improveByTwo(Option a, Option b, int from, int to) {
        return to;
    }

    /** Offers an item, which may be taken once, to the entries in {@code [from, to)}. */
    public final void offer(Option item, int from, int to) {
        if (item.weight() < to) {
            improve(this, (int) item.weight(), item.value(), Math.max(from, (int) item.weight()), to);
        }
    }

    /** Offers two items. One pass for both halves the traffic to the row, which is what a long row waits for. */
    public final void offer(Option a, Option b, int from, int to) {
        long both = a.weight() + b.weight();
        int rest = both < to ? improveByTwo(a, b, Math.max(from, (int) both), to) : to;
        offer(a, (int) Math.max(0, from - b.weight()), rest);
        offer(b, from, rest);
    }

    /** Turns a capacity into its index, or back. */
    final int place(int x) {
        return capacity - x;
    }
}
