package org.uwram.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.uwram.LimitExceededException;

/**
 * Refuses tables that cannot fit, before they are allocated. Memory off the heap counts against the heap's size too.
 *
 * <p>Room that one thread was granted, but has yet to fill, is its <em>claim</em>, and no other thread is granted it.
 * If only claims stand in a thread's way, it waits for them to end, and then sees how much is really left.
 */
public final class Memory {
    /** The longest array that every JVM allocates. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    /** About how long the system takes to hand over fresh memory, which nothing can interrupt. */
    public static final double NANOS_A_NEW_BYTE = 0.7;

    /** Up to this size a check would cost more than the job, and the collector's headroom covers many of them. */
    private static final long UNCHECKED = Math.max(Heap.SIZE / 4096, 1 << 16);

    /** How long a caller of {@link #require} has to fill its room. It is several times what building a table takes. */
    private static final long CLAIM_NANOS = TimeUnit.MILLISECONDS.toNanos(200), CLAIM_NANOS_A_BYTE = 10;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** A collection may stop the whole program, so threads that run short at about one time share it. */
    private static final long NANOS_BETWEEN_COLLECTIONS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final AtomicLong OFF_HEAP = new AtomicLong();

    // These change only under the lock of this class.
    private static final List<Claim> CLAIMS = new ArrayList<>();
    private static volatile long collections;
    private static long lastCollector;
    private static long lastCollected;

    private Memory() {}

    /** Returns what an allocation of about this many bytes makes, or throws if the heap has no room for it. */
    public static <T> T allocate(String what, long bytes, Supplier<T> allocation) {
        if (bytes <= UNCHECKED) {
            return allocation.get();
        }
        Claim claim = new Claim(bytes, Claim.UNTIL_REMOVED);
        if (!grant(claim)) {
            throw refusal(what, bytes);
        }
        try {
            return allocation.get();
        } catch (OutOfMemoryError e) {
            // The rest of the program took the room meanwhile, or the free space is in pieces.
            throw refusal(what, bytes);
        } finally {
            remove(claim);
        }
    }

    /** Returns a zeroed array, or throws if it would be too long for Java or too large for the heap. */
    public static long[] longs(String what, long length) {
        long bytes = arrayBytes(what, length, Long.BYTES);
        return bytes <= UNCHECKED ? new long[(int) length] : allocate(what, bytes, () -> new long[(int) length]);
    }

    /** Like {@link #longs}. */
    public static int[] ints(String what, long length) {
        long bytes = arrayBytes(what, length, Integer.BYTES);
        return bytes <= UNCHECKED ? new int[(int) length] : allocate(what, bytes, () -> new int[(int) length]);
    }

    /**
     * Claims room for objects that the caller is about to make, or throws. Nothing says when they are made, so the
     * claim lasts for a time, or until the thread's next one. Prefer {@link #allocate}, whose claim ends exactly.
     */
    public static void require(String what, long bytes) {
        if (!fits(bytes)) {
            throw refusal(what, bytes);
        }
    }

    /** Like {@link #require}, but returns whether there was room. */
    public static boolean fits(long bytes) {
        return bytes <= UNCHECKED
                || grant(new Claim(bytes, CLAIM_NANOS + CLAIM_NANOS_A_BYTE * Math.min(bytes, Heap.SIZE)));
    }

    /** Returns whether there is room now, and claims none. It is for a planner that compares methods. */
    public static boolean couldFit(long bytes) {
        return bytes <= UNCHECKED || hasRoomAfterCollecting(bytes);
    }

    /** Like {@link #require}, for memory off the heap. It counts against every other job until it is released. */
    public static void reserve(String what, long bytes) {
        allocate(what, bytes, () -> OFF_HEAP.addAndGet(bytes));
    }

    public static void release(long reservedBytes) {
        OFF_HEAP.addAndGet(-reservedBytes);
    }

    private static boolean grant(Claim claim) {
        long start = System.nanoTime();
        while (hasRoomAfterCollecting(claim.bytes) && System.nanoTime() - start < MAX_WAIT_NANOS) {
            if (addIfRoom(claim)) {
                return true;
            }
            pause();
        }
        return false;
    }

    private static synchronized boolean addIfRoom(Claim claim) {
        CLAIMS.removeIf(earlier -> earlier.hasLapsed() || earlier.isReplacedBy(claim));
        if (!hasRoom(claim.bytes + claimedByOtherThreads())) {
            return false;
        }
        claim.since = System.nanoTime();
        CLAIMS.add(claim);
        return true;
    }

    private static synchronized void remove(Claim claim) {
        CLAIMS.remove(claim);
    }

    private static long claimedByOtherThreads() {
        long total = 0;
        for (Claim claim : CLAIMS) {
            if (!claim.thread.equals(Thread.currentThread())) {
                total += claim.bytes;
            }
        }
        return total;
    }

    private static boolean hasRoom(long bytes) {
        return Heap.hasRoom(bytes + OFF_HEAP.get());
    }

    /** What looks used may be garbage. */
    private static boolean hasRoomAfterCollecting(long bytes) {
        if (bytes > Heap.SIZE) {
            return false;
        }
        if (hasRoom(bytes)) {
            return true;
        }
        if (bytes + OFF_HEAP.get() > Heap.roomWhenEmpty()) {
            return false;
        }
        for (long before = collections; !collectIfDue(before); ) {
            pause();
        }
        return hasRoom(bytes);
    }

    /** Returns whether a collection has run since there had been this many. One serves all the threads that wait. */
    private static synchronized boolean collectIfDue(long before) {
        long thread = Thread.currentThread().threadId();
        boolean isTooSoon =
                before > 0 && lastCollector != thread && System.nanoTime() - lastCollected < NANOS_BETWEEN_COLLECTIONS;
        if (collections == before && !isTooSoon) {
            System.gc();
            collections = before + 1;
            lastCollector = thread;
            lastCollected = System.nanoTime();
        }
        return collections > before;
    }

    private static void pause() {
        Ticker.stopIfInterrupted();
        LockSupport.parkNanos(PAUSE_NANOS);
    }

    private static long arrayBytes(String what, long length, int bytesEach) {
        if (length > MAX_ARRAY_LENGTH) {
            throw new LimitExceededException(
                    "memory in bytes for " + what,
                    (long) ((double) length * bytesEach),
                    (long) MAX_ARRAY_LENGTH * bytesEach);
        }
        return length * bytesEach;
    }

    private static LimitExceededException refusal(String what, long bytes) {
        // Other threads may have freed memory since the check, but the limit that was passed is below the need.
        long room = Math.clamp(Heap.room() - OFF_HEAP.get(), 0, bytes - 1);
        return new LimitExceededException("memory in bytes for " + what + " (see -Xmx)", bytes, room);
    }

    private static final class Claim {
        static final long UNTIL_REMOVED = Long.MAX_VALUE;

        final Thread thread = Thread.currentThread();
        final long bytes;
        final long nanos;
        long since;

        Claim(long bytes, long nanos) {
            this.bytes = bytes;
            this.nanos = nanos;
        }

        boolean hasLapsed() {
            return System.nanoTime() - since > nanos || !thread.isAlive();
        }

        boolean isReplacedBy(Claim next) {
            return thread.equals(next.thread) && nanos != UNTIL_REMOVED && next.nanos != UNTIL_REMOVED;
        }
    }
}
