package org.uwram.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs suites as {@code bench/run} describes. */
public final class Main {
    static final Path ROOT = Path.of(System.getProperty("bench.root", "."));
    static final String ISA = System.getProperty("bench.isa", "native");

    private boolean quick;
    private String only = "";

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Main main = new Main();
        List<Suite> suites = new ArrayList<>();
        boolean reportOnly = false;
        for (int i = 0; i < arguments.length; i++) {
            switch (arguments[i]) {
                case "--avx2" -> {}
                case "--quick" -> main.quick = true;
                case "--case" -> main.only = arguments[++i];
                case "--report" -> reportOnly = true;
                default -> suites.add(Suite.named(arguments[i]));
            }
        }
        boolean record = !main.quick && main.only.isEmpty();
        for (Suite suite : (suites.isEmpty() && !reportOnly) ? Suite.all() : suites) {
            Results results = main.run(suite);
            suite.cases.removeIf(work -> !main.selects(work));
            System.out.println("## " + suite.title + "\n\n" + Report.tables(suite, results));
            if (record) {
                results.save(suite, ISA);
            }
        }
        if (record) {
            Report.write(ROOT.resolve("docs/performance.md"));
            Headlines.write(ROOT.resolve("docs/images/performance.png"));
        }
    }

    private boolean selects(Case work) {
        return Pattern.compile(only).matcher(work.name).find();
    }

    private Results run(Suite suite) throws Exception {
        Results results = Results.onThisMachine();
        for (Case work : suite.cases) {
            if (selects(work)) {
                System.err.println(suite.name + ": " + work.name);
                race(suite, work, results);
            }
        }
        return results;
    }

    private void race(Suite suite, Case work, Results results) throws Exception {
        OptionalLong expected = OptionalLong.empty();
        for (String side : work.sides.keySet()) {
            try {
                if (work.capped.contains(side) && !finishes(suite, work, side)) {
                    results.add(work.name, side, (double) Capped.CAP.toNanos(), 0);
                    continue;
                }
                LongSupplier call = work.sides.get(side).prepare();
                expected = expected.isPresent() ? expected : OptionalLong.of(call.getAsLong());
            } catch (Missing e) {
                System.err.println("bench: " + work.name + ": " + side + " is missing: " + e.getMessage());
                if (expected.isEmpty()) {
                    return;
                }
                continue;
            }
            if (!(quick && side.equals(Case.SCALAR))) {
                RunResult run = new Runner(options(suite, work, side)
                                .param("expected", Long.toString(expected.orElseThrow()))
                                .build())
                        .runSingle();
                results.add(
                        work.name,
                        side,
                        run.getPrimaryResult().getStatistics().getMin(),
                        run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
            }
        }
    }

    /** Also decides how many calls to time: about half a second of them. */
    private static boolean finishes(Suite suite, Case work, String side) throws Exception {
        Optional<Duration> trial = Capped.time(suite, work, side);
        trial.ifPresent(time -> work.timedByCalls(side, Math.clamp(500_000_000 / time.toNanos(), 1, 200)));
        return trial.isPresent();
    }

    private ChainedOptionsBuilder options(Suite suite, Case work, String side) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Race.class.getName())
                .param("suite", suite.name)
                .param("index", Integer.toString(suite.cases.indexOf(work)))
                .param("side", side)
                .jvmArgsAppend("-Duwram.engine=" + (side.equals(Case.SCALAR) ? "scalar" : "auto"))
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(quick ? 0 : 1)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Integer shots = work.shots.get(side);
        if (shots != null) {
            return options.mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(shots);
        }
        return options.mode(Mode.AverageTime)
                .warmupIterations(quick ? 2 : 4)
                .warmupTime(TimeValue.milliseconds(quick ? 100 : 250))
                .measurementIterations(quick ? 3 : 5)
                .measurementTime(TimeValue.milliseconds(quick ? 40 : 100));
    }
}
