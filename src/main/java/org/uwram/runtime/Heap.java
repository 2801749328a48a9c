package org.uwram.runtime;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.stream.Stream;

/** How much more the heap can hold, under the collector that this JVM runs. Garbage counts as used. */
final class Heap {
    static final long SIZE = Runtime.getRuntime().maxMemory();

    /** Every collector can keep this much, which spares most calls from asking which one runs. */
    private static final long SAFE = SIZE / 3 * 2;

    /** A job up to this size is an ordinary allocation, and no reason to collect someone else's new garbage. */
    private static final long SMALL = SIZE / 16;

    /** What a collector needs free in order to work. Less would admit more jobs, and let some of them run out. */
    private static final long HEADROOM = Math.max(SIZE / 32, Math.min(SIZE / 4, 4 << 20));

    /** The same for a collector that moves objects while the program runs, or for one that we know nothing about. */
    private static final long WIDE_HEADROOM = Math.max(SIZE / 8, HEADROOM);

    /** A runtime that was cut down with jlink may lack this module. */
    private static final boolean POOLS_ARE_KNOWN =
            ModuleLayer.boot().findModule("java.management").isPresent();

    private Heap() {}

    static boolean hasRoom(long bytes) {
        return bytes <= SAFE - used() || bytes <= room() || (bytes <= SMALL && bytes <= roomForSmallJobs());
    }

    static long room() {
        return POOLS_ARE_KNOWN ? Math.min(SIZE - used(), Pools.mostFree()) - Pools.headroom() : SAFE - used();
    }

    /** Returns the room that there would be if everything in the heap were garbage. */
    static long roomWhenEmpty() {
        return POOLS_ARE_KNOWN ? Math.max(SAFE, Pools.largest() - Pools.headroom()) : SAFE;
    }

    /** Most new objects are garbage, which the collector frees by itself when it needs to. */
    private static long roomForSmallJobs() {
        long free = SIZE - used() - WIDE_HEADROOM;
        return POOLS_ARE_KNOWN ? Math.min(free + Pools.usedByNewObjects(), Pools.mostFree() - HEADROOM) : free;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Some collectors divide the heap for good, and a table must fit in one part. */
    private static final class Pools {
        private static final List<MemoryPoolMXBean> ALL = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();

        /** The serial, parallel and G1 collectors keep new objects here. Shenandoah and ZGC have no such pool. */
        private static final List<MemoryPoolMXBean> EDEN =
                ALL.stream().filter(pool -> pool.getName().contains("Eden")).toList();

        static long headroom() {
            return EDEN.isEmpty() ? WIDE_HEADROOM : HEADROOM;
        }

        static long usedByNewObjects() {
            return EDEN.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum();
        }

        static long largest() {
            return bounded().mapToLong(MemoryUsage::getMax).max().orElse(SIZE);
        }

        static long mostFree() {
            return bounded()
                    .mapToLong(usage -> usage.getMax() - usage.getUsed())
                    .max()
                    .orElse(SIZE);
        }

        private static Stream<MemoryUsage> bounded() {
            return ALL.stream().map(MemoryPoolMXBean::getUsage).filter(usage -> usage.getMax() >= 0);
        }
    }
}
