package org.uwram.sequence.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Pool;

/**
 * The arrays of one comparison, kept for the next. Memory that a growing heap has not touched yet can take longer to
 * get than the comparison does. An array may be longer than was asked for, and holds anything. For one thread.
 */
public final class Scratch implements AutoCloseable {
    /** More is left to the collector. */
    private static final long MAX_KEPT_BYTES = 4 << 20;

    private static final Pool<Scratch> IDLE = new Pool<>();

    private final List<Object> arrays = new ArrayList<>();
    private int taken;
    private long bytes;

    /** For arrays that outlive the call. It is not closed. */
    public Scratch() {}

    public static Scratch borrow() {
        Scratch idle = IDLE.take();
        return idle != null ? idle : new Scratch();
    }

    int[] ints(int length) {
        return (next() instanceof int[] kept && kept.length >= length)
                ? take(kept, 0)
                : take(new int[length], (long) length * Integer.BYTES);
    }

    byte[] bytes(int length) {
        return (next() instanceof byte[] kept && kept.length >= length)
                ? take(kept, 0)
                : take(new byte[length], length);
    }

    long[] longs(int length) {
        return (next() instanceof long[] kept && kept.length >= length)
                ? take(kept, 0)
                : take(new long[length], (long) length * Long.BYTES);
    }

    @Override
    public void close() {
        taken = 0;
        if (bytes <= MAX_KEPT_BYTES) {
            IDLE.give(this);
        }
    }

    private @Nullable Object next() {
        return taken < arrays.size() ? arrays.get(taken) : null;
    }

    /** Replaced arrays still count towards the limit, so a scratch whose arrays seldom fit is dropped in time. */
    private <T> T take(T array, long newBytes) {
        bytes += newBytes;
        if (taken < arrays.size()) {
            arrays.set(taken++, array);
        } else if (bytes <= MAX_KEPT_BYTES) {
            arrays.add(taken++, array);
        }
        return array;
    }
}
