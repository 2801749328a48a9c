package org.uwram.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.uwram.bench.harness.Case;
import org.uwram.runtime.Rehearsal;

/** The JMH benchmark behind every case. Its sides take turns, an iteration each, and every answer is checked. */
@State(Scope.Thread)
public class Race {
    private static final Duration WARM_UP = Duration.ofMillis(Long.getLong("bench.warmup.ms", 700));

    /** The sides that {@link Main} has prepared. A forked JVM has none, and prepares ours for itself. */
    static List<LongSupplier> prepared = List.of();

    @Param("")
    public String suite;

    @Param("0")
    public int index;

    @Param("0")
    public long expected;

    private List<LongSupplier> calls;
    private LongSupplier call;
    private int turn;

    @Setup
    public void setUp() throws Exception {
        calls = prepared;
        if (calls.isEmpty()) {
            calls = List.of(
                    Suites.named(suite).cases.get(index).sides.get(Case.OURS).prepare());
            warmUp(calls.getFirst());
        }
    }

    @Setup(Level.Iteration)
    public void nextSide() {
        call = calls.get(turn++ % calls.size());
    }

    @Benchmark
    public long run() {
        long answer = call.getAsLong();
        if (answer != expected) {
            throw new IllegalStateException("side " + calls.indexOf(call) + " answers " + answer + ", but " + Case.OURS
                    + " answers " + expected);
        }
        return answer;
    }

    /** Returns how long the last call took. A call stays scalar during a rehearsal, so it is warmed again after one. */
    static Duration warmUp(LongSupplier call) {
        Duration last = repeat(call);
        while (isRehearsing()) {
            do {
                var _ = repeat(call);
            } while (isRehearsing());
            last = repeat(call);
        }
        return last;
    }

    private static boolean isRehearsing() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals(Rehearsal.THREAD));
    }

    private static Duration repeat(LongSupplier call) {
        long start = System.nanoTime(), before, now = start;
        do {
            before = now;
            var _ = call.getAsLong();
            now = System.nanoTime();
        } while (!(call instanceof Case.Foreign) && now - start < WARM_UP.toNanos());
        return Duration.ofNanos(now - before);
    }
}
