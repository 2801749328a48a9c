package org.uwram.study;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.uwram.Engine;
import org.uwram.study.measure.Sample;

/**
 * The program that times the library's calls with one engine. It waits for a line before each round, so that two can
 * take turns.
 */
final class LibraryTimer {
    private static final long SAMPLE_NANOS = 15_000_000;

    /** The system counts a process's time in ticks of 10 ms. */
    private static final long WARM_UP_NANOS = 60_000_000;

    private static final int MAX_WARM_UPS = 40;

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final OperatingSystemMXBean PROCESS =
            (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    private final LongSupplier call;
    private final long expected;

    private LibraryTimer(LongSupplier call) {
        this.call = call;
        expected = call.getAsLong();
        warmUp();
    }

    public static void main(String[] arguments) throws IOException {
        List<Workload> workloads =
                Workloads.all().stream().filter(Workload::isInLibrary).toList();
        Map<String, LibraryTimer> timers = new LinkedHashMap<>();
        workloads.forEach(workload -> timers.computeIfAbsent(
                workload.libraryCall(), _ -> new LibraryTimer(workload.library().get())));
        System.out.println();
        while (System.in.read() >= 0) {
            // Algorithms that share a call share its samples.
            Map<String, Double> nanos = new HashMap<>();
            timers.forEach((name, timer) -> nanos.put(name, timer.sample(SAMPLE_NANOS)));
            for (Workload workload : workloads) {
                new Sample(
                                workload.name(),
                                Sample.LIBRARY,
                                Math.max(Long.SIZE, Engine.current().vectorBits()),
                                Objects.requireNonNull(nanos.get(workload.libraryCall())),
                                true)
                        .print();
            }
            System.out.println();
        }
    }

    /** Repeats the call until the JVM's other threads, which compile, have twice had little to do. */
    private void warmUp() {
        for (int round = 0, restful = 0; round < MAX_WARM_UPS && restful < 2; round++) {
            long own = THREAD.getCurrentThreadCpuTime(), all = PROCESS.getProcessCpuTime();
            sample(WARM_UP_NANOS);
            if (PROCESS.getProcessCpuTime() - all < 1.3 * (THREAD.getCurrentThreadCpuTime() - own)) {
                restful++;
            }
        }
    }

    /** Takes the quickest of some calls. */
    private double sample(long atLeastNanos) {
        long least = Long.MAX_VALUE;
        for (long start = System.nanoTime(), now = start; now - start < atLeastNanos; ) {
            long before = now;
            if (call.getAsLong() != expected) {
                throw new IllegalStateException("two runs of one problem disagree");
            }
            now = System.nanoTime();
            least = Math.min(least, now - before);
        }
        return (double) least;
    }
}
