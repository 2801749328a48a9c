package org.uwram.cli.shell;

import java.io.IOException;

/** One of uw's commands. It has no state: {@link #run} reads the flags into a record, and passes that on. */
public interface Subcommand {
    int FOUND = 0;
    int NOT_FOUND = 1;
    int FAILED = 2;

    void describe(Usage usage);

    /** Returns the exit status. */
    int run(Flags flags, Terminal terminal) throws IOException;

    static int status(boolean found) {
        return found ? FOUND : NOT_FOUND;
    }
}
