package org.uwram.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Results;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;
import org.uwram.bench.neon.NeonCounts;
import org.uwram.bench.search.Neighbours;

/** Runs one suite in this JVM, as {@code bench/run} describes. */
public final class Main {

    /** How often each side of a case is timed: if calls are quick, usually, and if one takes over a second. */
    private static final int QUICK_RUNS = 25, RUNS = 9, SLOW_RUNS = 3;

    /** Short turns let neighbouring ones meet the machine in the same state. */
    private static final int TURN_MILLIS = 15;

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "--list" -> Suites.all().forEach(suite -> System.out.println(suite.name));
            case "--report" -> {
                Report.writeAll();
                Headlines.write(Setting.ROOT.resolve("docs/images/performance.png"));
            }
            case "--neon" -> NeonCounts.run(arguments[1], Boolean.parseBoolean(arguments[2]));
            default -> run(Suites.named(arguments[0]), arguments[1], Boolean.parseBoolean(arguments[2]));
        }
    }

    private static void run(Suite suite, String only, boolean record) throws Exception {
        if (record) {
            Setting.requireColumn();
        }
        Results results = Results.onThisMachine();
        Predicate<Case> chosen =
                work -> Pattern.compile(only).matcher(work.name).find();
        Neighbours.run();
        List<Case> cases = suite.cases.stream().filter(chosen).toList();
        if (!cases.isEmpty()) {
            // JMH's own first run keeps the compiler busy for longer than the turns of a case last.
            race(suite, cases.getFirst(), Results.onThisMachine());
        }
        for (Case work : cases) {
            race(suite, work, results);
        }
        suite.cases.removeIf(chosen.negate());
        System.out.println("## " + suite.title + "\n\n" + Report.cases(suite, results) + "\n"
                + Report.targets(suite, results, Setting.ISA));
        if (record) {
            results.save(suite, Setting.ISA);
        }
    }

    private static void race(Suite suite, Case work, Results results) throws Exception {
        Map<String, LongSupplier> calls = new LinkedHashMap<>();
        int runs = QUICK_RUNS;
        for (String side : work.sides.keySet()) {
            try {
                if (work.capped.contains(side) && !Capped.endsInTime(suite, work, side)) {
                    results.add(work.name, side, new double[] {(double) Capped.CAP.toNanos()}, 0);
                } else if (!side.equals(Case.SCALAR)) {
                    LongSupplier call = work.sides.get(side).prepare();
                    long millis = Race.warmUp(call).toMillis();
                    runs = Math.min(runs, runsOfACallThatTakes(millis));
                    calls.put(side, call);
                }
            } catch (Missing e) {
                System.err.println("bench: " + work.name + ": " + side + " is missing: " + e.getMessage());
                if (side.equals(Case.OURS)) {
                    return;
                }
            }
        }
        Race.prepared = List.copyOf(calls.values());
        long expected = calls.get(Case.OURS).getAsLong();
        time(options(suite, work, expected, runs * calls.size()).forks(0), work, List.copyOf(calls.keySet()), results);
        if (work.sides.containsKey(Case.SCALAR)) {
            time(
                    options(suite, work, expected, runs).forks(1).jvmArgsAppend("-Duwram.engine=scalar"),
                    work,
                    List.of(Case.SCALAR),
                    results);
        }
    }

    private static int runsOfACallThatTakes(long millis) {
        if (millis >= 1000) {
            return SLOW_RUNS;
        }
        return millis > 2 * TURN_MILLIS ? RUNS : QUICK_RUNS;
    }

    private static void time(ChainedOptionsBuilder options, Case work, List<String> sides, Results results)
            throws RunnerException {
        List<IterationResult> turns = List.copyOf(
                new Runner(options.build()).runSingle().getAggregatedResult().getIterationResults());
        double[] first = nanos(turnsOf(0, sides.size(), turns));
        double firstMedian = Arrays.stream(first).sorted().toArray()[first.length / 2];
        for (int side = 0; side < sides.size(); side++) {
            List<IterationResult> own = turnsOf(side, sides.size(), turns);
            double[] nanos = nanos(own);
            // A peer's turn is scaled by how ours went in that round, so the medians give the median of the rounds'
            // ratios.
            for (int round = 0; side > 0 && round < nanos.length; round++) {
                nanos[round] *= firstMedian / first[round];
            }
            results.add(
                    work.name,
                    sides.get(side),
                    nanos,
                    own.stream()
                            .mapToDouble(turn -> turn.getSecondaryResults()
                                    .get("gc.alloc.rate.norm")
                                    .getScore())
                            .min()
                            .orElseThrow());
        }
    }

    private static List<IterationResult> turnsOf(int side, int sides, List<IterationResult> turns) {
        return IntStream.iterate(side, i -> i < turns.size(), i -> i + sides)
                .mapToObj(turns::get)
                .toList();
    }

    private static double[] nanos(List<IterationResult> turns) {
        return turns.stream()
                .mapToDouble(turn -> turn.getPrimaryResult().getScore())
                .toArray();
    }

    private static ChainedOptionsBuilder options(Suite suite, Case work, long expected, int iterations) {
        return new OptionsBuilder()
                .include(Race.class.getName())
                .param("suite", suite.name)
                .param("index", Integer.toString(suite.cases.indexOf(work)))
                .param("expected", Long.toString(expected))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(0)
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(TURN_MILLIS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
