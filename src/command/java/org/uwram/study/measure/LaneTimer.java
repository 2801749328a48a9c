package org.uwram.study.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.uwram.Engine;
import org.uwram.study.loops.Loop;
import org.uwram.study.loops.RealLanes;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Probe;
import org.uwram.study.problems.Probes;
import org.uwram.study.problems.Problem;
import org.uwram.study.problems.Subject;

/**
 * The program that times the algorithms and the single instructions at every real width. They take turns, a few
 * milliseconds each, so that a change in the machine's speed reaches all of them.
 */
public final class LaneTimer {
    /** These flags make the timer's JVM compile loops early, leave them as written, and wait for each compilation. */
    public static final List<String> FLAGS = List.of(
            "-Xbatch",
            "-XX:Tier4BackEdgeThreshold=2000000000",
            "-XX:-UseSuperWord",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-UseVectorMacroLogic",
            "-XX:-DontCompileHugeMethods",
            "-XX:-ClipInlining",
            "-XX:LiveNodeCountInliningCutoff=200000",
            "-XX:MaxNodeLimit=400000",
            "-XX:NodeLimitFudgeFactor=8000",
            "-XX:ObjectAlignmentInBytes=64",
            "-XX:+UseTransparentHugePages",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=dontinline,*CompiledLoop*::run",
            "-XX:CompileCommand=CompileThresholdScaling,*CompiledLoop*::run,0.03");

    private static final int ROUNDS = 21, VISITS_TO_MAIN_MEMORY = 2, ROUNDS_A_VISIT = 2;
    private static final long SAMPLE_NANOS = 2_000_000;

    /** Every pass allocates its arguments. A loop that allocated a vector in each turn would far exceed this. */
    private static final int BYTES_A_PASS = 128;

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Job(String subject, String form, Problem problem, RealLanes lanes, long units) {}

    private LaneTimer() {}

    /** Returns the widths that this JVM can run, from 64 bits up. */
    public static List<Integer> widths() {
        return IntStream.iterate(
                        Long.SIZE,
                        bits -> bits <= Math.min(Engine.current().vectorBits(), Loop.MAX_REAL_BLOCKS * Long.SIZE),
                        bits -> 2 * bits)
                .boxed()
                .toList();
    }

    /** Returns about how many samples it prints. */
    public static int samples() {
        return widths().size()
                * ROUNDS
                * (2 * Subject.values().length + Probes.all().size());
    }

    public static void main(String[] arguments) {
        List<Probe> probes = Probes.all();
        List<Job> cached = warmJobs(probes, false);
        for (Subject subject : Subject.values()) {
            cached.addAll(warmJobs(subject, Level.FIRST));
            cached.addAll(warmJobs(subject, Level.LAST));
            requireOneAnswer(subject);
        }
        time(cached, ROUNDS);
        // The largest problems do not all fit in memory at once. Its speed drifts, so each is timed twice.
        for (int visit = 0; visit < VISITS_TO_MAIN_MEMORY; visit++) {
            time(warmJobs(probes, true), ROUNDS_A_VISIT);
            for (Subject subject : Subject.values()) {
                time(warmJobs(subject, Level.MAIN), ROUNDS_A_VISIT);
            }
        }
        System.out.println();
    }

    private static List<Job> warmJobs(List<Probe> probes, boolean inMainMemory) {
        List<Job> jobs = new ArrayList<>();
        for (Probe probe : probes) {
            if ((probe.level == Level.MAIN) == inMainMemory) {
                jobs.addAll(warmJobs(probe.subject, probe.form, probe, probe::units));
            }
        }
        return jobs;
    }

    private static List<Job> warmJobs(Subject subject, Level level) {
        return warmJobs(subject.label(), Sample.formAt(level), subject.at(level), _ -> 1);
    }

    private static List<Job> warmJobs(String subject, String form, Problem problem, IntToLongFunction units) {
        long[] memory = problem.newMemory();
        List<Job> jobs = new ArrayList<>();
        for (int bits : widths()) {
            RealLanes lanes = new RealLanes(memory, bits / Long.SIZE);
            for (long cold = -1; cold != lanes.coldPasses(); ) {
                cold = lanes.coldPasses();
                problem.run(lanes);
            }
            jobs.add(new Job(subject, form, problem, lanes, units.applyAsLong(lanes.blocks())));
        }
        return jobs;
    }

    private static void requireOneAnswer(Subject subject) {
        long answers = widths().stream()
                .map(bits -> {
                    Problem problem = subject.whole();
                    long[] memory = problem.newMemory();
                    problem.run(new RealLanes(memory, bits / Long.SIZE));
                    return problem.answer(memory);
                })
                .distinct()
                .count();
        if (answers != 1) {
            throw new IllegalStateException("the widths disagree on " + subject.label());
        }
    }

    private static void time(List<Job> jobs, int rounds) {
        for (int round = 0; round < rounds; round++) {
            jobs.stream().map(LaneTimer::sample).toList().forEach(Sample::print);
        }
    }

    /** Takes the quickest of a few runs. */
    private static Sample sample(Job job) {
        long allocated = THREAD.getCurrentThreadAllocatedBytes(), passes = job.lanes.passes(), least = Long.MAX_VALUE;
        boolean cached = job.problem.footprint() < 2L * Level.LAST.words() * Long.BYTES;
        if (cached) {
            job.lanes.touch();
        }
        int minRuns = cached ? 3 : 1;
        for (long runs = 0, start = System.nanoTime(), now = start;
                runs < minRuns || now - start < SAMPLE_NANOS;
                runs++) {
            long before = now;
            job.problem.run(job.lanes);
            now = System.nanoTime();
            least = Math.min(least, now - before);
        }
        boolean vectorised = THREAD.getCurrentThreadAllocatedBytes() - allocated
                <= BYTES_A_PASS * (job.lanes.passes() - passes + 100);
        return new Sample(
                job.subject, job.form, job.lanes.blocks() * Long.SIZE, (double) least / job.units, vectorised);
    }
}
