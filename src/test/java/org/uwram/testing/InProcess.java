package org.uwram.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;

/** Runs a command in this JVM, so that a test can size its buffers. */
public final class InProcess {
    private InProcess() {}

    /** Returns the output and the complaints. Arguments are separated by spaces. */
    public static String run(Subcommand command, String arguments) throws IOException {

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Terminal terminal = new Terminal(out, out, false, false)) {
            run(command, arguments, terminal);
        }
        return out.toString(UTF_8);
    }

    public static void run(Subcommand command, String arguments, Terminal terminal) throws IOException {
        Usage usage = new Usage("uw");
        command.describe(usage);
        command.run(usage.parse(List.of(arguments.split(" ", -1))), terminal);
    }
}
