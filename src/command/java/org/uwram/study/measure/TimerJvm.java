package org.uwram.study.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A JVM that prints samples, a turn at a time. */
public final class TimerJvm implements AutoCloseable {
    /** A timer ends its last turn with this line, and each earlier one with an empty line. */
    private static final String FINISHED = "finished";

    private final Process process;
    private final BufferedReader output;
    private final List<String> messages = new ArrayList<>();

    public TimerJvm(Class<?> main, List<String> flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx1500m",
                "-XX:+UseSerialGC"));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path", ""), main.getName()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = process.inputReader();
    }

    /** For a timer's own JVM: ends the warm-up or a turn, and waits for {@link #proceed}. */
    static void awaitTurn() throws IOException {
        System.out.println();
        if (System.in.read() < 0) {
            throw new IOException("the study has ended");
        }
    }

    /** For a timer's own JVM: ends the last turn. */
    static void finish() {
        System.out.println(FINISHED);
    }

    /** Asks a timer that waits for its turn to go on. */
    public void proceed() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
    }

    /** Reads samples up to the end of a turn, and returns whether the timer has another. */
    public boolean readRound(Consumer<Sample> sink) throws IOException {
        for (String line; (line = output.readLine()) != null; ) {
            if (line.isEmpty() || line.equals(FINISHED)) {
                return line.isEmpty();
            } else if (Sample.isOne(line)) {
                sink.accept(Sample.parse(line));
            } else if (!line.startsWith("\t") && !line.startsWith("WARNING")) {
                messages.add(line);
            }
        }
        throw new IOException("a measuring JVM failed: " + String.join(" ", messages));
    }

    @Override
    public void close() {
        process.destroy();
    }
}
