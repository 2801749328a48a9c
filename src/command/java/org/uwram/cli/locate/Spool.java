package org.uwram.cli.locate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Output;
import org.uwram.io.bytes.InputException;

/** Holds the start of a long record in a temporary file, until it is known whether to print it. */
final class Spool {
    private @Nullable FileChannel file;

    void add(byte[] bytes, int from, int to) {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("uw", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            Channels.newOutputStream(file).write(bytes, from, to - from);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void writeTo(Output out) {
        try {
            if (file != null) {
                Channels.newInputStream(file.position(0)).transferTo(out);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void clear() {
        try {
            if (file != null) {
                file.close();
                file = null;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static InputException failure(IOException cause) {
        return new InputException("a temporary file in " + System.getProperty("java.io.tmpdir"), 0, cause);
    }
}
