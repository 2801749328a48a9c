package org.uwram.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The rest of an {@code InputStream}. */
final class StreamSource extends Source {
    private final InputStream stream;

    StreamSource(InputStream stream) {
        this.stream = Objects.requireNonNull(stream);
    }

    @Override
    long sizeHint() {
        return Integer.MAX_VALUE;
    }

    @Override
    boolean mayBlock() {
        try {
            return stream.available() == 0;
        } catch (IOException e) {
            // Some streams can be read, but cannot say how much they hold.
            return true;
        }
    }

    @Override
    int read(byte[] buffer, int at, int room) {
        try {
            return stream.read(buffer, at, room);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
