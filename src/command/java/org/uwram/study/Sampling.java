package org.uwram.study;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.uwram.study.measure.LaneTimer;
import org.uwram.study.measure.Sample;
import org.uwram.study.measure.TimerJvm;
import org.uwram.study.problems.Subject;

/** Runs the measuring JVMs, since a JVM's flags are fixed when it starts. */
final class Sampling {
    /** A full study repeats all of it, because each JVM compiles and places the code a little differently. */
    private static final int FULL_REPEATS = 3;

    private static final int LIBRARY_ROUNDS = 9;

    private final List<Sample> samples = new ArrayList<>();
    private final DoubleConsumer progress;
    private final int expected;

    private Sampling(int expected, DoubleConsumer progress) {
        this.progress = progress;
        this.expected = expected;
    }

    static List<Sample> run(boolean quick, DoubleConsumer progress) throws IOException {
        int repeats = quick ? 1 : FULL_REPEATS;
        int subjects = Subject.values().length;
        Sampling sampling =
                new Sampling(repeats * (LaneTimer.samples(subjects) + 2 * LIBRARY_ROUNDS * subjects), progress);
        for (int i = 0; i < repeats; i++) {
            sampling.lanes(LaneTimer::flags);
            sampling.library();
        }
        return sampling.samples;
    }

    /** Times one formula, and the single instructions that its projection needs. */
    static List<Sample> run(String formula, DoubleConsumer progress) throws IOException {
        Sampling sampling = new Sampling(LaneTimer.samples(1), progress);
        sampling.lanes(bits -> LaneTimer.flags(bits, formula));
        return sampling.samples;
    }

    private void lanes(IntFunction<List<String>> flags) throws IOException {
        List<TimerJvm> timers = new ArrayList<>();
        try {
            for (int bits : LaneTimer.widths()) {
                timers.add(new TimerJvm(LaneTimer.class, vectorFlags(flags.apply(bits))));
            }
            // They warm up side by side, and none is timed until all are ready.
            for (TimerJvm timer : timers) {
                timer.readRound(this::add);
            }
            for (boolean more = true; more; ) {
                for (TimerJvm timer : timers) {
                    timer.proceed();
                    more = timer.readRound(this::add);
                }
            }
        } finally {
            timers.forEach(TimerJvm::close);
        }
    }

    private void library() throws IOException {
        // The launcher's flags have the kernels compiled early, which a short warm-up needs.
        List<String> early = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-XX:CompileCommand="))
                .toList();
        try (TimerJvm scalar = new TimerJvm(LibraryTimer.class, List.of("-Duwram.engine=scalar", "-XX:-UseSuperWord"));
                TimerJvm vector = new TimerJvm(LibraryTimer.class, vectorFlags(early))) {
            for (int round = 0; round <= LIBRARY_ROUNDS; round++) {
                for (TimerJvm timer : List.of(scalar, vector)) {
                    // Round 0 is the warm-up, which prints no samples.
                    if (round > 0) {
                        timer.proceed();
                    }
                    timer.readRound(this::add);
                }
            }
        }
    }

    private static List<String> vectorFlags(List<String> others) {
        return Stream.concat(
                        Stream.of(
                                "-Duwram.engine=vector",
                                "-XX:MaxVectorSize=" + LaneTimer.widths().getLast() / Byte.SIZE),
                        others.stream())
                .toList();
    }

    private void add(Sample sample) {
        samples.add(sample);
        progress.accept(Math.min(1, (double) samples.size() / expected));
    }
}
