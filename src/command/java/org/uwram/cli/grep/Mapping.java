package org.uwram.cli.grep;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A window on a file. A memory segment could hold the whole file, but is far more code to compile. */
record Mapping(FileChannel file, long origin, ByteBuffer bytes) {
    static @Nullable Mapping of(FileChannel file, long origin, long size) {
        try {
            // The call that returns a buffer would first generate classes, for 60 ms.
            ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, origin, size, Arena.ofAuto())
                    .asByteBuffer();
            return new Mapping(file, origin, bytes.order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException e) {
            // Not every file system can map, and reading works as well.
            return null;
        }
    }

    long end() {
        return origin + bytes.capacity();
    }

    int indexOf(long offset) {
        return (int) (offset - origin);
    }

    /** Fills an array from an offset on. */
    void copy(long from, byte[] text) throws IOException {
        try {
            bytes.get(indexOf(from), text);
            confirm(file, from + text.length);
        } catch (InternalError e) {
            throw new IOException("the file shrank or failed while it was read", e);
        }
    }

    /** The JVM throws InternalError for a page that is gone, some time later but by its next call of the system. */
    static void confirm(FileChannel file, long readTo) throws IOException {
        if (file.size() < readTo) {
            throw new IOException("the file shrank while it was read");
        }
    }
}
