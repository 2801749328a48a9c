package org.uwram.bench.jdks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;

public final class JdkSuite extends Suite {
    private static final String NEWER = "on JDK 25";
    private static final int TEXT_BYTES = 1 << 20;
    private static final Duration WARM_UP = Duration.ofMillis(1500);

    /** By the home of its JDK. A worker ends when this JVM does, with its input. */
    private final Map<String, Process> workers = new HashMap<>();

    public JdkSuite() {
        super("jdk21", "The library on JDK 21", "ms", """
                The same calls on the JDK 21 that `UWRAM_JDK21` names, and on JDK 25. Each has a JVM that does all the
                kinds of work, and is asked for one through a pipe. Searches read 1 MiB 20 times, or a regular
                expression once. Sequences have 20,000 bases. The allocation shown is that of asking.
                """);
        for (Worker.Work work : Worker.Work.values()) {
            String name = work.name().charAt(0)
                    + work.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
            add(name, 1, () -> warmCall(jdk21(), work))
                    .against(NEWER, () -> warmCall(System.getProperty("java.home"), work));
        }
        summary("The library on JDK 21, apart from formulas", "itself on JDK 25", "", NEWER);
        each("Each kind of work, against JDK 25", 0.7, "", NEWER);
    }

    private static String jdk21() {
        String home = System.getenv("UWRAM_JDK21");
        if (home == null) {
            throw new Missing("UWRAM_JDK21 is not set");
        }
        return home;
    }

    private LongSupplier warmCall(String home, Worker.Work work) throws IOException {
        if (!workers.containsKey(home)) {
            workers.put(home, start(home));
        }
        Process worker = workers.get(home);
        LongSupplier call = () -> {
            try {
                worker.outputWriter(UTF_8).append(work.name() + "\n").flush();
                return Long.parseLong(worker.inputReader(UTF_8).readLine());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        // The first calls make the library rehearse its kernels, and the others compile what calls them.
        warmUp(call);
        worker.outputWriter(UTF_8).append(Worker.AWAIT_REHEARSALS + "\n");
        warmUp(call);
        return call;
    }

    private static void warmUp(LongSupplier call) {
        long answer = call.getAsLong();
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP.toNanos(); ) {
            if (call.getAsLong() != answer) {
                throw new IllegalStateException("the answer changed as the JVM warmed up");
            }
        }
    }

    private static Process start(String home) throws IOException {
        List<String> command = new ArrayList<>(List.of(home + "/bin/java", "--add-modules=jdk.incubator.vector"));
        if (Setting.ISA.equals("avx2")) {
            command.add("-XX:UseAVX=2");
        }
        command.addAll(List.of(
                "-cp",
                Setting.ROOT.resolve("target/classes").toString(),
                Setting.ROOT
                        .resolve("bench/src/main/java/org/uwram/bench/jdks/Worker.java")
                        .toString()));
        for (Corpus corpus : List.of(Corpus.ENGLISH, Corpus.DNA)) {
            Path file = Setting.ROOT.resolve("bench/target/jdk21-" + corpus.name());
            command.add(Files.write(file, corpus.bytes(TEXT_BYTES)).toString());
        }
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
