package org.uwram.study.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.Engine;
import org.uwram.study.loops.RealLanes;
import org.uwram.study.problems.FormulaProblem;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Probe;
import org.uwram.study.problems.Probes;
import org.uwram.study.problems.Problem;
import org.uwram.study.problems.Subject;

/**
 * The program that times the algorithms and the single instructions at one width. Each width has a JVM to itself,
 * because the Vector API's own methods keep one type profile for all their callers: once two widths have gathered, C2
 * can leave a gather as ordinary Java. The JVMs take turns, so that a change in the machine's speed reaches all of
 * them.
 */
public final class LaneTimer {
    /** These flags make the timer's JVM compile loops early, leave them as written, and wait for each compilation. */
    private static final List<String> FLAGS = List.of(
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
            "-XX:-ShrinkHeapInSteps",
            "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=dontinline,*CompiledLoop*::run",
            "-XX:CompileCommand=CompileThresholdScaling,*CompiledLoop*::run,0.03");

    private static final String WIDTH_PROPERTY = "uwram.study.bits";

    private static final int ROUNDS = 21, VISITS_TO_MAIN_MEMORY = 2, ROUNDS_A_VISIT = 2;
    private static final long SAMPLE_NANOS = 2_000_000;

    /** Every pass allocates its arguments. A loop that allocated a vector in each turn would far exceed this. */
    private static final int BYTES_A_PASS = 128;

    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final String FORMULA_PROPERTY = "uwram.study.formula";
    private static final List<Problem.Family> SUBJECTS = subjects();

    private record Job(String subject, String form, Problem problem, RealLanes lanes, long units) {}

    private LaneTimer() {}

    /** Returns the widths that this JVM can run, from 64 bits up. */
    public static List<Integer> widths() {
        return IntStream.iterate(
                        Long.SIZE,
                        bits -> bits <= Math.min(Engine.current().vectorBits(), RealLanes.MAX_BLOCKS * Long.SIZE),
                        bits -> 2 * bits)
                .boxed()
                .toList();
    }

    /** Returns about how many samples the timers of all widths print. */
    public static int samples(int subjects) {
        return widths().size() * ROUNDS * (2 * subjects + Probes.all().size());
    }

    /** Returns the flags of the JVM that times one width. */
    public static List<String> flags(int bits) {
        return Stream.concat(FLAGS.stream(), Stream.of("-D" + WIDTH_PROPERTY + "=" + bits))
                .toList();
    }

    /** The same, for a JVM that times a formula in place of the paper's algorithms. Any locale can pass Base64. */
    public static List<String> flags(int bits, String formula) {
        String encoded = Base64.getEncoder().encodeToString(formula.getBytes(UTF_8));
        return Stream.concat(flags(bits).stream(), Stream.of("-D" + FORMULA_PROPERTY + "=" + encoded))
                .toList();
    }

    private static List<Problem.Family> subjects() {
        String encoded = System.getProperty(FORMULA_PROPERTY);
        if (encoded == null) {
            return List.of(Subject.values());
        }
        return List.of(new FormulaProblem.OfText(new String(Base64.getDecoder().decode(encoded), UTF_8)));
    }

    public static void main(String[] arguments) throws IOException {
        int blocks = Integer.getInteger(WIDTH_PROPERTY) / Long.SIZE;
        List<Probe> probes = Probes.all();
        timeInCaches(probes, blocks);
        // The speed of main memory drifts, so each problem is timed twice.
        for (int visit = 0; visit < VISITS_TO_MAIN_MEMORY; visit++) {
            for (Probe probe : probes) {
                if (probe.level == Level.MAIN) {
                    timeInMainMemory(() -> warmJob(probe, blocks));
                }
            }
            for (Problem.Family subject : SUBJECTS) {
                timeInMainMemory(() -> warmJob(subject, Level.MAIN, blocks));
            }
        }
        TimerJvm.finish();
    }

    private static void timeInCaches(List<Probe> probes, int blocks) throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (Probe probe : probes) {
            if (probe.level != Level.MAIN) {
                jobs.add(warmJob(probe, blocks));
            }
        }
        for (Problem.Family subject : SUBJECTS) {
            jobs.add(warmJob(subject, Level.FIRST, blocks));
            jobs.add(warmJob(subject, Level.LAST, blocks));
            if (blocks > 1 && answer(subject, blocks) != answer(subject, 1)) {
                throw new IllegalStateException("the widths disagree on " + subject.label());
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            TimerJvm.awaitTurn();
            time(jobs, 1);
        }
    }

    /** These problems do not all fit in memory at once, so each gives its memory back before the next JVM's turn. */
    private static void timeInMainMemory(Supplier<Job> job) throws IOException {
        TimerJvm.awaitTurn();
        time(List.of(job.get()), ROUNDS_A_VISIT);
        System.gc();
    }

    private static Job warmJob(Probe probe, int blocks) {
        return warmJob(probe.subject, probe.form, probe, blocks, probe.units(blocks));
    }

    private static Job warmJob(Problem.Family subject, Level level, int blocks) {
        return warmJob(subject.label(), Sample.formAt(level), subject.taking(level.words()), blocks, 1);
    }

    private static Job warmJob(String subject, String form, Problem problem, int blocks, long units) {
        RealLanes lanes = new RealLanes(problem.newMemory(), blocks);
        for (long cold = -1; cold != lanes.coldPasses(); ) {
            cold = lanes.coldPasses();
            problem.run(lanes);
        }
        return new Job(subject, form, problem, lanes, units);
    }

    private static long answer(Problem.Family subject, int blocks) {
        Problem problem = subject.whole();
        long[] memory = problem.newMemory();
        problem.run(new RealLanes(memory, blocks));
        return problem.answer(memory);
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
