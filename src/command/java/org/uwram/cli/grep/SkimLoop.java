package org.uwram.cli.grep;

import java.nio.ByteBuffer;
import org.uwram.search.sieve.Probes;
import org.uwram.search.sieve.WordLoop;
import org.uwram.text.Bytes;

/**
 * {@link WordLoop} for the buffer that the system reads into, which is outside the heap. C2 vectorises this only if it
 * stores nothing, so the position that passes in a stretch is found by testing ever shorter ones.
 */
final class SkimLoop {
    private static final int STRETCH = 4096, NARROWING = 8;

    private SkimLoop() {}

    /** Returns the first position in a range of little-endian text that may pass some probes, or the range's end. */
    static int next(Probes[] alternatives, int span, ByteBuffer text, int from, int to) {
        int readable = text.capacity() - span + 1;
        for (int bytes = STRETCH; bytes >= Long.BYTES; bytes /= NARROWING) {
            from = skip(alternatives, text, from, Math.min(to, readable - bytes), bytes);
        }
        if (from < Math.min(to, readable - Long.BYTES)) {
            from += Long.numberOfTrailingZeros(union(alternatives, text, from, Long.BYTES)) / Byte.SIZE;
        }
        return Math.min(from, to);
    }

    private static int skip(Probes[] alternatives, ByteBuffer text, int from, int to, int bytes) {
        while (from < to && union(alternatives, text, from, bytes) == 0) {
            from += bytes;
        }
        return from;
    }

    private static long union(Probes[] alternatives, ByteBuffer text, int from, int bytes) {
        long any = 0;
        for (int i = 0; i != alternatives.length; i++) {
            any |= mark(alternatives[i], text, from, bytes);
        }
        return any;
    }

    /**
     * Tests eight positions at a time, and sets the top bit of byte j if the jth of any eight passes. It may mark too
     * many: a bit that one probe ignores is ignored by all, and the subtraction can borrow from the next byte.
     */
    private static long mark(Probes probes, ByteBuffer text, int from, int bytes) {
        int a = from + probes.offset[0], b = from + probes.offset[1], c = from + probes.offset[2];
        long va = Bytes.repeat(probes.value[0]), vb = Bytes.repeat(probes.value[1]), vc = Bytes.repeat(probes.value[2]);
        long mask = Bytes.repeat((byte) (probes.mask[0] & probes.mask[1] & probes.mask[2])), any = 0;
        for (int i = 0; i < bytes; i += Long.BYTES) {
            long differing =
                    mask & ((text.getLong(i + a) ^ va) | (text.getLong(i + b) ^ vb) | (text.getLong(i + c) ^ vc));
            any |= (differing - Bytes.ONES) & ~differing;
        }
        return any & Bytes.TOPS;
    }
}
