package org.uwram.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.LongSupplier;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;

/** Tries one call of a side in a process of its own, because native code that runs too long cannot be interrupted. */
public final class Capped {
    static final Duration CAP = Duration.ofSeconds(3);

    private Capped() {}

    /** Returns whether the call ends before the cap. */
    static boolean endsInTime(Suite suite, Case work, String side) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Setting.JAVA));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Capped.class.getName(),
                suite.name,
                "" + suite.cases.indexOf(work),
                side));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new Missing("its trial failed");
        }
        return !said.isEmpty();
    }

    public static void main(String[] arguments) throws Exception {
        LongSupplier call = Suites.named(arguments[0])
                .cases
                .get(Integer.parseInt(arguments[1]))
                .sides
                .get(arguments[2])
                .prepare();
        PrintStream console = System.out;
        if (Thread.ofPlatform()
                .daemon()
                .start(new FutureTask<>(call::getAsLong))
                .join(CAP)) {
            console.println("ended");
        }
        Runtime.getRuntime().halt(0);
    }
}
