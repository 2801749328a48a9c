package org.uwram.search;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;

/** A {@code MemorySegment}, copied a piece at a time. */
final class SegmentSource extends Source {
    /** A piece is searched while its copy is in the first-level cache. */
    private static final int MAX_PIECE = 16384;

    /** A longer rest wastes less time on text that is full of candidates, but notices later when they thin out. */
    private static final int RESTING_PIECES = 32;

    private MemorySegment segment = MemorySegment.NULL;
    private long next;

    /** For how many more pieces not to try skipping, because it did not get far. */
    private int resting;

    SegmentSource open(MemorySegment text, long from) {
        segment = text;
        base = next = from;
        resting = 0;
        return this;
    }

    @Override
    void close() {
        segment = MemorySegment.NULL;
    }

    @Override
    long sizeHint() {
        return segment.byteSize() - next;
    }

    @Override
    boolean isExhausted() {
        return next == segment.byteSize();
    }

    @Override
    int read(byte[] buffer, int at, int room) {
        int count = (int)
                Math.min(Math.min(room, (resting > 0 || !segment.isNative()) ? MAX_PIECE : MAX_PIECE / 8), sizeHint());
        MemorySegment.copy(segment, JAVA_BYTE, next, buffer, at, count);
        next += count;
        return count > 0 ? count : -1;
    }

    @Override
    boolean skip(Scanner scanner, Scan scan, int from, int context) {
        if (resting-- > 0 || !segment.isNative() || sizeHint() < 4 * MAX_PIECE) {
            return false;
        }
        long clear = scanner.skip(segment, base + from, scan);
        resting = clear - (base + from) < MAX_PIECE / 2 ? RESTING_PIECES : 0;
        if (clear - context <= next) {
            return false;
        }
        base = next = clear - context;
        return true;
    }
}
