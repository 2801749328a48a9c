package org.uwram.bench.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Runs whole commands as the sides of a case. */
public final class Processes {
    public static final String UW = Setting.ROOT.resolve("bin/uw").toString();

    private Processes() {}

    /** The call's answer is worked out from the lines that the command prints, and is -1 if the command fails. */
    public static LongSupplier call(List<String> command, ToLongFunction<Stream<String>> answer)
            throws IOException, InterruptedException {
        String program = command.get(command.getFirst().equals("env") ? 2 : 0);
        if (!succeeds("command -v \"$0\"", program)) {
            throw new Missing(program + " is not installed");
        }
        if (program.equals("grep") && !succeeds("\"$0\" --version | grep -q '^grep (GNU'", program)) {
            throw new Missing("this grep is not GNU's");
        }
        return (Case.Foreign) () -> {
            try {
                Process process = new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                long result = answer.applyAsLong(process.inputReader(ISO_8859_1).lines());
                return process.waitFor() == 0 ? result : -1;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    private static boolean succeeds(String script, String argument) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", script, argument).start().waitFor() == 0;
    }
}
