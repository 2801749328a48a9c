package org.uwram.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Text that reaches the scanners through a buffer of bytes. */
abstract class Source {
    /** Every read has room for at least one character. */
    static final int MIN_ROOM = 4;

    /** The offset in the whole text of the buffer's first byte. */
    private long base;

    Source(long base) {
        this.base = base;
    }

    static Source of(MemorySegment segment, long from) {
        return new Source(from) {
            private long next = from;

            @Override
            long sizeHint() {
                return segment.byteSize() - next;
            }

            @Override
            int read(byte[] buffer, int at, int room) {
                int count = (int) Math.min(room, sizeHint());
                MemorySegment.copy(segment, ValueLayout.JAVA_BYTE, next, buffer, at, count);
                next += count;
                return count > 0 ? count : -1;
            }
        };
    }

    /** Offsets are the buffer's own indexes. */
    static Source of(ByteBuffer buffer) {
        return of(MemorySegment.ofBuffer(buffer.duplicate().position(0)), buffer.position());
    }

    static Source of(InputStream stream) {
        Objects.requireNonNull(stream);
        return new Source(0) {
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
        };
    }

    /** Returns no less than the number of bytes left, or a large number if that is not known. */
    abstract long sizeHint();

    /** Appends some bytes and returns how many, or -1 at the end. */
    abstract int read(byte[] buffer, int at, int room);

    /** Returns whether the next read might wait for another program. */
    boolean mayBlock() {
        return false;
    }

    /** Notes that this many bytes are about to leave the front of the buffer. */
    void discard(byte[] buffer, int count) {
        base += count;
    }

    /** Returns the caller's offset for the start of a match. Successive starts never decrease. */
    long startOffset(byte[] buffer, int start) {
        return base + start;
    }

    /** Returns the caller's offset for the end of the match whose start was asked for last. */
    long endOffset(byte[] buffer, int end) {
        return base + end;
    }
}
