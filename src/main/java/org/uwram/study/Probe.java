package org.uwram.study;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.uwram.Engine;
import org.uwram.word.Machine;

/** The program of one measuring JVM. It times everything at the width it was started with, and prints the rows. */
final class Probe {
    /** A bare instruction that waits for the one before, and one that need not. */
    static final String LATENCY = "latency";

    static final String THROUGHPUT = "throughput";
    static final String BANDWIDTH = "bandwidth";

    /** An instruction of {@link Machine}, with its checks and its registers in memory. */
    static final String SIMULATED = "simulated";

    static final String PAPER = "paper";

    /** The library's call for the same problem: at 64 bits its scalar kernel, and else its vector kernel. */
    static final String LIBRARY = "library";

    /** How many rows a probe prints. */
    static final int ROWS = 53;

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final OperatingSystemMXBean PROCESS =
            (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    /** The system counts a process's time in ticks of 10 ms. */
    private static final long MIN_ROUND_NANOS = 60_000_000;

    private static final int MAX_ROUNDS = 60;
    private static final int MAX_RETRIES = 3;

    /** Code that still allocates after the compilers have rested this long is code that they cannot vectorise. */
    private static final int MAX_RESTFUL_ROUNDS = 3;

    private final int bits = Math.max(Long.SIZE, Engine.current().vectorBits());
    private final int samples;
    private final long sampleNanos;
    private boolean allVectorised = true;

    private Probe(boolean quick) {
        samples = quick ? 5 : 11;
        sampleNanos = quick ? 8_000_000 : 50_000_000;
    }

    public static void main(String[] arguments) {
        Probe probe = new Probe(Boolean.parseBoolean(arguments[0]));
        RegisterProbes.run(probe, probe.bits > Long.SIZE);
        MemoryProbes.run(probe, probe.bits > Long.SIZE);
        for (Workload workload : Workloads.all()) {
            LongSupplier library = workload.library().get();
            long expected = library.getAsLong();
            probe.time(workload.name(), PAPER, 1, workload.paper().apply(Machine.ofHardware()), expected);
            probe.time(workload.name(), LIBRARY, 1, library, expected);
        }
        // These come last, so that the JIT has seen the machine used as the algorithms use it.
        MachineProbes.run(probe, Machine.ofHardware());
    }

    /** Times a call that does this many units of work, and checks that its answer never changes. */
    void time(String subject, String form, long units, LongSupplier call) {
        time(subject, form, units, call, call.getAsLong());
    }

    private void time(String subject, String form, long units, LongSupplier call, long expected) {
        boolean bare = form.equals(LATENCY) || form.equals(THROUGHPUT) || form.equals(BANDWIDTH);
        long maxBytes = bare ? units / Long.SIZE : Long.MAX_VALUE;
        boolean warm = warmUp(call, expected, maxBytes);
        double[] nanos = samples(call, expected);
        // A bare instruction takes the same time always, so such a spread is the machine's doing.
        for (int retry = 0; bare && retry < MAX_RETRIES && nanos[nanos.length / 2] > 2 * nanos[0]; retry++) {
            nanos = samples(call, expected);
        }
        // A caller that is compiled during the samples can start the boxing again.
        boolean vectorised = warm && (!bare || allocation(call, expected) <= maxBytes);
        allVectorised &= !bare || vectorised;
        System.out.println(new Timing(
                        subject,
                        form,
                        bits,
                        nanos[(nanos.length - 1) / 2] / units,
                        nanos[0] / units,
                        nanos[nanos.length - 1] / units,
                        vectorised && (bare || allVectorised))
                .toCsv());
        if (System.out.checkError()) {
            throw new IllegalStateException("the study has ended");
        }
    }

    /**
     * Repeats a call until the JVM's other threads, which compile, have nothing more to do. Returns whether they came
     * to rest with the call allocating no more than this: vector code allocates until C2 has compiled it.
     */
    private boolean warmUp(LongSupplier call, long expected, long maxBytes) {
        long roundNanos = Math.max(MIN_ROUND_NANOS, 4 * sampleNanos);
        for (int round = 0, restful = 0; round < MAX_ROUNDS && restful < MAX_RESTFUL_ROUNDS; round++) {
            long own = THREAD.getCurrentThreadCpuTime(), others = otherThreadsNanos();
            sample(call, expected, roundNanos);
            if (otherThreadsNanos() - others < (THREAD.getCurrentThreadCpuTime() - own) / 3) {
                if (maxBytes == Long.MAX_VALUE || allocation(call, expected) <= maxBytes) {
                    return true;
                }
                restful++;
            }
        }
        return false;
    }

    /** Returns sorted times of a call. A slow one gets only half as many. */
    private double[] samples(LongSupplier call, long expected) {
        long end = System.nanoTime() + 4 * sampleNanos * samples;
        return IntStream.range(0, samples)
                .takeWhile(taken -> taken < samples / 2 || System.nanoTime() < end)
                .mapToDouble(_ -> sample(call, expected, sampleNanos))
                .sorted()
                .toArray();
    }

    private static long otherThreadsNanos() {
        return PROCESS.getProcessCpuTime() - THREAD.getCurrentThreadCpuTime();
    }

    private static long allocation(LongSupplier call, long expected) {
        long before = THREAD.getCurrentThreadAllocatedBytes();
        sample(call, expected, 0);
        return THREAD.getCurrentThreadAllocatedBytes() - before;
    }

    private static double sample(LongSupplier call, long expected, long atLeastNanos) {
        long start = System.nanoTime(), calls = 0, elapsed;
        do {
            if (call.getAsLong() != expected) {
                throw new IllegalStateException("two runs of one problem disagree");
            }
            calls++;
            elapsed = System.nanoTime() - start;
        } while (elapsed < atLeastNanos);
        return (double) elapsed / calls;
    }
}
