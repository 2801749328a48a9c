package org.uwram.runtime;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.concurrent.atomic.AtomicLong;
import org.uwram.LimitExceededException;

/**
 * Refuses tables that cannot fit, before they are allocated. Memory off the heap counts against the heap's size too.
 */
public final class Memory {
    /** The longest array that every JVM allocates. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** Up to this size a job is an ordinary allocation, and never a reason to collect someone else's garbage. */
    private static final long SMALL = HEAP / 16;

    /** What a collector needs free in order to work. Less would admit more jobs, and let some of them run out. */
    private static final long HEADROOM = HEAP / 32;

    private static final AtomicLong OFF_HEAP = new AtomicLong();

    private Memory() {}

    /** Throws unless the heap has room for this many more bytes. */
    public static void require(String what, long bytes) {
        if (!fits(bytes)) {
            throw new LimitExceededException("memory in bytes for " + what + " (see -Xmx)", bytes, room());
        }
    }

    /** Returns whether the heap has room for this many more bytes. */
    public static boolean fits(long bytes) {
        long others = OFF_HEAP.get();
        // Every collector can keep two thirds of the heap, which spares most calls from asking which one runs.
        if (bytes <= SMALL - others
                || bytes <= SMALL / 16
                || bytes <= HEAP / 3 * 2 - used() - others
                || bytes <= room()) {
            return true;
        }
        if (bytes <= Pools.largest(false) - HEADROOM - others) {
            System.gc(); // What looks used may be garbage.
        }
        return bytes <= room();
    }

    /** Like {@link #require}, for memory off the heap. It counts against every other job until it is released. */
    public static synchronized void reserve(String what, long bytes) {
        require(what, bytes);
        OFF_HEAP.addAndGet(bytes);
    }

    public static void release(long reservedBytes) {
        OFF_HEAP.addAndGet(-reservedBytes);
    }

    /** Returns a zeroed array, or throws if it would be too long for Java or too large for the heap. */
    public static long[] longs(String what, long length) {
        return new long[requireArray(what, length, Long.BYTES)];
    }

    /** Like {@link #longs}. */
    public static int[] ints(String what, long length) {
        return new int[requireArray(what, length, Integer.BYTES)];
    }

    private static int requireArray(String what, long length, int bytesEach) {
        if (length > MAX_ARRAY_LENGTH) {
            throw new LimitExceededException(
                    "memory in bytes for " + what,
                    (long) ((double) length * bytesEach),
                    (long) MAX_ARRAY_LENGTH * bytesEach);
        }
        require(what, length * bytesEach);
        return (int) length;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static long room() {
        return Math.max(0, Math.min(HEAP - used(), Pools.largest(true)) - HEADROOM - OFF_HEAP.get());
    }

    /** Some collectors divide the heap for good, and a table must fit in one part. */
    private static final class Pools {
        static long largest(boolean lessWhatIsUsed) {
            long largest = -1;
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                MemoryUsage usage = pool.getUsage();
                if (pool.getType() == MemoryType.HEAP && usage != null && usage.getMax() >= 0) {
                    largest = Math.max(largest, usage.getMax() - (lessWhatIsUsed ? usage.getUsed() : 0));
                }
            }
            return largest < 0 ? HEAP : largest;
        }
    }
}
