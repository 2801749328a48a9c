package org.uwram.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Where a command's results, complaints and progress go. */
public final class Terminal implements AutoCloseable {
    public final Output out;
    public final PrintStream err;
    public final ProgressDisplay progress;
    public final boolean wantsColour;

    private final boolean watched;
    private @Nullable Json json;

    public Terminal(OutputStream stdout, OutputStream stderr, boolean outIsTerminal, boolean errIsTerminal) {
        err = new PrintStream(stderr, true, UTF_8);
        progress = new ProgressDisplay(err, errIsTerminal, outIsTerminal);
        out = new Output(stdout, progress);
        watched = outIsTerminal;
        String noColour = System.getenv("NO_COLOR");
        wantsColour =
                outIsTerminal && (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
    }

    /** Java cannot tell whether one stream alone is a terminal, so the launcher says. */
    public static Terminal ofProcess() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("uw.stdout.terminal"),
                Boolean.getBoolean("uw.stderr.terminal"));
    }

    public Json json() {
        if (json == null) {
            json = new Json(out);
        }
        return json;
    }

    /** A person should see results as they are found, but a program is better served by full buffers. */
    public void flushIfWatched() {
        if (watched) {
            out.flush();
        }
    }

    /** Tells a person something that would only be in a program's way. */
    public void remark(String line) {
        if (watched) {
            out.line(line);
            out.flush();
        }
    }

    /** Writes one line to standard error, after the results so far. */
    public void complain(String message) {
        out.flush();
        progress.erase();
        err.println("uw: " + message.replace("\r", "\\r").replace("\n", "\\n"));
    }

    @Override
    public void close() {
        progress.close();
        out.flush();
    }
}
