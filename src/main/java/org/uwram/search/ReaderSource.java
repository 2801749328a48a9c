package org.uwram.search;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A {@code Reader} as UTF-8. */
final class ReaderSource extends EncodingSource {
    private final Reader reader;

    ReaderSource(Reader reader) {
        start(0, MAX_CHUNK);
        this.reader = Objects.requireNonNull(reader);
    }

    @Override
    long sizeHint() {
        return Integer.MAX_VALUE;
    }

    @Override
    int readChars(char[] chars, int at, int room) {
        try {
            return reader.read(chars, at, room);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    boolean mayBlock() {
        try {
            return !hasWholeCharacter() && !reader.ready();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
