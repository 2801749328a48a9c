package org.uwram.runtime;

import org.uwram.LimitExceededException;

/** Refuses tables that would not fit, before they are allocated. */
public final class Memory {
    /** The longest array that every JVM allocates. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    /** Asking the JVM about its heap takes longer than allocating this much. */
    private static final long NOT_WORTH_ASKING = 1 << 20;

    private Memory() {}

    /** Throws unless the heap has room for this many more bytes. */
    public static void require(String what, long bytes) {
        if (!fits(bytes)) {
            throw new LimitExceededException("memory in bytes for " + what + " (see -Xmx)", bytes, room());
        }
    }

    /** Returns whether the heap has room for this many more bytes. */
    public static boolean fits(long bytes) {
        if (bytes <= NOT_WORTH_ASKING || bytes <= room()) {
            return true;
        }
        if (bytes <= capacity()) {
            System.gc(); // What looks used may be garbage.
        }
        return bytes <= room();
    }

    /** Returns a zeroed array, or throws if it would be too long for Java or too large for the heap. */
    public static long[] longs(String what, long length) {
        if (length > MAX_ARRAY_LENGTH) {
            long bytes = length > Long.MAX_VALUE / Long.BYTES ? Long.MAX_VALUE : length * Long.BYTES;
            throw new LimitExceededException(
                    "memory in bytes for " + what, bytes, (long) MAX_ARRAY_LENGTH * Long.BYTES);
        }
        require(what, length * Long.BYTES);
        return new long[(int) length];
    }

    private static long room() {
        Runtime runtime = Runtime.getRuntime();
        return Math.max(0, capacity() - (runtime.totalMemory() - runtime.freeMemory()));
    }

    /** A generational collector keeps a third of the heap for young objects, where a large array cannot stay. */
    private static long capacity() {
        return Runtime.getRuntime().maxMemory() / 3 * 2;
    }
}
