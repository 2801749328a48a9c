package org.uwram.study.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A JVM that prints samples. */
public final class TimerJvm implements AutoCloseable {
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

    /** Asks a timer that waits for its turn to go on. */
    public void proceed() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
    }

    /** Reads samples up to an empty line. */
    public void readRound(Consumer<Sample> sink) throws IOException {
        for (String line; (line = output.readLine()) != null; ) {
            if (line.isEmpty()) {
                return;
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
